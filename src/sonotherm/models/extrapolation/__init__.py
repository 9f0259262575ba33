"""What a set gives outside its range; `docs/extrapolation.md` states the method.

`export --to python` copies the functions and constants of `reach`, `forms`, `doubt` and `identities`, so they may
use NumPy and one another, and nothing else. `--to c` and `--to matlab` trace them, so they choose between states
with `np.where`, never with `if` or a mask.
"""
