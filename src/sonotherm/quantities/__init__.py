"""The fit of each quantity of one liquid: its forms, its range and its record."""
