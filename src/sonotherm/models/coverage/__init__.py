"""What some points cover in T and p, and whether that is enough for a fit."""
