"""A mixture's sets: the acoustic method at each composition, and equations over all of them."""
