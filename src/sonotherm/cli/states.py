"""The states that `eval` is asked for."""

import argparse
import csv
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from sonotherm.errors import InputError
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.composition_scales import Mixture, ordered_fractions

_MOST_STATES = 5_000_000


def requested_states(arguments: argparse.Namespace, mixture: Mixture) -> dict[str, Any]:
    """The arguments of `CoefficientSet.request`. A pressure of NaN stands for saturation."""
    if bool(arguments.points) == bool(arguments.T) or (arguments.points and arguments.p):
        raise InputError("Give either -T and -p, or --points FILE.")
    if arguments.points:
        base = read_points(arguments.points, mixture)
    else:
        axes = {col.T: number_list(arguments.T, "-T")}
        if arguments.p:
            axes[col.P] = np.concatenate([_pressures(item) for item in arguments.p.split(",")])
        base = _grid(axes)
    options = [symbol for symbol in "xwm" if getattr(arguments, symbol)]
    if len(options) > 1:
        raise InputError(f"Give either --{options[0]} or --{options[1]}, not both.")
    in_file = [name for name in base if name.startswith(("x_", "w_", "m_"))]
    if (options and in_file) or (arguments.carbons and "carbons" in base):
        raise InputError(f"{arguments.points} has the composition or the carbon numbers already. Leave out the option.")
    if options and not mixture.names:
        raise InputError(f"{arguments.ref} is not a mixture: leave out --{options[0]}.")

    if options:
        base = _at_each(base, _compositions(getattr(arguments, options[0]), mixture, options[0]))
    if arguments.carbons:
        base = _at_each(base, {"carbons": number_list(arguments.carbons, "--carbons")})
    given: dict[str, Any] = {name: base.pop(name, None) for name in (col.T, col.P, "carbons")}
    for name, values in base.items():
        given.setdefault(name[0], {})[name] = values
    return given


def _grid(axes: Columns) -> Columns:
    """Every value of each axis with every value of the others."""
    _limit(math.prod(map(len, axes.values())))
    return dict(zip(axes, (axis.ravel() for axis in np.meshgrid(*axes.values(), indexing="ij")), strict=True))


def _at_each(states: Columns, cases: Columns) -> Columns:
    """All the states at the first case, then all at the second, and so on."""
    state_count, case_count = (len(next(iter(table.values()))) for table in (states, cases))
    _limit(state_count * case_count)
    repeated = {name: np.repeat(values, state_count) for name, values in cases.items()}
    return {name: np.tile(values, case_count) for name, values in states.items()} | repeated


def _compositions(texts: list[str], mixture: Mixture, symbol: str) -> Columns:
    """The compositions of a repeated --x, --w or --m, as columns that are named like `x_water`."""
    parts = [_molalities(text, mixture) if symbol == "m" else _fractions(text, mixture.names, symbol) for text in texts]
    if any(part.keys() != parts[0].keys() for part in parts):
        raise InputError("--m: each composition must leave out the same component, which is the solvent.")
    return {f"{symbol}_{name}": np.concatenate([part[name] for part in parts]) for name in parts[0]}


def _pressures(item: str) -> Array:
    return np.array([np.nan]) if item.strip().lower() in ("saturation", "sat") else number_list(item, "-p")


def number_list(text: str, option: str) -> Array:
    """Return the numbers of a list such as `1,2,10:50:10`. A range is start:stop:step, and includes its stop.

    `option` names the argument in an error.
    """
    values = []
    for item in text.split(","):
        parts = [_number(part, option) for part in item.split(":")]
        if len(parts) == 3 and parts[2] and (steps := (parts[1] - parts[0]) / parts[2]) >= 0:
            _limit(steps)
            values.append((parts[0] + parts[2] * np.arange(math.floor(steps + 1e-9) + 1)).round(10))
        elif len(parts) == 1:
            values.append(np.array(parts))
        else:
            raise InputError(f"{option}: {item!r} is not a range. Write start:stop:step, as in 303.15:433.15:10.")
    return np.concatenate(values)


def read_points(path: Path, mixture: Mixture) -> dict[str, Array]:
    """Return the columns of a CSV file that give states: T in K, p in MPa, and a carbon number or a composition.

    Other columns are ignored, so the output of `eval`, or a canonical raw file, will do.
    """
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path} cannot be read ({error.strerror}). Check --points.") from None
    text = content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig", "replace")
    lines = [(n, line) for n, line in enumerate(text.splitlines(), 1) if line.strip(",; \t") and line[0] != "#"]
    separator = next((mark for mark in "\t;" if lines and mark in lines[0][1]), ",")
    try:
        header, *rows = [next(csv.reader([line], delimiter=separator)) for _, line in lines] or [[]]
    except csv.Error as error:
        raise InputError(f"{path} is not a CSV file ({error}). Save it as one.") from None
    header = [name.strip() for name in header]
    wanted = [name for name in header if name in (col.T, col.P, "carbons")] + _composition_columns(header, mixture)
    if col.T not in wanted or not rows or len(set(wanted)) < len(wanted):
        raise InputError(f"{path} needs a header with T_K and p_MPa, each once, and a row for each state.")
    columns: dict[str, list[float]] = {name: [] for name in wanted}
    for (number, _), row in zip(lines[1:], rows, strict=True):
        if len(row) != len(header):
            raise InputError(
                f"{path}, line {number}: it has {len(row)} cells, and the header {len(header)}. With decimal "
                "commas, separate the columns by semicolons."
            )
        for name in wanted:
            columns[name].append(_number(row[header.index(name)].replace(",", "."), f"{path}, line {number}, {name}"))
    return {name: np.array(values) for name, values in columns.items()}


def _composition_columns(header: list[str], mixture: Mixture) -> list[str]:
    """The columns of one scale, if a file has several: a solution's molalities, or else x before w before m."""
    x = [name for name in header if name.startswith("x_")]
    # Only a component's name makes a mass fraction: `w_m_s` is a sound speed.
    w, m = ([name for name in header if name[:2] == prefix and name[2:] in mixture.names] for prefix in ("w_", "m_"))
    return m if mixture.solvent and len(m) == len(mixture.solutes) else x or w or m


def _fractions(text: str, components: Sequence[str], symbol: str) -> Columns:
    given: Any
    if "=" in text:
        given = {name: _number(part, f"--{symbol}") for name, part in _by_name(text, components, symbol).items()}
    else:
        given = [_number(part, f"--{symbol}") for part in text.split(",")]
    fractions = ordered_fractions(given, components, symbol)
    return {name: np.array([fraction], float) for name, fraction in zip(components, fractions, strict=True)}


def _molalities(text: str, mixture: Mixture) -> Columns:
    given: Any
    if "=" in text:
        given = {name: number_list(part, "--m") for name, part in _by_name(text, mixture.names, "m").items()}
    else:
        given = number_list(text, "--m")
    return _grid(mixture.named_molalities(given)[1])


def _by_name(text: str, components: Sequence[str], symbol: str) -> dict[str, str]:
    """The text after each name in `a=1,2,b=3`. A name may hold commas too, as 1,4-dioxane does."""
    first, *middle, last = text.split("=")
    names, values = [first.strip()], []
    for part in middle:
        splits = [(part[:i], part[i + 1 :].strip()) for i, mark in enumerate(part) if mark == ","] or [(part, "")]
        known = [(value, name) for value, name in splits if name.removeprefix(f"{symbol}_") in components]
        value, name = known[0] if known else splits[-1]
        values.append(value)
        names.append(name)
    if len(set(names)) < len(names):
        raise InputError(f"--{symbol}: {text!r} names a component twice.")
    return dict(zip(names, [*values, last], strict=True))


def _number(text: str, place: str) -> float:
    try:
        if math.isfinite(value := float(text)):
            return value
    except ValueError:
        pass
    raise InputError(f"{place}: {text!r} is not a number. Write it without a unit, in K, MPa or mol/kg.")


def _limit(count: float) -> None:
    if count > _MOST_STATES:
        raise InputError(f"That is more than {_MOST_STATES:,} states. Take a larger step, or use the Python API.")
