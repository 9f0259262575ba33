"""Printing for people, or data alone for programs."""

import sys
from collections.abc import Iterable, Sequence

from sonotherm.output.tables.table import Table
from sonotherm.output.tables.text import aligned, as_csv, as_json, printable


def say(text: str = "") -> None:
    print(printable(text))


def remark(texts: Iterable[str], kind: str = "note") -> None:
    for text in texts:
        print(printable(f"{kind}: {text}"), file=sys.stderr)


def listed(names: Sequence[str], most: int, separator: str = ", ") -> str:
    if len(names) <= most + 1:
        return separator.join(names)
    return f"{separator.join(names[:most])} and {len(names) - most} more"


def print_table(table: Table, chosen_format: str) -> None:
    if chosen_format == "table":
        print(aligned(table))
    else:
        sys.stdout.write(as_csv(table) if chosen_format == "csv" else as_json(table))


def print_tables(tables: Iterable[Table]) -> None:
    print("\n\n".join(aligned(table) for table in tables if table.rows))
