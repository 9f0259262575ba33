"""The Snakemake workflow: what each rule runs (`jobs`), and how a run is started and followed (`engine`)."""
