"""Turning what a caller passes into flat, checked states."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from sonotherm.errors import InputError
from sonotherm.models.arrays import Array
from sonotherm.models.model import States
from sonotherm.models.tolerances import SUM_TOLERANCE

_KINDS = {"x": "mole fractions", "w": "mass fractions"}


def as_states(
    T_K: Any, p_MPa: Any, carbons: Any, fractions: Sequence[Any], symbol: str = "x"
) -> tuple[States, tuple[int, ...]]:
    """The broadcast arguments, flattened, and the shape that they had."""
    named = [("T_K", T_K), ("p_MPa", p_MPa), *([] if carbons is None else [("carbons", carbons)])]
    numbers = [_numbers(name, value) for name, value in [*named, *((symbol, x) for x in fractions)]]
    try:
        arrays = np.broadcast_arrays(*numbers)
    except ValueError:
        shapes = ", ".join(str(array.shape) for array in numbers)
        raise InputError(
            f"The arguments have the shapes {shapes}, which do not broadcast. Give lists of one length, "
            "or, for a grid, a column of temperatures and a row of pressures."
        ) from None
    T, p, *rest = (array.reshape(-1) for array in arrays)
    z = _summing_to_one(np.column_stack(rest), symbol) if len(fractions) else next(iter(rest), None)
    return States(T, p, z), arrays[0].shape


def ordered_fractions(x: Any, components: Sequence[str], symbol: str = "x") -> list[Any]:
    """The fractions `x` as a list in the order of the `components`. A single missing one takes the remainder."""
    x = _by_label(x, components, symbol)
    if isinstance(x, Mapping):
        given = {str(name).removeprefix(f"{symbol}_"): value for name, value in x.items()}
    else:
        values = np.atleast_1d(_numbers(symbol, x))
        given = {
            components[i] if i < len(components) else f"number {i + 1}": values[..., i] for i in range(values.shape[-1])
        }
    missing = [name for name in components if name not in given]
    if len(missing) > 1 or given.keys() - set(components):
        raise InputError(
            f"Give the {_KINDS[symbol]} of {', '.join(components)}, by name or in this order; "
            f"got {', '.join(given) or 'none'}. For several compositions, give a list for each name."
        )
    if missing:
        given[missing[0]] = np.maximum(np.round(1 - sum(_numbers(symbol, v) for v in given.values()), 12), 0)
    return [given[name] for name in components]


def _by_label(x: Any, components: Sequence[str], symbol: str) -> Any:
    """A DataFrame, or a row or a column of one whose labels name components, as a mapping. Anything else as it is."""
    if not hasattr(x, "iloc"):
        return x
    labels = {f"{prefix}{name}" for name in components for prefix in ("", "x_", "w_")}
    if hasattr(x, "columns") or labels.intersection(x.index):
        return {
            name: fraction for name, fraction in x.items() if str(name).startswith(f"{symbol}_") or name in components
        }
    return {x.name: x} if x.name in labels else x


def mole_fractions(w: Array, molar_masses: Array) -> Array:
    """The mole fractions for the mass fractions w, with a row for each state and a column for each component."""
    amounts = w / molar_masses
    return amounts / amounts.sum(axis=1, keepdims=True)


def mass_fractions(x: Array, molar_masses: Array) -> Array:
    """The mass fractions for the mole fractions x. They are rounded, so that a user's own come back as written."""
    masses = x * molar_masses
    return (masses / masses.sum(axis=1, keepdims=True)).round(14)


def _summing_to_one(x: Array, symbol: str) -> Array:
    total = x.sum(axis=1)
    wrong = ~(np.abs(total - 1) <= SUM_TOLERANCE) | (x < 0).any(axis=1)
    if wrong.any():
        row = x[wrong][0]
        raise InputError(
            f"The {_KINDS[symbol]} {', '.join(f'{v:g}' for v in row)} sum to {row.sum():g}. "
            "They must each be between 0 and 1, and sum to 1."
        )
    return x / total[:, None]


def _numbers(name: str, value: Any) -> Array:
    try:
        return np.asarray(value, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{name} must be a number or an array of numbers.") from None
