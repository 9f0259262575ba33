"""The acoustic method at each composition of a mixture, and one equation over all of them."""
