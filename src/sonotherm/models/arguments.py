"""Turning what a caller passes into flat, checked states."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from sonotherm.errors import InputError
from sonotherm.models.arrays import Array
from sonotherm.models.model import States

# Fractions printed to three decimals can miss 1 by this much.
SUM_TOLERANCE = 0.0016


def as_states(T_K: Any, p_MPa: Any, carbons: Any, fractions: Sequence[Any]) -> tuple[States, tuple[int, ...]]:
    """The broadcast arguments, flattened, and the shape that they had."""
    named = [("T_K", T_K), ("p_MPa", p_MPa), *([] if carbons is None else [("carbons", carbons)])]
    numbers = [_numbers(name, value) for name, value in [*named, *(("x", x) for x in fractions)]]
    try:
        arrays = np.broadcast_arrays(*numbers)
    except ValueError:
        shapes = ", ".join(str(array.shape) for array in numbers)
        raise InputError(
            f"The arguments have the shapes {shapes}, which do not broadcast. Give lists of one length, "
            "or, for a grid, a column of temperatures and a row of pressures."
        ) from None
    T, p, *rest = (array.reshape(-1) for array in arrays)
    z = _summing_to_one(np.column_stack(rest)) if len(fractions) else next(iter(rest), None)
    return States(T, p, z), arrays[0].shape


def ordered_fractions(x: Any, components: Sequence[str]) -> list[Any]:
    """One entry for each component. A single missing component takes the remainder."""
    if hasattr(x, "columns"):
        x = {name: x[name] for name in x.columns if str(name).startswith("x_") or name in components}
    if isinstance(x, Mapping):
        given = {str(name).removeprefix("x_"): value for name, value in x.items()}
    else:
        values = np.atleast_1d(_numbers("x", x))
        given = {
            components[i] if i < len(components) else f"number {i + 1}": values[..., i] for i in range(values.shape[-1])
        }
    missing = [name for name in components if name not in given]
    if len(missing) > 1 or given.keys() - set(components):
        raise InputError(
            f"Give the mole fractions of {', '.join(components)}, by name or in this order; "
            f"got {', '.join(given) or 'none'}."
        )
    if missing:
        given[missing[0]] = np.maximum(np.round(1 - sum(_numbers("x", v) for v in given.values()), 12), 0)
    return [given[name] for name in components]


def _summing_to_one(x: Array) -> Array:
    total = x.sum(axis=1)
    wrong = ~(np.abs(total - 1) <= SUM_TOLERANCE) | (x < 0).any(axis=1)
    if wrong.any():
        row = x[wrong][0]
        raise InputError(
            f"The mole fractions {', '.join(f'{v:g}' for v in row)} sum to {row.sum():g}. "
            "They must each lie between 0 and 1, and sum to 1."
        )
    return x / total[:, None]


def _numbers(name: str, value: Any) -> Array:
    try:
        return np.asarray(value, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{name} must be a number or an array of numbers.") from None
