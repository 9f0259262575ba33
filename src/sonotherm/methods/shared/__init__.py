"""What every step is given, and what it hands back: sets, their provenance, and a record of each value."""
