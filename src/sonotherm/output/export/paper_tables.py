"""A set's numbers, arranged as a paper prints them."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import Range, narrower_ranges
from sonotherm.output.export import set_tables, symbols
from sonotherm.output.tables.table import Table
from sonotherm.output.tables.typeset import Typeset, joined, math

# A wider matrix has its standard errors in a table of their own.
_MOST_COLUMNS_WITH_ERRORS = 3
# With more components, the mole fractions of the check values would fill the page.
_MOST_COLUMNS_OF_FRACTIONS = 4
_CONSTANT = ".15g"
_ERROR = "#.2g"
_U = math("u", "u")


def coefficients(coefficient_set: CoefficientSet, digits: int) -> list[Table]:
    """A list of the single numbers and the polynomials, and a matrix for each stem with two indices."""
    families: dict[str, list[str]] = {}
    for name, values in coefficient_set.coefficients.items():
        stem, members = symbols.split(name)
        families.setdefault(stem if values.ndim + bool(members) >= 2 else "", []).append(name)
    listed = [_list(coefficient_set, families.pop(""), digits)] if "" in families else []
    return listed + [
        table for stem, names in families.items() for table in _matrix(coefficient_set, stem, names, digits)
    ]


def constants(coefficient_set: CoefficientSet) -> list[Table]:
    """The numbers that were not fitted. Those of a mixture's components or a series' members have their own table."""
    remaining = dict(coefficient_set.model.constants)
    components = remaining.pop("components", [])
    members = remaining.pop("members", {})
    # Bookkeeping of a series, which the names of its tables and its range show.
    for name in ("measured", "highest_k", "zeros"):
        remaining.pop(name, None)
    rows = [
        [symbols.named(_counted_from_one(name), set_tables.constant_unit(name)), float(value)]
        for name, value in set_tables.flattened(remaining)
        if isinstance(value, int | float)
    ]
    tables = [Table(f"Constants of {coefficient_set.ref}", ["Constant", "Value"], rows, ["", _CONSTANT])]
    if components:
        tables.append(_each("Components", "i", dict(enumerate(components, 1)), coefficient_set))
    if members:
        tables.append(_each("Constants of the members", "N", {int(N): c for N, c in members.items()}, coefficient_set))
    return tables


def limits(coefficient_set: CoefficientSet) -> list[Table]:
    """Return tables of the limits that a sentence cannot give: the ranges of a series' members, and edges that bend."""
    tables = []
    if coefficient_set.range.by_carbons:
        header = ["N", *(_limit(letter, end) for letter in "Tp" for end in ("min", "max"))]
        rows = [
            [N, *map(float, member_range.T_K + member_range.p_MPa)]
            for N, member_range in coefficient_set.range.by_carbons.items()
        ]
        tables.append(Table(f"Ranges of {coefficient_set.ref}", header, rows, [_CONSTANT] * 5))
    ranges: dict[str, Range] = {
        "": coefficient_set.range,
        **{f" for N = {N}": member_range for N, member_range in coefficient_set.range.by_carbons.items()},
    }
    ranges |= {f" for {names}": column_range for names, column_range in narrower_ranges(coefficient_set.range).items()}
    for of, part in ranges.items():
        for word, end, knots in (("Highest", "max", part.ceiling), ("Lowest", "min", part.floor)):
            header = ["T / K", _limit("p", end)]
            rows = [list(map(float, knot)) for knot in knots]
            note = "The limit is linear between these temperatures."
            if knots:
                tables.append(Table(f"{word} pressures of {coefficient_set.ref}{of}", header, rows, [".8g"] * 2, note))
    return tables


def check_values(coefficient_set: CoefficientSet, decimals: Mapping[str, int]) -> Table:
    """Return the table of check values for a paper, with these `decimals` by column."""
    table = set_tables.check_values(coefficient_set, {name: f".{count}f" for name, count in decimals.items()})
    fractions = {f"x_{name}": f"x{number}" for number, name in enumerate(coefficient_set.components, 1)}
    table = _with_molalities(table, coefficient_set) if coefficient_set.solvent else table
    note = "These values are for testing a program. Their digits do not show the uncertainty."
    # A set of an earlier release has every column in its first row.
    first = coefficient_set.check_values[0]
    states = coefficient_set.states_of(coefficient_set.check_values[:1])
    narrower = {name: limits for name, limits in coefficient_set.range.by_column.items() if name in first}
    if outside := [col.label(name) for name, limits in narrower.items() if not limits.contains(*states)[0]]:
        note += f" The first row is outside the range of: {', '.join(outside)}."
    header = [fractions.get(text, text) for text in table.header]
    table = replace(table, header=header, note=note, keys=len(coefficient_set.state_columns(states)))
    if coefficient_set.solvent:
        return replace(table, keys=table.keys - 1)
    if len(fractions) > _MOST_COLUMNS_OF_FRACTIONS:
        return _with_numbered_compositions(table, [header.index(name) for name in fractions.values()])
    return table


def _with_molalities(table: Table, solution: CoefficientSet) -> Table:
    """The molalities, which a solution's equation takes, replace the mole fractions that follow T and p."""
    molalities = solution.mixture.molalities(solution.states_of(solution.check_values).z)

    def with_them(cells: Sequence[Any], inserted: Iterable[Any]) -> list[Any]:
        return [*cells[:2], *inserted, *cells[2 + len(solution.components) :]]

    return replace(
        table,
        header=with_them(table.header, (col.heading(f"m_{name}") for name in molalities)),
        rows=list(map(with_them, table.rows, np.column_stack(list(molalities.values())).tolist())),
        formats=with_them(table.formats, [".9g"] * len(molalities)),
    )


def _with_numbered_compositions(table: Table, places: list[int]) -> Table:
    """One column of numbers replaces the columns of mole fractions at `places`, and the note gives each composition."""
    compositions = [", ".join(format(row[i], _CONSTANT) for i in places) for row in table.rows]
    numbers = {text: number for number, text in enumerate(dict.fromkeys(compositions), 1)}
    kept = [i for i in range(len(table.header)) if i not in places]
    return replace(
        table,
        header=["Composition", *(table.header[i] for i in kept)],
        rows=[[numbers[text], *(row[i] for i in kept)] for text, row in zip(compositions, table.rows, strict=True)],
        formats=["", *(table.formats[i] for i in kept)],
        note=" ".join(
            [table.note, *(f"Composition {n} has the mole fractions {text}." for text, n in numbers.items())]
        ),
        keys=table.keys - len(places) + 1,
    )


def covariance(coefficient_set: CoefficientSet) -> list[Table]:
    """The lower triangle, if the matrix is small enough to read."""
    if not set_tables.has_printable_covariance(coefficient_set):
        return []
    names = [symbols.named(name) for name in coefficient_set.coefficient_names]
    rows = [
        [names[i], *row[: i + 1], *[None] * len(row[i + 1 :])]
        for i, row in enumerate(coefficient_set.covariance.tolist())
    ]
    note = "The matrix is symmetric, and in the units of the coefficients."
    return [Table(f"Covariance of {coefficient_set.ref}", ["", *names], rows, ["", *[".6e"] * len(names)], note)]


def _list(coefficient_set: CoefficientSet, names: list[str], digits: int) -> Table:
    unit = EQUATIONS[coefficient_set.model.equation].unit
    positions = coefficient_set.model.positions(names)
    labels = [coefficient_set.coefficient_names[i] for i in positions]
    columns: list[Any] = [[symbols.named(name, unit(name.partition("[")[0])) for name in labels]]
    columns.append(coefficient_set.model.vector[positions].tolist())
    if coefficient_set.uncertainty:
        columns.append([set_tables.standard_errors(coefficient_set)[i] or "fixed" for i in positions])
    header = ["Coefficient", "Value", "Standard error"][: len(columns)]
    return Table(
        f"Coefficients of {coefficient_set.ref}", header, list(zip(*columns, strict=True)), ["", f".{digits}g", _ERROR]
    )


def _matrix(coefficient_set: CoefficientSet, stem: str, names: list[str], digits: int) -> Iterator[Table]:
    equation = EQUATIONS[coefficient_set.model.equation]
    first = coefficient_set.coefficients[names[0]]
    counts = {len(symbols.split(name)[1]) for name in names}
    members = "N" if coefficient_set.range.by_carbons and max(counts) else "ijl"[: max(counts)]
    indices = equation.indices if first.ndim == 2 else "i" if members == "N" else "n"
    # A page is higher than wide, so the index with more values runs down.
    turned = not members and first.shape[1] > first.shape[0]
    down, across = (indices[1], indices[0]) if turned else (indices[:-1], indices[-1])
    whole = math(stem, symbols.symbol(stem, members, indices))
    of = joined(symbols.with_unit(whole, equation.unit(names[0])), f" of {coefficient_set.ref}")
    keys = [math(letters, letters) for letters in (members, down) if letters]
    labels, values = _stacked(coefficient_set.coefficients, names, turned)
    heads = [
        math(f"{across} = {n}", symbols.symbol(stem, members, [n if i == across else i for i in indices]))
        for n in range(values.shape[1])
    ]
    sizes = np.abs(values[np.nan_to_num(values) != 0])
    plain = not sizes.size or (sizes.min() >= 1e-3 and sizes.max() <= 1e5 * sizes.min())

    def table(title: str, header: list[Typeset], cells: Array, formats: list[str]) -> Table:
        rows = [[*label, *(cell or 0 for cell in row)] for label, row in zip(labels, cells.tolist(), strict=True)]
        return Table(joined(title, of), [*keys, *header], rows, [*[""] * len(keys), *formats], keys=len(keys))

    formats = [f".{digits}g" if plain else f".{digits - 1}e"] * len(heads)
    if coefficient_set.uncertainty is None:
        yield table("Coefficients ", heads, values, formats)
        return
    errors = _stacked(coefficient_set.standard_errors, names, turned)[1]
    error_heads = [joined(_U, "(", head, ")") for head in heads]
    error_format = _ERROR if plain else ".1e"
    if len(heads) > _MOST_COLUMNS_WITH_ERRORS:
        yield table("Coefficients ", heads, values, formats)
        yield table("Standard errors of the coefficients ", error_heads, errors, [error_format] * len(heads))
    else:
        header = [head for pair in zip(heads, error_heads, strict=True) for head in pair]
        cells = np.stack([values, errors], axis=2).reshape(len(values), -1)
        both = table("Coefficients ", header, cells, [formats[0], error_format] * len(heads))
        yield replace(both, title=joined(both.title, ", with their standard errors ", _U))


def _stacked(arrays: Mapping[str, Array], names: list[str], turned: bool) -> tuple[list[list[int]], Array]:
    """The rows of the named arrays under one another, padded with NaN, and the indices of each row."""
    labels = []
    rows = []
    for name in names:
        members = symbols.split(name)[1]
        array = arrays[name].T if turned else arrays[name]
        for index, row in enumerate(np.atleast_2d(array)):
            labels.append(([int("".join(members))] if members else []) + ([index] if array.ndim == 2 else []))
            rows.append(row)
    width = max(map(len, rows))
    return labels, np.array([[*row, *[np.nan] * (width - len(row))] for row in rows])


def _each(title: str, index: str, entries: Mapping[int, Mapping[str, Any]], coefficient_set: CoefficientSet) -> Table:
    names = list(dict.fromkeys(name for entry in entries.values() for name in entry))
    words = {"name": "Name", "variable": "r"}
    header = [words.get(name) or symbols.named(name, set_tables.constant_unit(name)) for name in names]
    ratios = {"Tc/T": math("Tc/T", r"T_\mathrm{c}/T"), "T/Tc": math("T/Tc", r"T/T_\mathrm{c}")}
    rows = [
        [number, *(ratios.get(entry.get(name, "")) if name == "variable" else entry.get(name) for name in names)]
        for number, entry in entries.items()
    ]
    return Table(f"{title} of {coefficient_set.ref}", [index, *header], rows, [_CONSTANT] * (len(names) + 1))


def _counted_from_one(name: str) -> str:
    """As the equations count the components of a mixture, and the axes of its composition."""
    if not name.startswith(("sizes_", "centre_", "axes_", "blends_", "solutes", "ionic_strengths", "m_scales")):
        return name
    return re.sub(r"\d+", lambda index: str(int(index[0]) + 1), name)


def _limit(letter: str, end: str) -> Typeset:
    return symbols.with_unit(math(f"{letter}{end}", rf"{letter}_\mathrm{{{end}}}"), "K" if letter == "T" else "MPa")
