"""The equations, their ranges and their uncertainties: immutable, NumPy only, no files."""
