"""Rows of cells in, measured values out: which rows are data, and what each column holds."""
