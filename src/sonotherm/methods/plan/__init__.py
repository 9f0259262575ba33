"""Which sets a subject gets, from which rows, and on which isobar."""
