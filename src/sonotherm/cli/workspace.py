"""`init`, `run` and `report`."""

import argparse
import shlex
from pathlib import Path
from typing import Any

from sonotherm.cli.options import add_command, positive_integer
from sonotherm.errors import InputError


def register(commands: Any) -> None:
    parser = add_command(commands, "init", "make a workspace; never overwrites", init)
    parser.add_argument("folder", type=Path, nargs="?", metavar="DIR", help="default: the workspace")
    parser.add_argument("--example", action="store_true", help="add the bundled data")

    parser = add_command(commands, "run", "fit what is out of date, and write the reports", run)
    parser.add_argument("subjects", nargs="*", metavar="SUBJECT", help="these, and what they need; default: all")
    parser.add_argument("--cores", "-c", type=positive_integer, metavar="N", help="default: all")
    parser.add_argument("--dry-run", "-n", action="store_true", help="say what would run, and why")
    parser.add_argument("--profile", metavar="NAME", help="run on a cluster: `slurm`, or a Snakemake profile's folder")
    parser.add_argument("--verbose", "-v", action="store_true", help="show Snakemake's own output")
    parser.epilog = "Arguments after -- go to Snakemake."

    parser = add_command(commands, "report", "write a report's figures and tables as files for a paper", report)
    parser.add_argument("subjects", nargs="*", metavar="SUBJECT", help="default: all")
    parser.add_argument("--figures", nargs="+", choices=["pdf", "svg"], help="at the width of a journal's column")
    parser.add_argument("--tables", nargs="+", choices=["csv", "xlsx", "latex"])
    parser.epilog = "With neither option, it writes every format."


def init(arguments: argparse.Namespace) -> None:
    from sonotherm.pipeline.new_workspace import create_workspace

    folder = arguments.workspace / (arguments.folder or "")
    kept = create_workspace(folder, arguments.example)
    print(f"The workspace is {folder.resolve()}." + (f" {len(kept)} existing files were kept." if kept else ""))
    if not arguments.example:
        print(f"Put each liquid's measurements in {folder / 'data/raw'}/<liquid>/.")
    print(f"Next: sonotherm run --workspace {shlex.quote(str(folder))}")


def run(arguments: argparse.Namespace) -> int:
    from sonotherm.cli import progress, run_summary
    from sonotherm.pipeline import launch, workers
    from sonotherm.pipeline.plan import Plan
    from sonotherm.pipeline.session import Session

    subjects = _subject_names(arguments)
    if arguments.dry_run:
        return run_summary.print_plan(Plan(arguments.workspace, subjects))
    profile = arguments.profile and launch.profile_folder(arguments.workspace, arguments.profile)
    session = Session(arguments.workspace, subjects)
    try:
        if session.plan.reasons:
            workers.warm_up()
        before = run_summary.versions(session.plan)
        verbose = arguments.verbose or launch.only_informs(arguments.snakemake_args)
        cores = arguments.cores or launch.available_cores()
        with progress.shown(session.plan, enabled=not verbose):
            succeeded = launch.run_snakemake(session.workspace, cores, profile, arguments.snakemake_args, verbose)
        if launch.only_informs(arguments.snakemake_args):
            return 0 if succeeded else 1
        return run_summary.print_outcome(session, before, succeeded, verbose)
    finally:
        session.close()


def report(arguments: argparse.Namespace) -> None:
    from sonotherm.cli.output import say
    from sonotherm.pipeline import paths
    from sonotherm.pipeline.plan import Plan
    from sonotherm.stages.reports import export_for_paper

    subjects = _subject_names(arguments)
    plan = Plan(arguments.workspace, subjects)
    names = subjects or list(plan.subjects.nodes)
    if behind := [name for name in names if name in plan.reasons]:
        raise InputError(f"{behind[0]} is out of date: {plan.reasons[behind[0]][0]}. Use `sonotherm run` first.")
    figures, tables = arguments.figures or [], arguments.tables or []
    if not figures and not tables:
        figures, tables = ["pdf", "svg"], ["csv", "xlsx", "latex"]
    for name in names:
        count = export_for_paper(arguments.workspace.resolve(), plan.graph, name, figures, tables)
        say(f"{name}: {count} files under {(arguments.workspace / paths.page(name)).parent}")


def _subject_names(arguments: argparse.Namespace) -> list[str]:
    """A shell completes a subject to `data/raw/<subject>/`."""
    return [Path(name).name for name in arguments.subjects]
