"""A pure liquid: its chain of steps, and its axis for the fit of a Gibbs function."""
