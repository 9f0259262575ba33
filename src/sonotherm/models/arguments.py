"""Turning what a caller passes into flat, checked states."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from sonotherm.errors import InputError
from sonotherm.models.arrays import Array
from sonotherm.models.model import States


def as_states(
    T_K: Any, p_MPa: Any, carbons: Any, amounts: Sequence[Any], symbol: str = "x"
) -> tuple[States, tuple[int, ...]]:
    """The broadcast arguments, flattened, and the shape that they had. z has the `amounts` as they are given."""
    named = [("T_K", T_K), ("p_MPa", p_MPa), *([] if carbons is None else [("carbons", carbons)])]
    numbers = [as_numbers(name, value) for name, value in [*named, *((symbol, amount) for amount in amounts)]]
    try:
        arrays = np.broadcast_arrays(*numbers)
    except ValueError:
        shapes = ", ".join(str(array.shape) for array in numbers)
        raise InputError(
            f"The arguments have the shapes {shapes}, which do not broadcast. Give lists of one length, "
            "or, for a grid, a column of temperatures and a row of pressures."
        ) from None
    T, p, *rest = (array.reshape(-1) for array in arrays)
    z = np.column_stack(rest) if len(amounts) else next(iter(rest), None)
    return States(T, p, z), arrays[0].shape


def as_numbers(name: str, value: Any) -> Array:
    """The argument of this name as an array of floats."""
    try:
        return np.asarray(value, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{name} must be a number or an array of numbers.") from None
