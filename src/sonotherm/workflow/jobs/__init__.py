"""One function for each rule: Parquet in, Parquet out."""
