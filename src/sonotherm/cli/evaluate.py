"""`eval`."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import Any

from sonotherm.cli.options import add_command
from sonotherm.cli.output import print_table, print_tables, remark
from sonotherm.cli.sets import REF_HELP, requested_set, write_result
from sonotherm.errors import InputError
from sonotherm.models.columns import P, T
from sonotherm.output.tables.table import Table

_LIST = "a value, a list 1,2,3, or a range start:stop:step"
_MOST_ROWS_OF_A_SHEET = 1_048_000


def register(commands: Any) -> None:
    """Add the `eval` command to the parser."""
    parser = add_command(commands, "eval", "print a table of properties", evaluate, formats=True)
    parser.add_argument("ref", metavar="REF", help=REF_HELP)
    parser.add_argument("-T", metavar="K", help=f"temperatures: {_LIST}")
    parser.add_argument(
        "-p", metavar="MPa", help="pressures, written as for -T, or `saturation`; every T is taken with every p"
    )
    parser.add_argument(
        "--points", type=Path, metavar="FILE", help="CSV with T_K, p_MPa, and carbons, x_, w_ or m_ columns"
    )
    parser.add_argument("--carbons", metavar="N", help="for a series: carbon numbers, written as for -T")
    parser.add_argument(
        "--x",
        action="append",
        metavar="X",
        help="for a mixture: mole fractions, 0.25,0.75 or n-heptane=0.25; may be repeated",
    )
    parser.add_argument("--w", action="append", metavar="W", help="for a mixture: mass fractions, written as for --x")
    parser.add_argument(
        "--m",
        action="append",
        metavar="MOL/KG",
        help="for a solution: molalities, written as for -T; for several solutes, glycine=0:1:0.1,glucose=0.5",
    )
    parser.add_argument(
        "--columns",
        metavar="A,B",
        help="the properties to print, such as density_kg_m3,cp_J_molK,B_over_A; default: the set's own",
    )
    parser.add_argument("--uncertainty", action="store_true", help="add U95_<column>")
    parser.add_argument("--budget", action="store_true", help="print each cause's share of the variance instead")
    parser.add_argument("--extrapolate", action="store_true", help="allow states near the range, and mark them")
    parser.add_argument("--leave-empty", action="store_true", help="give a state out of range an empty row, and go on")
    parser.add_argument("--output", "-o", type=Path, metavar="FILE", help="write a .xlsx, .csv or .json file instead")


def evaluate(arguments: argparse.Namespace) -> None:
    """Print a set's properties at the requested states, or write them to a file."""
    import numpy as np

    from sonotherm.cli.evaluated import EvalOptions, evaluated
    from sonotherm.cli.evaluated_text import readable_tables
    from sonotherm.cli.states import requested_states
    from sonotherm.models.derived.formulas import based_on
    from sonotherm.models.marks import PREDICTED
    from sonotherm.models.range import describe

    coefficient_set = requested_set(arguments)
    given = requested_states(arguments, coefficient_set.mixture)
    is_saturated = np.isnan(np.asarray(0 if given["p_MPa"] is None else given["p_MPa"], float))
    if is_saturated.any():
        given["p_MPa"] = np.where(is_saturated, coefficient_set.range.p_MPa[0], given["p_MPa"])
    names, states, scale = coefficient_set.request(**given, columns=_named(arguments.columns))
    states = states._replace(p=np.where(is_saturated, np.nan, states.p))
    options = (arguments.extrapolate, arguments.leave_empty, arguments.uncertainty, arguments.budget)
    results = evaluated(coefficient_set, states, EvalOptions(names, *options, scale))
    columns = results.columns
    basis = f"{'predicted from' if coefficient_set.is_predicted else 'based on'} {coefficient_set.provenance.basis}"
    if coefficient_set.is_from_components:
        basis = f"predicted from its components, as the column `{PREDICTED}` says"
    notes = [
        f"{coefficient_set.ref} is {basis}.",
        *coefficient_set.provenance.notes,
        *results.notes,
    ]
    narrow = [
        (name, describe(coefficient_set.range.by_column[basis]))
        for name in names
        for basis in based_on([name])
        if basis in coefficient_set.range.by_column and (name not in columns or np.isnan(columns[name]).any())
    ]
    if not arguments.extrapolate:
        notes += [f"{name} is left empty outside {limits}." for name, limits in narrow]
    elif not results.is_all_in_range:
        notes.append("The phase is not checked at extrapolated states: the liquid may freeze or boil there.")
        notes += [
            f"{name} is left empty where it is too far from {column_range}."
            for name, column_range in narrow
            if name in columns
        ]
    if arguments.output:
        note = " ".join([*notes, *coefficient_set.warnings])
        _write(arguments, Table(coefficient_set.ref, list(columns), _rows(columns), note=note, calculated=True))
        remark(notes)
    elif arguments.format == "table":
        print_tables(readable_tables(columns, coefficient_set.mixture, scale, "\n".join(notes)))
    else:
        print_table(Table("", list(columns), _rows(columns), calculated=True), arguments.format)
        remark(notes)
    remark(coefficient_set.warnings, "warning")


def _rows(columns: dict[str, Any]) -> list[tuple[Any, ...]]:
    return list(zip(*(values.tolist() for values in columns.values()), strict=True))


def _write(arguments: argparse.Namespace, table: Table) -> None:
    from sonotherm.output.tables.text import as_csv, as_json
    from sonotherm.output.tables.xlsx import as_xlsx

    writers: dict[str, Callable[[Table], str | bytes]] = {
        ".xlsx": lambda table: as_xlsx([table]),
        ".csv": as_csv,
        ".json": as_json,
    }
    target = arguments.output
    if not (writer := writers.get(target.suffix.lower())):
        raise InputError(f"--output {target}: the name must end in .xlsx, .csv or .json.")
    if target.suffix.lower() == ".xlsx" and len(table.rows) > _MOST_ROWS_OF_A_SHEET:
        raise InputError(f"A sheet holds {_MOST_ROWS_OF_A_SHEET:,} rows. Take fewer states, or write a .csv file.")
    write_result(target, writer(table), arguments.workspace)


def _named(text: str | None) -> list[str] | None:
    """T and p are always printed."""
    return None if text is None else [name for name in map(str.strip, text.split(",")) if name not in ("", T, P)]
