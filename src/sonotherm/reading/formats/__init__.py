"""Bytes in, rows of cells out: one reader for each file format."""
