"""The sound speed as a function of T and p."""
