"""`inspect` and `import`."""

import argparse
import glob
import os
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sonotherm.cli.options import add_command
from sonotherm.cli.output import print_table, remark, say
from sonotherm.errors import InputError
from sonotherm.names import components_of
from sonotherm.pipeline.paths import RAW

if TYPE_CHECKING:
    from sonotherm.measurements.thermoml.importing import Imported

_STATUS = {
    "new": "",
    "unchanged": " (already there)",
    "differs": " (NOT written: the file there differs. Delete it to import anew.)",
}


def register(commands: Any) -> None:
    parser = add_command(commands, "inspect", "Show how a raw file is read.", _inspect, formats=True)
    parser.add_argument("file", type=Path, metavar="FILE", help="with --format csv, prints its canonical table")
    parser = add_command(commands, "import", f"Sort ThermoML files into {RAW}/<subject>/.", _import)
    parser.add_argument("files", nargs="+", metavar="FILE", help="ThermoML XML files, or folders of them")
    parser.add_argument("--dry-run", action="store_true", help="show what would be written, and write nothing")


def _inspect(arguments: argparse.Namespace) -> None:
    from sonotherm.config.loading import load_config
    from sonotherm.measurements.canonical import canonical_table
    from sonotherm.measurements.context import UNKNOWN_SUBJECT
    from sonotherm.measurements.description import describe
    from sonotherm.measurements.duplicates import mark_duplicates
    from sonotherm.measurements.file import read_file
    from sonotherm.measurements.folder import name_within
    from sonotherm.tables.table import Table

    path = arguments.file if arguments.file.exists() else arguments.workspace / arguments.file
    path = Path(os.path.abspath(path))
    # A file in a subject's folder is read as a run would read it, with that workspace's config.
    folder = next((parent for parent in path.parents if parent.parent.parts[-2:] == Path(RAW).parts), None)
    if folder:
        files = load_config(folder.parents[2]).for_subject(folder.name).files
        reading = read_file(path, name_within(path, folder), folder.name, files)
    else:
        subject = path.parent.name if components_of(path.parent.name) else UNKNOWN_SUBJECT
        reading = read_file(path, name_within(path, path.parent), subject)
    notices = reading.notices + mark_duplicates(reading.table)
    if arguments.format == "table":
        say(describe(reading))
    else:
        table = canonical_table(reading.table)
        rows = list(zip(*(column.tolist() for _, column in table.items()), strict=True))
        print_table(Table("", list(table), rows), arguments.format)
    remark(notices)


def _import(arguments: argparse.Namespace) -> int:
    from sonotherm.config.loading import load_config
    from sonotherm.measurements.context import counted, yaml_text
    from sonotherm.measurements.thermoml.importing import Importer

    workspace: Path = arguments.workspace
    if not workspace.is_dir():
        raise InputError(f"{workspace} is not a folder. Make a workspace with `sonotherm init {workspace}`.")
    importer = Importer(workspace / RAW, load_config(workspace), dry_run=arguments.dry_run)
    results, failures = [], 0
    for path in _xml_files(arguments.files):
        try:
            results.append(result := importer.take(path))
        except InputError as error:
            remark([str(error)], "error")
            failures += 1
        else:
            _report(path, result)
    outputs = [output for result in results for output in result.outputs]
    new = [output for output in outputs if output.status == "new"]
    written = sum(output.values for output in new)
    say(
        f"{'Would write' if arguments.dry_run else 'Wrote'} {counted(written, 'value')} in "
        f"{counted(len(new), 'file')}; {sum(output.values for output in outputs) - written:,} had a file "
        f"already; {sum(result.left_out.total() for result in results):,} left out."
        + (f" {counted(failures, 'file')} could not be read." if failures else "")
    )
    if unknown := {name: compound for result in results for name, compound in result.unknown.items()}:
        say("\n`chemicals` does not know these names. Give their molar masses in config/config.yaml:\nsubjects:")
        for name, compound in unknown.items():
            mass = f"{compound.molar_mass:.3f}" if compound.molar_mass else "..."
            say(f"  {yaml_text(name)}: {{molar_mass_g_mol: {mass}}}  # {compound.formula or 'no formula is given'}")
    return 1 if failures else 0


def _xml_files(patterns: list[str]) -> Iterator[Path]:
    for pattern in patterns:
        # The shells of Windows leave `*.xml` for the program to expand.
        matches = [pattern] if os.path.lexists(pattern) else sorted(glob.glob(pattern)) or [pattern]
        for path in map(Path, matches):
            found = sorted(path.rglob("[!.]*.[xX][mM][lL]")) if path.is_dir() else []
            yield from found or [path]


def _report(path: Path, result: "Imported") -> None:
    from sonotherm.columns import label

    say(f"{path.name} ({result.source})" + ("" if result.outputs else ": nothing of use"))
    for output in result.outputs:
        say(f"  {output.values:5} {label(output.property)} -> {RAW}/{output.path}{_STATUS[output.status]}")
    if result.under_air:
        say(f"  {result.under_air:5} of these state no pressure but were measured under air: taken as 0.101325 MPa")
    for (name, reason), count in result.left_out.items():
        say(f"  {count:5} left out, `{name}`: {reason}")
