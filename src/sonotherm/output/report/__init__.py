"""Deviation statistics, figures and pages."""
