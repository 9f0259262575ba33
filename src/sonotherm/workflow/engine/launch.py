"""Running Snakemake inside this process: by its API, or by its command line where the user gives options for it."""

import argparse
import contextlib
import runpy
import shutil
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, TextIO

from sonotherm.workflow.engine.session import Session
from sonotherm.workspace import paths

_INFORMING = ("-n", "-h", "--dry", "--lint", "--list", "--dag", "--rulegraph", "--summary", "--help", "--version")
# After each job Snakemake weighs the ready ones. With all of them, its time would grow with the square of their number.
_JOBS_WEIGHED = 8
_LARGEST_CHECKSUMMED_FILE = 10**10


def snakefile() -> Path:
    """Return the path of the workflow's Snakefile, in the checkout or in the installed package."""
    return paths.bundled() / "Snakefile"


def only_informs(options: Sequence[str]) -> bool:
    """Return whether these options ask Snakemake for an answer rather than for a run."""
    return any(word.startswith(_INFORMING) for word in options)


def split_options(options: Sequence[str]) -> tuple[dict[str, Any], list[str]]:
    """Separate Snakemake's options that choose the jobs, as keywords of its `DAGSettings`, from all the others."""
    parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False, argument_default=argparse.SUPPRESS)
    parser.add_argument("--forceall", "-F", action="store_true")
    for names in (("--forcerun", "-R"), ("--until", "-U"), ("--omit-from", "-O")):
        parser.add_argument(*names, nargs="*")
    choice, others = parser.parse_known_args(options)
    return vars(choice), others


def build(session: Session, cores: int, log: TextIO | None, **choice: Any) -> bool:
    """Run the jobs that are due on this machine, and return whether Snakemake succeeded.

    `choice` holds keywords of Snakemake's `DAGSettings`, such as `targets`. Its output goes to `log`, if there is one.
    """
    return _call_api(session, "local", cores, log, choice) is not None


def files_due(session: Session, log: TextIO | None, **choice: Any) -> set[str] | None:
    """Return the outputs that `build` would write, or None if Snakemake cannot plan the run."""
    return _call_api(session, "dryrun", 1, log, choice)


def run_command_line(workspace: Path, arguments: Sequence[str], log: TextIO | None) -> bool:
    """Do what `python -m snakemake` does with these arguments in the workspace, and return whether it succeeded."""
    with contextlib.chdir(workspace), _output_to(log):
        own_arguments, sys.argv = sys.argv, ["snakemake", *arguments]
        try:
            runpy.run_module("snakemake", run_name="__main__")
        except SystemExit as stop:
            return not stop.code
        finally:
            sys.argv = own_arguments
    return True


def default_arguments(cores: int) -> list[str]:
    """Return the command line for the workflow, with the profile that plain `snakemake` finds by itself."""
    profile = paths.bundled() / "profiles/default"
    return ["--snakefile", str(snakefile()), "--workflow-profile", str(profile), "--cores", str(cores)]


def _call_api(
    session: Session, executor: str, cores: int, log: TextIO | None, choice: dict[str, Any]
) -> set[str] | None:
    """The settings are those of profiles/default. Unlike the command line, the API sets no limit on jobs per second."""
    from snakemake.api import SnakemakeApi
    from snakemake.scheduling.greedy import SchedulerSettings
    from snakemake.settings import types as settings

    dag_settings = settings.DAGSettings(
        rerun_triggers={settings.RerunTrigger.MTIME, settings.RerunTrigger.PARAMS},
        max_checksum_file_size=_LARGEST_CHECKSUMMED_FILE,
        **choice,
    )
    output_settings = settings.OutputSettings(dryrun=executor == "dryrun", enable_file_logging=False)
    outputs: list[str] = []

    def execute() -> None:
        workflow = api.workflow(settings.ResourceSettings(cores=cores), snakefile=snakefile())
        workflow.dag(dag_settings).execute_workflow(
            executor,
            execution_settings=settings.ExecutionSettings(
                use_threads=True, keep_going=True, lock=False, ignore_incomplete=True
            ),
            scheduling_settings=settings.SchedulingSettings(scheduler="greedy", subsample=max(_JOBS_WEIGHED, cores)),
            scheduler_settings=SchedulerSettings(),
            updated_files=outputs,
        )

    with contextlib.chdir(session.workspace), _output_to(log), SnakemakeApi(output_settings) as api:
        try:
            try:
                execute()
            except UnicodeDecodeError:
                # Snakemake passes over a damaged record of its own, unless that is not even text.
                shutil.rmtree(".snakemake/metadata", ignore_errors=True)
                execute()
        except Exception as error:
            api.print_exception(error)
            return None
    return set(map(str, outputs))


@contextlib.contextmanager
def _output_to(log: TextIO | None) -> Iterator[None]:
    with contextlib.redirect_stdout(log or sys.stdout), contextlib.redirect_stderr(log or sys.stderr):
        yield
