"""The `sonotherm` command."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from sonotherm import __version__
from sonotherm.cli import evaluate, raw_files, sets, what_if, workspace
from sonotherm.cli.output import remark
from sonotherm.errors import SonothermError


def build_parser() -> argparse.ArgumentParser:
    """Return the parser of the command line, with all the commands."""
    parser = argparse.ArgumentParser(
        prog="sonotherm",
        description="Density and heat capacity of compressed liquids from the speed of sound.",
        epilog="Start with: sonotherm init lab --example && sonotherm run --workspace lab",
    )
    parser.add_argument("--version", action="version", version=f"sonotherm {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for module in (workspace, raw_files, sets, what_if, evaluate):
        module.register(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command that the arguments name, and return the exit code."""
    words = list(sys.argv[1:] if argv is None else argv)
    passed_on: list[str] = []
    if words[:1] == ["run"] and "--" in words:
        split = words.index("--")
        words, passed_on = words[:split], words[split + 1 :]
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Redirected output on Windows would otherwise be in a code page that has no ρ.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    arguments = build_parser().parse_args(words or ["--help"])
    arguments.snakemake_args = passed_on
    try:
        arguments.workspace = arguments.workspace or arguments.default_workspace()
        return arguments.handler(arguments) or 0
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except (SonothermError, OSError) as error:
        remark([str(error)], "error")
        return 1
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return 130
