"""A set, written for a paper or for another program."""
