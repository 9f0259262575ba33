"""Columns that follow from a set's own, and are computed only on request. They are never stored."""
