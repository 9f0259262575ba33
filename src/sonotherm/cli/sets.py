"""`list`, `show`, `diff`, `verify` and `export`."""

import argparse
import json
import sys
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sonotherm.cli.options import add_command
from sonotherm.cli.output import listed, print_table, print_tables, remark, say
from sonotherm.errors import InputError, RegistryError
from sonotherm.output.tables.table import Table
from sonotherm.registry import layout
from sonotherm.workspace.paths import require_workspace

if TYPE_CHECKING:
    from sonotherm.models.coefficient_set import CoefficientSet
    from sonotherm.output.diff import Diff

REF_HELP = "<subject> for its recommended set, or <subject>/<model>, optionally with @2 or @published"
_COEFFICIENTS_SHOWN = 30
_STALE_SETS_NAMED = 12


def register(commands: Any) -> None:
    """Add the `list`, `show`, `diff`, `verify` and `export` commands to the parser."""
    parser = add_command(commands, "list", "list the coefficient sets", list_sets, formats=True)
    parser.add_argument("subjects", nargs="*", metavar="SUBJECT", help="default: all")
    parser = add_command(commands, "show", "show one set", show, formats=True)
    parser.add_argument("ref", metavar="REF", help=REF_HELP)
    parser = add_command(commands, "diff", "say what changed between two sets", compare, formats=True)
    parser.add_argument("old", metavar="REF", help=REF_HELP)
    parser.add_argument("new", metavar="REF", help="the later one")
    add_command(commands, "verify", "check each set's digest and check values", check, formats=True)
    parser = add_command(commands, "export", "write a set for a paper or another program", export)
    parser.add_argument("ref", metavar="REF", help=REF_HELP)
    formats = ["c", "coolprop", "csv", "json", "latex", "matlab", "python", "thermoml", "xlsx"]
    parser.add_argument("--to", required=True, choices=formats, help="thermoml has the measurements of REF's subject")
    parser.add_argument("--derived", action="store_true", help="for thermoml: add REF's values, marked as derived")
    parser.add_argument(
        "--extrapolate",
        action="store_true",
        help="for c, matlab and python: give values beyond the range, as eval --extrapolate does",
    )
    parser.add_argument(
        "--name",
        metavar="NAME",
        help="for c, how the functions' names begin; for matlab or coolprop, the name; default: from FILE, or else REF",
    )
    parser.add_argument(
        "--output",
        "-o",
        type=Path,
        metavar="FILE",
        help="default: standard output; for xlsx, a file named after REF",
    )


def requested_set(arguments: argparse.Namespace) -> "CoefficientSet":
    """Return the set that the argument REF names, and print any remark on its choice or on its being out of date."""
    return _with_notices(arguments.ref, arguments.workspace)


def _with_notices(ref: str, workspace: Path) -> "CoefficientSet":
    from sonotherm.registry.store import find

    looked_up = find(ref, workspace)
    remark(filter(None, [looked_up.choice]))
    remark(filter(None, [looked_up.staleness]), "notice")
    return looked_up.set


def list_sets(arguments: argparse.Namespace) -> int:
    """List the newest version of each set, and the published sets. Return the exit code."""
    from sonotherm.models.range import describe
    from sonotherm.registry import yaml_file
    from sonotherm.registry.currency import Currency

    workspace = _existing(arguments.workspace)
    entries: list[tuple[str, str, int | str]] = [
        (subject, model, version)
        for subject in layout.subjects(workspace)
        for model, version in layout.newest_versions(workspace, subject).items()
    ]
    entries += [(subject, model, "published") for subject, model in layout.published()]
    if unknown := set(arguments.subjects) - {subject for subject, _, _ in entries}:
        raise RegistryError(f"There is no set of {', '.join(sorted(unknown))}. `sonotherm run` builds the sets.")
    rows: list[list[Any]] = []
    faults = []
    old = []
    currency = Currency(workspace)
    for subject, model, version in entries:
        if subject in (arguments.subjects or [subject]):
            try:
                coefficient_set = yaml_file.read(layout.set_path(workspace, subject, model, version))
                origins = ", ".join(coefficient_set.origins)
                predicted = coefficient_set.provenance.predicted or ""
                rows.append(
                    [coefficient_set.ref, subject, model, version, describe(coefficient_set.range), origins, predicted]
                )
                if isinstance(version, int) and currency.notice(subject, model, version, coefficient_set.digest):
                    old.append(coefficient_set.ref)
            except RegistryError as error:
                faults.append(str(error))
    if arguments.format == "table":
        shown = [[row[0], row[4], f"predicted from {row[6]} ({row[5]})" if row[6] else row[5]] for row in rows]
        print_table(Table("", ["Set", "Range", "Origins"], shown), "table")
    else:
        header = ["ref", "subject", "model", "version", "range", "origins", "predicted_from"]
        print_table(Table("", header, rows), arguments.format)
    if old:
        named = listed(old, _STALE_SETS_NAMED)
        remark([f"These sets may be out of date, and `sonotherm show` says why: {named}."], "notice")
    remark(faults, "error")
    return 1 if faults else 0


def show(arguments: argparse.Namespace) -> None:
    """Print one set, as tables for people or as CSV or JSON."""
    from sonotherm.output.export import set_tables
    from sonotherm.output.export.formats import WRITERS

    coefficient_set = requested_set(arguments)
    if arguments.format != "table":
        print(WRITERS[arguments.format](coefficient_set), end="")
        return
    parts = ("overview", "coefficients", "constants", "check_values", "statistics", "sources", "left_out")
    print_tables(
        [
            *(getattr(set_tables, part)(coefficient_set) for part in parts),
            *set_tables.printed_covariance(coefficient_set),
        ]
    )


def compare(arguments: argparse.Namespace) -> None:
    """Print what changed between two sets."""
    from sonotherm.output.diff import diff

    change = diff(*(_with_notices(ref, arguments.workspace) for ref in (arguments.old, arguments.new)))
    print_diff(change, arguments.format)


def print_diff(change: "Diff", chosen_format: str) -> None:
    """Print the comparison of two sets in the format `table`, `csv` or `json`."""
    if chosen_format == "json":
        parts = {
            name: [asdict(item) for item in getattr(change, name)] for name in ("inputs", "coefficients", "movements")
        }
        print(json.dumps({"old": change.old.ref, "new": change.new.ref, "summary": change.summary, **parts}, indent=1))
    elif chosen_format == "csv":
        rows: list[list[Any]] = [
            [c.kind, c.item, c.old, c.new, None, None, None] for c in (*change.inputs, *change.coefficients)
        ]
        rows += [["value", m.column, m.old, m.new, m.where, m.U95, m.share_beyond_U95] for m in change.movements]
        print_table(Table("", ["kind", "item", "old", "new", "where", "U95", "share_beyond_U95"], rows), "csv")
    else:
        say(f"{change.old.ref} to {change.new.ref}\n{change.summary}\n")
        rows = [[c.item, c.old, c.new] for c in change.coefficients[:_COEFFICIENTS_SHOWN]]
        more = len(change.coefficients) - len(rows)
        note = f"... and {more} more, which --format csv lists." if more else ""
        coefficients = Table("Coefficients", ["Name", change.old.ref, change.new.ref], rows, note=note)
        print_tables([change.input_table(), change.movement_table(), coefficients])


def check(arguments: argparse.Namespace) -> int:
    """Verify the sets in the registry, and print the result. Return the exit code."""
    from sonotherm.registry.verify import verify

    if not (_existing(arguments.workspace) / "registry").is_dir():
        require_workspace(arguments.workspace)
    count, faults = verify(arguments.workspace)
    remark(faults, "error")
    if arguments.format != "table":
        print_table(Table("", ["sets", "faults"], [[count, len(faults)]]), arguments.format)
    elif count:
        say(f"Checked {count} sets: " + (f"{len(faults)} with errors." if faults else "all are intact."))
    else:
        say(f"There is no set to check in {arguments.workspace.resolve() / 'registry'}.")
    return 1 if faults else 0


def export(arguments: argparse.Namespace) -> None:
    """Write a set, or its subject's measurements, in the chosen format to a file or to standard output."""
    from sonotherm.output.export.formats import WRITERS
    from sonotherm.output.tables.table import file_stem

    options = {**_function_name(arguments), **_extrapolation(arguments)}
    if arguments.derived and arguments.to != "thermoml":
        raise InputError("--derived is for --to thermoml. Leave it out.")
    content: str | bytes
    if arguments.to == "thermoml":
        content = _thermoml(arguments)
    else:
        coefficient_set = requested_set(arguments)
        content = WRITERS[arguments.to](coefficient_set, **options)
    if arguments.to == "coolprop":
        from sonotherm.output.export.coolprop.fluid import description

        remark([description(str(content))])
    target = arguments.output
    if target is None and isinstance(content, str):
        sys.stdout.write(content)
        return
    write_result(target or Path(f"{file_stem(coefficient_set.ref)}.xlsx"), content, arguments.workspace)


def write_result(target: Path, content: str | bytes, workspace: Path) -> None:
    """Write the file that the user asked for, and say so."""
    from sonotherm.workspace.writing import write_chosen_file

    remark(write_chosen_file(workspace, target, content), "notice")
    say(f"Wrote {target}")


def _thermoml(arguments: argparse.Namespace) -> str:
    """The measurements alone need no set, so they can be written before a run."""
    from sonotherm.workflow.archive import thermoml_of

    is_subject = not {"/", "@"} & set(arguments.ref)
    coefficient_set = None if is_subject and not arguments.derived else requested_set(arguments)
    if coefficient_set and coefficient_set.version == "published":
        raise InputError(f"{coefficient_set.ref} comes without measurements. Give a subject of the workspace.")
    subject = coefficient_set.subject if coefficient_set else arguments.ref
    text, notices = thermoml_of(arguments.workspace, subject, coefficient_set if arguments.derived else None)
    if "@" in arguments.ref:
        notices.append(f"The measurements are those of the present raw files, which {arguments.ref} may not have had.")
    remark(notices, "notice")
    return text


def _function_name(arguments: argparse.Namespace) -> dict[str, str | None]:
    from sonotherm.output.export.code.program import is_name

    name = arguments.name
    stem = arguments.output.stem if arguments.output else ""
    if arguments.to not in ("c", "coolprop", "matlab"):
        if name is not None:
            raise InputError("--name is for --to c, coolprop and matlab. Leave it out; --output names the file.")
        return {}
    if name is None and is_name(stem):
        name = stem
    if arguments.to == "matlab" and stem and stem != name:
        remark([f"MATLAB calls a function by the name of its file. Name the file like {name or 'liquid'}.m."])
    return {"name": name}


def _extrapolation(arguments: argparse.Namespace) -> dict[str, bool]:
    if arguments.extrapolate and arguments.to not in ("c", "matlab", "python"):
        raise InputError(
            f"--to {arguments.to} cannot take the extrapolation along. Use --to c, matlab or python, or leave out "
            "--extrapolate. `sonotherm eval --extrapolate` gives a table of extrapolated values."
        )
    return {"extrapolate": True} if arguments.extrapolate else {}


def _existing(workspace: Path) -> Path:
    if not workspace.is_dir():
        raise InputError(f"There is no folder {workspace}. Check --workspace.")
    return workspace
