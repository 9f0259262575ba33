"""The opening of a page: what to use, where, how far to trust it, and what to measure next."""
