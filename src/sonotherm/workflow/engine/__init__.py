"""Starting Snakemake, and what its rules call. It imports no NumPy, so that an idle run is quick."""
