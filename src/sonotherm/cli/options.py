"""Arguments that several commands share."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import Any

Handler = Callable[[argparse.Namespace], int | None]


def add_command(
    commands: Any, name: str, summary: str, handler: Handler, *, formats: bool = False
) -> argparse.ArgumentParser:
    """A subcommand with `--workspace`. The handler returns the exit code, or None for success."""
    parser: argparse.ArgumentParser = commands.add_parser(name, help=summary, description=summary)
    parser.set_defaults(handler=handler)
    parser.add_argument("--workspace", type=Path, default=Path(), metavar="DIR", help="default: the current folder")
    if formats:
        parser.add_argument(
            "--format",
            choices=["table", "csv", "json"],
            default="table",
            help="csv and json print data alone, at full precision, with notices on standard error",
        )
    return parser


def positive_integer(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number above zero")
    return int(text)
