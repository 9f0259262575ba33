"""`init`, `run` and `report`."""

import argparse
import contextlib
import io
import shlex
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sonotherm.cli.options import add_command, positive_integer
from sonotherm.errors import InputError, SonothermError
from sonotherm.workspace import paths

if TYPE_CHECKING:
    from sonotherm.workflow.engine.session import Session


def register(commands: Any) -> None:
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


def init(arguments: argparse.Namespace) -> None:
    from sonotherm.workspace.creation import create_workspace

    folder = arguments.workspace / (arguments.folder or "")
    kept = create_workspace(folder, arguments.example)
    print(f"The workspace is {folder.resolve()}." + (f" {len(kept)} existing files were kept." if kept else ""))
    if not arguments.example:
        print(f"Put each liquid's measurements in {folder / 'data/raw'}/<liquid>/.")
    print(f"Next: sonotherm run --workspace {shlex.quote(str(folder))}")


def run(arguments: argparse.Namespace) -> int:
    from sonotherm.cli import progress, run_summary
    from sonotherm.substance import lookups
    from sonotherm.workflow.engine import launch, workers
    from sonotherm.workflow.engine.session import Session

    extra = arguments.snakemake_args
    cores = arguments.cores or launch.available_cores()
    profile = arguments.profile and launch.profile_folder(arguments.workspace, arguments.profile)
    informs = launch.only_informs(extra)
    with contextlib.ExitStack() as stack:
        # Snakemake's own options, such as --forceall, must see every subject.
        is_run = not (arguments.dry_run or informs)
        session = Session(arguments.workspace, _subject_names(arguments), locked=is_run, spares_settled=not extra)
        stack.callback(session.close)
        if informs:
            return 0 if launch.run_snakemake(session.workspace, cores, profile, extra, None) else 1
        if arguments.dry_run:
            _plan(session, extra, arguments.verbose)
            return run_summary.print_plan(session)
        stack.enter_context(lookups.kept_in(session.workspace / paths.LOOKUPS))
        if not profile and session.unsettled:
            workers.warm_up()
        session.require_writable()
        before = run_summary.versions(session)
        log = None
        (session.workspace / paths.LOGS).mkdir(exist_ok=True)
        if not arguments.verbose:
            log = stack.enter_context((session.workspace / paths.SNAKEMAKE_LOG).open("w", 1, encoding="utf-8"))
        if not (profile or extra):
            # One more job waits at the workers, so that none of them is idle while Snakemake chooses the next.
            session.workers = cores
            cores += 1
        with progress.shown(session, enabled=not arguments.verbose):
            succeeded = launch.run_snakemake(session.workspace, cores, profile, extra, log)
        return run_summary.print_outcome(session, before, succeeded, arguments.verbose)


def report(arguments: argparse.Namespace) -> None:
    from sonotherm.cli.output import remark, say
    from sonotherm.workflow.engine.session import Session
    from sonotherm.workflow.jobs.job import Job
    from sonotherm.workflow.jobs.reports import export_for_paper

    figures, tables = arguments.figures or [], arguments.tables or []
    if not figures and not tables:
        figures = ["pdf", "svg"]
        tables = ["csv", "xlsx", "latex"]
    subjects = _subject_names(arguments)
    with contextlib.closing(Session(arguments.workspace, subjects, locked=True)) as session:
        _plan(session)
        names = subjects or session.selected
        pending = session.jobs()
        if name := next((name for name in names if name in pending), None):
            reason = session.reasons(name, pending[name])[0]
            raise InputError(f"{name} is out of date: {reason}. Use `sonotherm run` first.")
        pages = {job.wildcards.subject: job for job in session.workflow.dag.jobs if job.rule.name == "page"}
        for name in names:
            job = Job.of("page", session.workspace, session.config, name, pages[name].input, pages[name].output)
            written, remarks = export_for_paper(job, figures, tables)
            folder = (arguments.workspace / paths.page(name)).parent
            remark(f"{name}: {text}" for text in remarks)
            say(f"{name}: {len(written)} files under {folder}")
            for path in (path for path in written if path.startswith("paper/") and path.endswith(".pdf")):
                say(f"  {folder / path}")


def _plan(session: "Session", extra: Sequence[str] = (), verbose: bool = False) -> None:
    """Has Snakemake decide what would run."""
    from sonotherm.cli.run_summary import error_lines
    from sonotherm.workflow.engine.launch import run_snakemake

    log = io.StringIO()
    if not run_snakemake(session.workspace, 1, None, ["--dry-run", *extra], None if verbose else log):
        raise SonothermError("\n".join(["Snakemake could not plan the run.", *error_lines(log.getvalue())]))


def _subject_names(arguments: argparse.Namespace) -> list[str]:
    """A shell completes a subject to `data/raw/<subject>/`."""
    return [Path(name).name for name in arguments.subjects]
