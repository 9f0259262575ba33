"""Printing for people, or data alone for programs."""

import sys
from collections.abc import Iterable, Sequence

from sonotherm.output.tables.table import Table
from sonotherm.output.tables.text import aligned, as_csv, as_json, printable


def say(text: str = "") -> None:
    """Print a text to standard output, with its control characters as escapes."""
    print(printable(text))


def remark(texts: Iterable[str], kind: str = "note") -> None:
    """Print each text to standard error, after its `kind`, such as `note` or `error`."""
    for text in texts:
        print(printable(f"{kind}: {text}"), file=sys.stderr)


def listed(names: Sequence[str], most: int, separator: str = ", ") -> str:
    """Join the first `most` names, and count the rest. A single further name is shown and not counted."""
    if len(names) <= most + 1:
        return separator.join(names)
    return f"{separator.join(names[:most])} and {len(names) - most} more"


def print_table(table: Table, chosen_format: str) -> None:
    """Print a table in the format `table`, `csv` or `json`."""
    if chosen_format == "table":
        print(aligned(table))
    else:
        sys.stdout.write(as_csv(table) if chosen_format == "csv" else as_json(table))


def print_tables(tables: Iterable[Table]) -> None:
    """Print the tables that have rows, with their columns lined up."""
    print("\n\n".join(aligned(table) for table in tables if table.rows))
