"""`inspect` and `import`."""

import argparse
import glob
import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from sonotherm.cli.options import add_command
from sonotherm.cli.output import print_table, remark, say
from sonotherm.errors import InputError
from sonotherm.workspace.paths import RAW

# Beyond this many files, `import` gives each a line.
_MOST_IN_DETAIL = 3


def register(commands: Any) -> None:
    """Add the `inspect` and `import` commands to the parser."""
    parser = add_command(commands, "inspect", "Show how a raw file is read.", _inspect, formats=True)
    parser.add_argument("file", type=Path, metavar="FILE", help="with --format csv, prints its canonical table")
    parser.add_argument("--as-config", action="store_true", help="print the description as an entry of the config")
    parser = add_command(commands, "import", f"Sort ThermoML files into {RAW}/<subject>/.", _import)
    parser.add_argument("files", nargs="+", metavar="FILE", help="ThermoML XML files, or folders of them")
    parser.add_argument("--dry-run", action="store_true", help="show what would be written, and write nothing")
    parser.add_argument(
        "--verbose", action="store_true", help="show every file's folders and reasons, also of many files"
    )


def _inspect(arguments: argparse.Namespace) -> None:
    from sonotherm.output.tables.table import Table
    from sonotherm.reading.canonical import canonical_table
    from sonotherm.reading.described.as_config import as_config
    from sonotherm.reading.duplicates import mark_duplicates
    from sonotherm.reading.preparation.raw_file import read_raw_file
    from sonotherm.reading.summary import describe

    reading = read_raw_file(arguments.file if arguments.file.exists() else arguments.workspace / arguments.file)
    notices = reading.notices + mark_duplicates(reading.table)
    if arguments.as_config:
        print(as_config(reading), end="")
    elif arguments.format == "table":
        say(describe(reading))
    else:
        table = canonical_table(reading.table)
        rows = list(zip(*(column.tolist() for _, column in table.items()), strict=True))
        print_table(Table("", list(table), rows), arguments.format)
    remark(notices)


def _import(arguments: argparse.Namespace) -> int:
    from sonotherm.workflow.engine.workers import available_cores, limit_threads

    limit_threads()

    from sonotherm.config.loading import load_config
    from sonotherm.reading.context import counted
    from sonotherm.reading.thermoml import summary
    from sonotherm.reading.thermoml.importing import Importer
    from sonotherm.reading.thermoml.processes import processes_for
    from sonotherm.substance import MOLAR_MASS

    workspace: Path = arguments.workspace
    if not workspace.is_dir():
        raise InputError(f"{workspace} is not a folder. Make a workspace with `sonotherm init {workspace}`.")
    config = load_config(workspace)
    paths = list(_xml_files(arguments.files))
    in_detail = arguments.verbose or len(paths) <= _MOST_IN_DETAIL
    results = []
    failures = 0
    with processes_for(len(paths), available_cores()) as (pool, ahead):
        importer = Importer(workspace / RAW, config, dry_run=arguments.dry_run, pool=pool, ahead=ahead)
        for path, result in zip(paths, importer.take(paths), strict=True):
            if isinstance(result, InputError):
                remark([str(result)], "error")
                failures += 1
                continue
            results.append((path.name, result))
            remark((f"An edited record of compounds is kept as {RAW}/{name}." for name in result.kept), "notice")
            for line in summary.in_detail(path.name, result, str(RAW)) if in_detail else ():
                say(line)
    for line in summary.in_brief(results, str(RAW)) if results and not in_detail else ():
        say(line)
    unread = f" {counted(failures, 'file')} could not be read." if failures else ""
    say(summary.totals([result for _, result in results], dry_run=arguments.dry_run) + unread)
    if doubles := importer.subjects.doubles():
        say("\nEach of these pairs seems to be one compound. docs/thermoml.md shows how to join them.")
        for name, other, formula in doubles:
            say(f"  {name} and {other} ({formula})")
    for name in dict.fromkeys(name for _, result in results for name in result.unknown):
        request = importer.subjects.substance(name).request(MOLAR_MASS)
        remark([f"the article gives no molar mass of {name}. Mixtures and molar cp need it. {request}"])
    return 1 if failures else 0


def _xml_files(patterns: list[str]) -> Iterator[Path]:
    for pattern in patterns:
        # The shells of Windows leave `*.xml` for the program to expand.
        matches = [pattern] if os.path.lexists(pattern) else sorted(glob.glob(pattern)) or [pattern]
        for path in map(Path, matches):
            inside = sorted(path.rglob("[!.]*.[xX][mM][lL]")) if path.is_dir() else []
            yield from inside or [path]
