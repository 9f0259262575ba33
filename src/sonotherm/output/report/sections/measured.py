"""This work's own values, in the tables that every experimental paper has."""

from collections.abc import Iterator
from string import ascii_lowercase
from typing import Any

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.properties import QUANTITIES
from sonotherm.names import components_of
from sonotherm.output.report.document import Block, PaperTable
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.measured_excess import measured_excess
from sonotherm.output.report.nominal import nominal_temperatures
from sonotherm.output.report.paper.names import subject_name, words_for_equation
from sonotherm.output.report.stated_uncertainty import footnote, unstated
from sonotherm.output.report.wording import listed
from sonotherm.output.report.written_composition import CompositionColumn, composition_note, written_composition
from sonotherm.output.tables import typeset
from sonotherm.output.tables.table import Table, Written
from sonotherm.output.tables.typeset import Typeset, joined
from sonotherm.reading.names import BASES, MOLE
from sonotherm.reading.table import WRITTEN

# Beside a mixture's values: the excess property that follows from each, and its format.
_EXCESS = {col.DENSITY: (col.EXCESS_VOLUME, ".4f"), col.SOUND: (col.EXCESS_KAPPA_S, ".7f")}
_KEYS = ("subject", "file", "line", "property", col.T, col.P)


def own_tables(findings: Findings) -> list[Block]:
    """Return the tables of this work's measured values, by subject and quantity."""
    parts = list(_parts(findings))
    kinds = [(subject, quantity) for subject, quantity, _ in parts]
    remarks = left_out_remarks(findings) if parts else {}
    return [
        _table(findings, subject, quantity, rows, remarks, names_source=kinds.count((subject, quantity)) > 1)
        for subject, quantity, rows in parts
    ]


def not_stated(findings: Findings) -> list[str]:
    """Return a sentence to the authors for each of their tables that lacks a pressure or an uncertainty."""
    return [
        f"{listed(dict.fromkeys(rows['file']))}: the table of the {QUANTITIES[quantity].title} lacks "
        f"{listed(lacking)}, which the data do not state."
        for subject, quantity, rows in _parts(findings)
        if (lacking := unstated(rows, bool(components_of(subject))))
    ]


def data_supplement(findings: Findings) -> Table:
    """This work's values for a program: one on each row, with the standard uncertainties that were stated."""
    remarks = left_out_remarks(findings)
    rows = []
    fractions = [f"x_{name}" for name in components_of(findings.name)]
    numbers = {name: name for name in fractions} | {col.T: col.T, col.P: "stated_p", "value": "stated", "u": "stated_u"}
    numbers |= {name: name for name in ("u_T_K", "u_p_MPa", *(["u_x"] if fractions else []))}
    parts = list(_parts(findings))
    # The mole fractions are there already.
    written = (
        name for _, _, part in parts for name in part.filter(regex=f"^{WRITTEN}(?!x_)").dropna(axis=1, how="all")
    )
    numbers |= {name: name for name in map(str, written)}
    for subject, quantity, part in parts:
        values = part[list(numbers.values())].to_numpy(float).tolist()
        for source, key, of_row in zip(part["source"], keys_of(part), values, strict=True):
            rows.append([subject, source, quantity, *(float(f"{v:.10g}") for v in of_row), remarks.get(key, "")])
    return Table("Measurements", ["subject", "source", "property", *numbers, "remark"], rows)


def left_out_remarks(findings: Findings) -> dict[tuple, str]:
    """By `keys_of`: a sentence for each value of this work that a fit did not use."""
    rows = findings.rows[findings.rows["is_own"]]
    fates: dict[tuple, list[tuple[str, str, str]]] = {}
    for key, *fate in zip(keys_of(rows), rows["model"], rows["status"], rows["reason"], strict=True):
        fates.setdefault(key, []).append(tuple(fate))
    return {key: remark for key, fate in fates.items() if (remark := _remark(findings, fate))}


def keys_of(rows: Any) -> list[tuple]:
    """What tells one value from another, both among the measurements and among the deviations."""
    value = rows["measured" if "measured" in rows else "value"]
    numbers = [np.nan_to_num(np.asarray(rows[name], float)) for name in rows if name.startswith("x_")]
    places = [rows[name] for name in _KEYS[:-1]]
    return list(zip(*places, np.nan_to_num(np.asarray(rows[col.P], float)), value, *numbers, strict=True))


def _remark(findings: Findings, fates: list[tuple[str, str, str]]) -> str:
    statuses = {status for _, status, _ in fates}
    for status in ("excluded", "outlier"):
        if status not in statuses:
            continue
        left_out = {model: reason for model, its_status, reason in fates if its_status == status}
        fits = "the fits"
        if "fitted" in statuses:
            fits = listed(dict.fromkeys(words_for_equation(findings.sets[model]) for model in left_out))
        why = ", as an outlier" if status == "outlier" else f": {next(iter(left_out.values())).rstrip('.')}"
        return f"Left out of {fits}{why}."
    return "" if "fitted" in statuses else "Not used in the fits."


def _parts(findings: Findings) -> Iterator[tuple[str, str, pd.DataFrame]]:
    """The rows of each table. Files that name no source share one, and a source that has a name has its own."""
    for subject, rows in findings.measured.items():
        rows = rows.assign(subject=subject)
        instrument = rows["source"].where(rows["source"] != rows["file"], "")
        for quantity in QUANTITIES:
            for _, part in rows[rows["quantity"] == quantity].groupby([instrument, "origin"]):
                yield subject, quantity, part


def _table(
    findings: Findings, subject: str, quantity: str, rows: pd.DataFrame, remarks: dict[tuple, str], names_source: bool
) -> PaperTable:
    composition = written_composition(rows, subject, findings.main)
    shares = _numbered(composition)
    rows, groups, in_heading = _arranged(rows, shares)
    keys = keys_of(rows)
    # The letter a is that of the table's own footnote.
    marks = dict(zip(dict.fromkeys(filter(None, map(remarks.get, keys))), _letters(), strict=False))
    states = _state_columns(rows, shares)
    is_one_isobar = rows["stated_p"].nunique(dropna=False) == 1
    hidden = in_heading | ({col.P} if is_one_isobar else set())
    columns: dict[str, list[Any]] = {heading: cells for name, (heading, cells) in states.items() if name not in hidden}
    columns[col.heading(quantity)] = [
        Written(value, decimals, marks.get(remarks.get(key, ""), ""))
        for value, decimals, key in zip(rows["stated"], rows["decimals"], keys, strict=True)
    ]
    note, uncertainties = footnote(rows, quantity)
    formats = [""] * len(columns) + [".3g"] * len(uncertainties)
    columns |= {heading: values.tolist() for heading, values in uncertainties.items()}
    # The title says what x1 is.
    explained = [column for column in composition if column.share.basis != MOLE or column.solvent]
    notes: list[str] = [composition_note(explained), note]
    if excess := _excess(findings, quantity, keys):
        name, spec = _EXCESS[quantity]
        columns[col.heading(name)] = excess
        formats = [*formats, spec]
        notes += [typeset.symbol(name), f" is the {col.label(name)}, calculated from these values. "]
    if (origin := rows["origin"].iloc[0]) != "measured":
        notes.append(f"These values are not measured: their origin is {origin}. ")
    for remark, letter in marks.items():
        notes += [typeset.math(f"({letter}) ", f"^{{{letter}}}"), remark, " "]
    if groups is not None:
        headings = [_group_heading(states, shares, in_heading, row, T) for row, T in enumerate(groups)]
        columns = {"Isotherm": headings} | columns
        formats = ["", *formats]
    title = _title(findings, subject, quantity, rows, composition, states, is_one_isobar, names_source)
    cells = list(zip(*columns.values(), strict=True))
    return PaperTable(title, list(columns), cells, formats, joined(*notes), grouped=groups is not None, abreast=True)


def _numbered(composition: list[CompositionColumn]) -> dict[str, CompositionColumn]:
    return {f"share {number}": column for number, column in enumerate(composition)}


def _letters() -> Iterator[str]:
    yield from ascii_lowercase[1:]
    yield from (first + second for first in ascii_lowercase for second in ascii_lowercase)


def _arranged(
    rows: pd.DataFrame, shares: dict[str, CompositionColumn]
) -> tuple[pd.DataFrame, list[float] | None, set[str]]:
    """The rows in order, the isotherm of each unless most stand alone, and the columns that a group's heading gives."""
    rows = rows.assign(isotherm=nominal_temperatures(rows[col.T].to_numpy(float)), position=range(len(rows)))
    rows = rows.assign(**{key: column.printed for key, column in shares.items()})
    of_solvent = [key for key, column in shares.items() if column.share.in_solvent]
    for keys in ([*shares, "isotherm"], [*of_solvent, "isotherm"], ["isotherm"]):
        groups = rows.groupby(keys, dropna=False)
        if groups.size().median() >= 3:
            in_heading = set(keys[:-1]) | ({col.T} if (groups[col.T].nunique() == 1).all() else set())
            rows = rows.sort_values(list(dict.fromkeys([*keys, *shares, col.P, col.T])), kind="stable")
            return rows, rows["isotherm"].tolist(), in_heading
    return rows.sort_values([*shares, col.T, col.P], kind="stable"), None, set()


def _state_columns(rows: pd.DataFrame, shares: dict[str, CompositionColumn]) -> dict[str, tuple[str, list[Written]]]:
    """By column: its heading, and its cells."""
    columns: dict[str, tuple[str, list[Written]]] = {}
    for key, column in shares.items():
        cells = column.cells
        columns[key] = column.heading, [cells[position] for position in rows["position"]]
    sources = {
        col.T: (typeset.heading(col.T), col.T, "decimals_T_K"),
        col.P: (typeset.heading(col.P), "stated_p", "decimals_p_MPa"),
    }
    return columns | {
        name: (heading, list(map(Written, rows[values], rows[decimals])))
        for name, (heading, values, decimals) in sources.items()
    }


def _group_heading(
    states: dict[str, tuple[str, list[Written]]],
    shares: dict[str, CompositionColumn],
    in_heading: set[str],
    row: int,
    T: float,
) -> Typeset:
    parts: list[str] = []
    for key, column in shares.items():
        if key in in_heading and (number := states[key][1][row].text):
            parts += [column.symbol, f" = {number}", *([" ", typeset.unit(column.unit)] if column.unit else []), ", "]
    temperature = f" = {states[col.T][1][row].text} K" if col.T in in_heading else f" ≈ {T:g} K"
    return joined(*parts, typeset.symbol(col.T), temperature)


def _excess(findings: Findings, quantity: str, keys: list[tuple]) -> list[float | None]:
    isobar = findings.sets.get("isobar")
    if not (isobar and isobar.components and quantity in _EXCESS and _EXCESS[quantity][0] in isobar.columns):
        return []
    points = measured_excess(isobar, findings.deviations, _EXCESS[quantity][0]).assign(subject=findings.name)
    excess = dict(zip(keys_of(points), points["excess"].tolist(), strict=True))
    known = [excess.get(key) for key in keys]
    # Under pressure, the column would be nearly empty.
    return known if known.count(None) <= len(known) / 2 else []


def _plural(name: str) -> str:
    return f"{name[:-1]}ies" if name.endswith("y") else f"{name}s"


def _title(
    findings: Findings,
    subject: str,
    quantity: str,
    rows: pd.DataFrame,
    composition: list[CompositionColumn],
    states: dict[str, tuple[str, list[Written]]],
    is_one_isobar: bool,
    names_source: bool,
) -> Typeset:
    words = QUANTITIES[quantity].title
    opening = f"Measured {words} " if rows["origin"].iloc[0] == "measured" else f"{words.capitalize()} "
    parts = [opening, typeset.symbol(quantity), f" of {subject_name(findings, subject)} at "]
    for basis, name in BASES.items():
        if symbols := [column.symbol for column in composition if column.share.basis == basis]:
            parts += [name if len(symbols) == 1 else _plural(name), " "]
            parts += [part for symbol in symbols for part in (symbol, ", ")]
    parts += ["temperature ", typeset.symbol(col.T)]
    if pressure := states[col.P][1][0].text or not is_one_isobar:
        parts += [" and pressure ", typeset.symbol(col.P), f" = {pressure} MPa" if is_one_isobar else ""]
    return joined(*parts, f"; {listed(dict.fromkeys(rows['source']))}" if names_source else "")
