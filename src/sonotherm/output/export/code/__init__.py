"""A set as C or MATLAB. Both are derived from the package's own equation and range, by tracing their arithmetic."""
