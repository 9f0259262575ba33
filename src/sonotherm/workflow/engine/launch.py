"""Running Snakemake inside this process, which saves starting Python again."""

import contextlib
import gc
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TextIO

from sonotherm.errors import InputError
from sonotherm.processes import OBJECTS_BETWEEN_COLLECTIONS
from sonotherm.workflow.engine.workers import quick_imports
from sonotherm.workspace import paths

_INFORMING = ("-n", "-h", "--dry", "--lint", "--list", "--dag", "--rulegraph", "--summary", "--help", "--version")


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def only_informs(extra: Sequence[str]) -> bool:
    """Whether these arguments ask Snakemake for an answer rather than for a run."""
    return any(word.startswith(_INFORMING) for word in extra)


def profile_folder(workspace: Path, name: str) -> Path:
    """The workspace's own profile of that name, a folder, or the bundled one."""
    for folder in (workspace / "profiles" / name, Path(name), paths.bundled() / "profiles" / name):
        if (folder / "config.yaml").is_file():
            return folder.resolve()
    raise InputError(f"There is no profile {name!r}. Give `slurm`, or a folder that contains a config.yaml.")


def run_snakemake(workspace: Path, cores: int, profile: Path | None, extra: Sequence[str], log: TextIO | None) -> bool:
    """Whether it succeeded. Its output goes to `log`, if there is one."""
    with quick_imports():
        from snakemake.cli import main

    root = paths.bundled()
    arguments = ["--snakefile", str(root / "Snakefile"), "--workflow-profile", str(root / "profiles/default")]
    if profile:
        arguments += ["--profile", str(profile), "--local-cores", str(cores)]
    else:
        arguments += ["--cores", str(cores)]
    with contextlib.ExitStack() as stack:
        stack.enter_context(contextlib.chdir(workspace))
        if log:
            stack.enter_context(contextlib.redirect_stdout(log))
            stack.enter_context(contextlib.redirect_stderr(log))
        stack.callback(gc.set_threshold, *gc.get_threshold())
        gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
        # Snakemake reads sys.argv as well as the list that it is given.
        stack.callback(setattr, sys, "argv", sys.argv)
        sys.argv = ["snakemake", *arguments, *extra]
        try:
            main(sys.argv[1:])
        except SystemExit as stop:
            return not stop.code
    return True
