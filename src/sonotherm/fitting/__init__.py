"""Measurements in, coefficient sets out."""
