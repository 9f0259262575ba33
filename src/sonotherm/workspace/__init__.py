"""A workspace on disk: its layout, its subjects, and what its results are based on. It imports no NumPy."""
