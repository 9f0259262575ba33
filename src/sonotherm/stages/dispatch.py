"""Running a stage so that a fault in one subject becomes that subject's result, and stops no other."""

import traceback
import uuid
import warnings
from collections.abc import Callable
from dataclasses import replace
from typing import TextIO, TypeVar

from sonotherm.errors import SonothermError
from sonotherm.liquid import STEPS
from sonotherm.pipeline import paths
from sonotherm.pipeline.job import Job
from sonotherm.report.html import copy_asset
from sonotherm.stages import fits, reports
from sonotherm.stages.artifact import Artifact
from sonotherm.stages.inputs import Inputs

Result = TypeVar("Result")
_STAGES: dict[str, Callable[[Inputs], Artifact]] = {
    "read": fits.read,
    **dict.fromkeys(STEPS, fits.liquid_step),
    "mixture": fits.mixture,
    "series": fits.series,
    "register": fits.register,
    "predict": fits.predict,
    "compare": reports.compare,
}


def run_stage(job: Job) -> None:
    running = job.workspace / paths.RUNNING / uuid.uuid4().hex
    running.parent.mkdir(parents=True, exist_ok=True)
    running.write_text(f"{job.subject} {job.stage}".strip(), "utf-8")
    try:
        with job.log.open("w", encoding="utf-8") as log, warnings.catch_warnings(record=True) as caught:
            _run(Inputs(job), log)
            log.writelines(f"{warning}\n" for warning in caught)
    finally:
        running.unlink(missing_ok=True)


def _run(given: Inputs, log: TextIO) -> None:
    job = given.job
    if job.stage == "index":
        return reports.index(given)
    if job.stage == "plotting_library":
        return copy_asset(job.output)
    # Until its page is written, the subject has no finished build.
    (job.workspace / paths.record(job.subject)).unlink(missing_ok=True)
    if job.stage == "page":
        if error := _attempt(reports.page, given, log):
            reports.failed_page(given, error)
        return None
    outcome = _attempt(_STAGES[job.stage], given, log)
    artifact = Artifact(error=outcome) if isinstance(outcome, str) else outcome
    log.writelines(f"{notice}\n" for notice in artifact.notices)
    return replace(artifact, notices=list(dict.fromkeys(given.notices + artifact.notices))).write(job.output)


def _attempt(stage: Callable[[Inputs], Result], given: Inputs, log: TextIO) -> Result | str:
    """The stage's result, or the message of its error or of an earlier one."""
    if given.error:
        return given.error
    root = given.job.workspace
    try:
        return stage(given)
    except SonothermError as error:
        log.write(f"{error}\n")
        # A report may be sent to others, and should not show where the workspace is.
        return str(error).replace(str(root / "_")[:-1], "")
    except OSError:
        raise  # A full disk is no fault of this subject.
    except Exception as error:
        traceback.print_exc(file=log)
        return (
            f"The stage `{given.job.stage}` met a case that it cannot handle ({type(error).__name__}: {error}). "
            f"Check the data with `sonotherm inspect`, and report the fault with {given.job.log.relative_to(root)}."
        )
