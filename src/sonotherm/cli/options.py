"""Arguments that several commands share."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import Any

from sonotherm.workspace.paths import enclosing_workspace

Handler = Callable[[argparse.Namespace], int | None]


def add_command(
    commands: Any, name: str, summary: str, handler: Handler, *, formats: bool = False, looks_upward: bool = True
) -> argparse.ArgumentParser:
    """A subcommand with `--workspace`. The handler returns the exit code, or None for success."""
    parser: argparse.ArgumentParser = commands.add_parser(name, help=summary, description=summary)
    parser.set_defaults(handler=handler, default_workspace=enclosing_workspace if looks_upward else Path)
    default = "the current folder" + (", or the nearest workspace above it" if looks_upward else "")
    parser.add_argument("--workspace", type=Path, metavar="DIR", help=f"default: {default}")
    if formats:
        parser.add_argument(
            "--format",
            choices=["table", "csv", "json"],
            default="table",
            help="csv and json print data alone, at full precision, with notices on standard error",
        )
    return parser


def positive_integer(text: str) -> int:
    """Read an argument that must be a whole number above zero."""
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number above zero")
    return int(text)
