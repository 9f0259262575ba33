"""Each equation is a pure function `f(c, T, p, z)` that returns result columns.

`c` maps the names of coefficients and constants to values. T (K) and p (MPa) are flat arrays. `z` is
None, the carbon numbers, or the mole fractions with a column for each component. If `c["only"]` names a column, the
others may be left out.

Three things follow from how these functions are used. Derivatives with respect to coefficients are taken
by a complex step, so the functions must accept complex coefficients. `export --to python` copies their
source, so they may use NumPy and one another, and nothing else. `export --to c` and `--to matlab` run
them on arrays of symbols, so a new array takes its type from T, and a choice that depends on the state uses `np.where`.
"""
