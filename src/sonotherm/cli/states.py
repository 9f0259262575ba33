"""The states that `eval` is asked for."""

import argparse
import csv
import math
from collections.abc import Sequence
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np

from sonotherm.errors import InputError
from sonotherm.models import columns as col
from sonotherm.models.arguments import ordered_fractions
from sonotherm.models.arrays import Array

_MOST_STATES = 5_000_000


def requested_states(arguments: argparse.Namespace, components: list[str]) -> dict[str, Any]:
    """The arguments of `CoefficientSet.request`. A pressure of NaN stands for saturation."""
    if bool(arguments.points) == bool(arguments.T) or (arguments.points and arguments.p):
        raise InputError("Give either -T and -p, or --points FILE.")
    if arguments.points:
        base = read_points(arguments.points, components)
    else:
        axes = {col.T: number_list(arguments.T, "-T")}
        if arguments.p:
            axes[col.P] = np.concatenate([_pressures(item) for item in arguments.p.split(",")])
        _limit(math.prod(map(len, axes.values())))
        base = dict(zip(axes, (axis.ravel() for axis in np.meshgrid(*axes.values(), indexing="ij")), strict=True))
    if arguments.x and arguments.w:
        raise InputError("Give either --x or --w, not both.")
    in_file = [name for name in base if name.startswith(("x_", "w_"))]
    symbol = in_file[0][0] if in_file else "w" if arguments.w else "x"
    listed = arguments.x or arguments.w
    if (listed and in_file) or (arguments.carbons and "carbons" in base):
        raise InputError(f"{arguments.points} has the composition or the carbon numbers already. Leave out the option.")
    if listed and not components:
        raise InputError(f"{arguments.ref} is not a mixture: leave out --{symbol}.")

    carbons = number_list(arguments.carbons, "--carbons").tolist() if arguments.carbons else [None]
    compositions = [_fractions(text, components, symbol) for text in listed] if listed else [[]]
    cases = list(product(carbons, compositions))
    count = len(base[col.T])
    _limit(count * len(cases))
    base = {name: np.tile(values, len(cases)) for name, values in base.items()}
    return {
        "T_K": base[col.T],
        "p_MPa": base.get(col.P),
        "carbons": np.repeat([N for N, _ in cases], count) if arguments.carbons else base.get("carbons"),
        "x": None,
        symbol: np.repeat([z for _, z in cases], count, axis=0) if listed else {n: base[n] for n in in_file} or None,
    }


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


def read_points(path: Path, components: Sequence[str] = ()) -> dict[str, Array]:
    """Return the columns of a CSV file that give states: T in K, p in MPa, and a carbon number or fractions.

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
    wanted = [name for name in header if name in (col.T, col.P, "carbons") or name.startswith("x_")]
    if not any(name.startswith("x_") for name in wanted):
        # Only a component's name makes a mass fraction: `w_m_s` is a sound speed.
        wanted += [name for name in header if name.startswith("w_") and name[2:] in components]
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


def _fractions(text: str, components: list[str], symbol: str) -> list[float]:
    given: Any
    if "=" in text:
        # A name may hold commas, and a number may not.
        first, *middle, last = text.split("=")
        names = [first, *(part.partition(",")[2] for part in middle)]
        values = [_number(part, f"--{symbol}") for part in (*(part.partition(",")[0] for part in middle), last)]
        given = dict(zip(map(str.strip, names), values, strict=True))
    else:
        given = [_number(part, f"--{symbol}") for part in text.split(",")]
    return [float(fraction) for fraction in ordered_fractions(given, components, symbol)]


def _number(text: str, place: str) -> float:
    try:
        if math.isfinite(value := float(text)):
            return value
    except ValueError:
        pass
    raise InputError(f"{place}: {text!r} is not a number. Write it without a unit, in K or MPa.")


def _limit(count: float) -> None:
    if count > _MOST_STATES:
        raise InputError(f"That is more than {_MOST_STATES:,} states. Take a larger step, or use the Python API.")
