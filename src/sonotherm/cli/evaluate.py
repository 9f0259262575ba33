"""`eval`."""

import argparse
from pathlib import Path
from typing import Any

from sonotherm.cli.options import add_command
from sonotherm.cli.output import print_table, remark
from sonotherm.cli.sets import REF_HELP, requested_set
from sonotherm.tables.table import Table

_LIST = "a value, a list 1,2,3, or a range start:stop:step"


def register(commands: Any) -> None:
    parser = add_command(commands, "eval", "print a table of properties", evaluate, formats=True)
    parser.add_argument("ref", metavar="REF", help=REF_HELP)
    parser.add_argument("-T", metavar="K", help=f"temperatures: {_LIST}")
    parser.add_argument("-p", metavar="MPa", help="pressures, likewise; every T is taken with every p")
    parser.add_argument(
        "--points", type=Path, metavar="FILE", help="CSV with T_K, p_MPa, and carbons, x_ or w_ columns"
    )
    parser.add_argument("--carbons", metavar="N", help="for a series: carbon numbers, likewise")
    parser.add_argument(
        "--x",
        action="append",
        metavar="X",
        help="for a mixture: mole fractions, 0.25,0.75 or n-heptane=0.25; may be repeated",
    )
    parser.add_argument("--w", action="append", metavar="W", help="for a mixture: mass fractions, likewise")
    parser.add_argument("--uncertainty", action="store_true", help="add U95_<column>")
    parser.add_argument("--budget", action="store_true", help="print each cause's share of the variance instead")
    parser.add_argument("--extrapolate", action="store_true", help="allow states near the range, and mark them")


def evaluate(arguments: argparse.Namespace) -> None:
    import numpy as np

    from sonotherm.cli.states import requested_states
    from sonotherm.export.set_tables import property_table
    from sonotherm.models.range import describe

    one = requested_set(arguments)
    states = requested_states(arguments, one.components) | {"extrapolate": arguments.extrapolate}
    columns = one.budget_table(**states) if arguments.budget else one.table(**states, uncertainty=arguments.uncertainty)
    notes = [f"{one.ref} is based on {', '.join(one.origins)} data.", *one.provenance.notes]
    notes += [
        f"{name} is left empty outside {describe(own)}."
        for name, own in one.range.by_column.items()
        if not arguments.extrapolate
    ]
    if arguments.extrapolate and columns["extrapolated"].any():
        notes.append("The phase is not checked at extrapolated states: the liquid may freeze or boil there.")
        notes += [
            f"{name} is left empty where it is too far from {describe(own)}."
            for name, own in one.range.by_column.items()
            if np.isnan(columns["value"][columns["property"] == name] if arguments.budget else columns[name]).any()
        ]
    if arguments.format == "table":
        print_table(property_table("", columns, "\n".join(notes), plain_header=True), "table")
    else:
        rows = list(zip(*(values.tolist() for values in columns.values()), strict=True))
        print_table(Table("", list(columns), rows), arguments.format)
        remark(notes)
    remark(one.warnings, "warning")
