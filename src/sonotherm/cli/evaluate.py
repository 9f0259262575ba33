"""`eval`."""

import argparse
from pathlib import Path
from typing import Any

from sonotherm.cli.options import add_command
from sonotherm.cli.output import print_table, remark
from sonotherm.cli.sets import REF_HELP, requested_set
from sonotherm.columns import P, T
from sonotherm.tables.table import Table

_LIST = "a value, a list 1,2,3, or a range start:stop:step"


def register(commands: Any) -> None:
    parser = add_command(commands, "eval", "print a table of properties", evaluate, formats=True)
    parser.add_argument("ref", metavar="REF", help=REF_HELP)
    parser.add_argument("-T", metavar="K", help=f"temperatures: {_LIST}")
    parser.add_argument("-p", metavar="MPa", help="pressures, written as for -T; every T is taken with every p")
    parser.add_argument(
        "--points", type=Path, metavar="FILE", help="CSV with T_K, p_MPa, and carbons, x_ or w_ columns"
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
        "--columns",
        metavar="A,B",
        help="the properties to print, such as density_kg_m3,cp_J_molK,B_over_A; default: the set's own",
    )
    parser.add_argument("--uncertainty", action="store_true", help="add U95_<column>")
    parser.add_argument("--budget", action="store_true", help="print each cause's share of the variance instead")
    parser.add_argument("--extrapolate", action="store_true", help="allow states near the range, and mark them")


def evaluate(arguments: argparse.Namespace) -> None:
    import numpy as np

    from sonotherm.cli.states import requested_states
    from sonotherm.export.set_tables import property_table
    from sonotherm.models.derived.formulas import based_on
    from sonotherm.models.range import describe

    one = requested_set(arguments)
    states = requested_states(arguments, one.components)
    results = one.results(**states, extrapolate=arguments.extrapolate, columns=_named(arguments.columns))
    by_mass = states.get("w") is not None
    if arguments.budget:
        columns = one.budget_of(results, by_mass=by_mass)
    else:
        columns = one.table_of(results, uncertainty=arguments.uncertainty, by_mass=by_mass)
    notes = [f"{one.ref} is based on {', '.join(one.origins)} data.", *one.provenance.notes, *results.notes]
    narrow = [
        (name, describe(one.range.by_column[own]))
        for name in results.names
        for own in based_on([name])
        if own in one.range.by_column
    ]
    if not arguments.extrapolate:
        notes += [f"{name} is left empty outside {limits}." for name, limits in narrow]
    elif not results.inside.all():
        notes.append("The phase is not checked at extrapolated states: the liquid may freeze or boil there.")
        notes += [
            f"{name} is left empty where it is too far from {limits}."
            for name, limits in narrow
            if np.isnan(results.values[name]).any()
        ]
    if arguments.format == "table":
        print_table(property_table("", columns, "\n".join(notes), plain_header=True), "table")
    else:
        rows = list(zip(*(values.tolist() for values in columns.values()), strict=True))
        print_table(Table("", list(columns), rows), arguments.format)
        remark(notes)
    remark(one.warnings, "warning")


def _named(text: str | None) -> list[str] | None:
    """T and p are always printed."""
    return None if text is None else [name for name in map(str.strip, text.split(",")) if name not in ("", T, P)]
