"""A subject's measurements as ThermoML, straight from its raw files."""

from pathlib import Path

from sonotherm.config.loading import load_config
from sonotherm.errors import InputError
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output.export.as_measured import as_measured, for_an_archive, own_rows
from sonotherm.output.export.thermoml import as_thermoml
from sonotherm.workflow.engine.scratch import scratch_copy
from sonotherm.workspace import paths


def thermoml_of(workspace: Path, subject: str, derived: CoefficientSet | None) -> tuple[str, list[str]]:
    """Return the file's text, and notices. It has this work's values if `this_work` is set, and else all values."""
    paths.require_workspace(workspace)
    config = load_config(workspace)
    owners = list(config.series[subject].members) if subject in config.series else [subject]
    has_authors = any(config.for_subject(name).this_work for name in owners)
    with scratch_copy(workspace) as scratch:
        artifacts = scratch.build(config, owners, "measurements")
    measured = {}
    for name, read in artifacts.items():
        if read.error:
            raise InputError(read.error)
        if len(rows := own_rows(name, read.rows, config) if has_authors else read.rows):
            measured[name] = as_measured(name, rows, config)
    archived, notices = for_an_archive(measured)
    if not archived:
        raise InputError(
            f"`this_work` names no value of {subject}. Correct its patterns in config/config.yaml."
            if has_authors and not measured
            else f"{subject} has no measurements to write. They belong in {paths.RAW}/<subject>/."
        )
    if not has_authors and sum(rows["source"].nunique() for rows in archived.values()) > 1:
        notices.append("The file has the values of every source. For yours alone, set `this_work` in the config.")
    return as_thermoml(archived, config, config.for_subject(subject).paper, derived), notices
