"""What to build and why, and how Snakemake is started. It imports no NumPy, so that an idle run is quick."""
