"""The fit of one Gibbs function to all of a subject's values. Each kind of subject gives it an `Axis`."""
