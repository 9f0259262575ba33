"""Raw files in, one tidy table out."""
