"""`init`, `run`, `report` and `snakefile`."""

import argparse
import contextlib
import shlex
from pathlib import Path
from typing import Any

from sonotherm.cli.options import add_command, positive_integer
from sonotherm.errors import InputError
from sonotherm.workspace import paths


def register(commands: Any) -> None:
    """Add this module's commands to the parser."""
    parser = add_command(commands, "init", "make a workspace; never overwrites", init, looks_upward=False)
    parser.add_argument("folder", type=Path, nargs="?", metavar="DIR", help="default: the workspace")
    parser.add_argument("--example", action="store_true", help="add the bundled data")

    parser = add_command(commands, "run", "fit what is out of date, and write the reports", run)
    parser.add_argument("subjects", nargs="*", metavar="SUBJECT", help="these, and what they need; default: all")
    parser.add_argument("--cores", "-c", type=positive_integer, metavar="N", help="default: all")
    parser.add_argument("--dry-run", "-n", action="store_true", help="say what would run, and why")
    parser.add_argument("--profile", metavar="NAME", help="run on a cluster: `slurm`, or a Snakemake profile's folder")
    parser.add_argument("--verbose", "-v", action="store_true", help="show Snakemake's own output")
    parser.epilog = "Arguments after -- go to Snakemake."

    parser = add_command(commands, "report", "write a report's figures, tables and references for a paper", report)
    parser.add_argument("subjects", nargs="*", metavar="SUBJECT", help="default: all")
    parser.add_argument("--figures", nargs="+", choices=["pdf", "svg"], help="at the width of a journal's column")
    parser.add_argument("--tables", nargs="+", choices=["csv", "xlsx", "latex"])
    parser.epilog = "With neither option, it writes every format."

    summary = "print the path of the Snakefile, for running `snakemake` yourself"
    add_command(commands, "snakefile", summary, print_snakefile)


def init(arguments: argparse.Namespace) -> None:
    """Make a workspace, and say what to do next."""
    from sonotherm.workspace.creation import create_workspace

    folder = arguments.workspace / (arguments.folder or "")
    kept = create_workspace(folder, arguments.example)
    print(f"The workspace is {folder.resolve()}." + (f" {len(kept)} existing files were kept." if kept else ""))
    if not arguments.example:
        print(f"Put each liquid's measurements in {folder / 'data/raw'}/<liquid>/.")
    print(f"Next: sonotherm run --workspace {shlex.quote(str(folder))}")


def run(arguments: argparse.Namespace) -> int:
    """Build what is out of date, or say what that would be. Return the exit code."""
    from sonotherm.cli import progress, run_summary
    from sonotherm.substance import lookups
    from sonotherm.workflow.engine import launch, workers
    from sonotherm.workflow.engine.cluster import run_on_cluster
    from sonotherm.workflow.engine.forecast import forecast
    from sonotherm.workflow.engine.profile import profile_folder
    from sonotherm.workflow.engine.session import Session

    passed_on = arguments.snakemake_args
    choice, options = launch.split_options(passed_on)
    cores = arguments.cores or workers.available_cores()
    command_line = [*launch.default_arguments(cores), *passed_on]
    profile = arguments.profile and profile_folder(arguments.workspace, arguments.profile)
    informs = launch.only_informs(options)
    with contextlib.ExitStack() as stack:
        session = Session(arguments.workspace, _subject_names(arguments), locked=not (arguments.dry_run or informs))
        stack.callback(session.close)
        if informs:
            return 0 if launch.run_command_line(session.workspace, command_line, None) else 1
        # Snakemake's own options, such as --forceall, must see every subject.
        if not (choice or (options and not profile)):
            session.planned = session.audit.unsettled
        if arguments.dry_run:
            return run_summary.print_plan(forecast(session, verbose=arguments.verbose, **choice))
        stack.enter_context(lookups.kept_in(session.workspace / paths.LOOKUPS))
        if not profile and session.audit.unsettled:
            workers.warm_up()
        session.require_writable()
        before = run_summary.versions(session)
        log = None
        (session.workspace / paths.LOGS).mkdir(exist_ok=True)
        if not arguments.verbose:
            log = stack.enter_context((session.workspace / paths.SNAKEMAKE_LOG).open("w", 1, encoding="utf-8"))
        expected = session.selected if choice else session.audit.unsettled
        with progress.shown(session, expected, enabled=not arguments.verbose):
            if profile:
                succeeded = run_on_cluster(session, profile, options, log, **choice)
            elif options:
                succeeded = launch.run_command_line(session.workspace, command_line, log)
            else:
                # One more job waits at the workers, so that none of them is idle while Snakemake chooses the next.
                session.workers = cores
                succeeded = launch.build(session, cores + 1, log, **choice)
        return run_summary.print_outcome(session, before, succeeded, arguments.verbose)


def print_snakefile(arguments: argparse.Namespace) -> None:
    """Print the path of the workflow's Snakefile."""
    from sonotherm.workflow.engine.launch import snakefile

    print(snakefile())


def report(arguments: argparse.Namespace) -> None:
    """Write the files for a paper beside the pages of subjects that are up to date."""
    from sonotherm.cli.output import remark, say
    from sonotherm.workflow.engine.forecast import forecast
    from sonotherm.workflow.engine.session import Session
    from sonotherm.workflow.jobs.job import Job
    from sonotherm.workflow.jobs.reports import export_for_paper

    figures, tables = arguments.figures or [], arguments.tables or []
    if not figures and not tables:
        figures = ["pdf", "svg"]
        tables = ["csv", "xlsx", "latex"]
    subjects = _subject_names(arguments)
    with contextlib.closing(Session(arguments.workspace, subjects, locked=True)) as session:
        names = subjects or session.selected
        session.planned = session.audit.unsettled
        if not session.planned.isdisjoint(names):
            due = forecast(session)
            if name := next((name for name in names if name in due.steps), None):
                raise InputError(f"{name} is out of date: {due.reasons(name)[0]}. Use `sonotherm run` first.")
        for name in names:
            page = session.audit.receipts(name)["page"]
            job = Job("page", session.workspace, session.config, name, page.inputs, page.outputs)
            written, remarks = export_for_paper(job, figures, tables)
            folder = (arguments.workspace / paths.page(name)).parent
            remark(f"{name}: {text}" for text in remarks)
            say(f"{name}: {len(written)} files under {folder}")
            for path in (path for path in written if path.startswith("paper/") and path.endswith(".pdf")):
                say(f"  {folder / path}")


def _subject_names(arguments: argparse.Namespace) -> list[str]:
    """A shell completes a subject to `data/raw/<subject>/`."""
    return [Path(name).name for name in arguments.subjects]
