"""Whether a subject's newest sets still follow from its raw files and settings."""

from functools import cached_property
from pathlib import Path

from sonotherm.config.loading import load_config
from sonotherm.config.schema import Config
from sonotherm.errors import InputError
from sonotherm.workspace import digests, paths
from sonotherm.workspace.summary import read_summary

_REASONS_SHOWN = 3
_REMEDY = "Use `sonotherm run` to update it."


class Currency:
    """Tells whether the sets of a workspace still follow from its data and settings.

    It compares digests with those of the last build, and reads no measurement, so that it is quick.
    """

    def __init__(self, workspace: Path) -> None:
        self._workspace = workspace

    @cached_property
    def _config(self) -> Config:
        return load_config(self._workspace)

    def notice(self, subject: str, model: str, version: int, digest: str | None = None) -> str | None:
        """Return a sentence that says why the newest version of a set may be out of date, or None if it is current."""
        ref = f"{subject}/{model}@{version}"
        summary = read_summary(self._workspace, subject)
        if not (summary or (self._workspace / paths.RAW).is_dir()):
            return None  # A registry that was copied here alone has no data to disagree with.
        try:
            if not summary:
                return f"{ref} may be out of date: {self._why_unknown(subject)}"
            changes = digests.changes_since(self._workspace, self._config, summary.basis)
        except InputError as error:
            return f"{ref} may be out of date: the settings cannot be read. {error}"
        reasons = [text if name == subject else f"in {name}, {text}" for name in changes for text in changes[name]]
        if reasons:
            more = [f"and {len(reasons) - _REASONS_SHOWN} more"] if len(reasons) > _REASONS_SHOWN else []
            return f"{ref} may be out of date: {'; '.join(reasons[:_REASONS_SHOWN] + more)}. {_REMEDY}"
        if summary.error or (summary.failures and model not in summary.sets):
            return f"{ref} may be out of date: the last run failed for {subject}. `sonotherm run` gives the cause."
        if model not in summary.sets:
            return f"{ref} is out of date: the present data no longer give this set."
        if summary.sets[model] != version:
            return f"{ref} may be out of date: the last finished run gave version {summary.sets[model]}. {_REMEDY}"
        if digest and digest != summary.digests.get(model, digest):
            return (
                f"{ref} may be out of date: its file is not the one that the last run gave, as after a merge of two "
                f"branches. {_REMEDY}"
            )
        return None

    def _why_unknown(self, subject: str) -> str:
        is_listed = subject in self._config.series or self._config.series_of(subject)
        if is_listed or (self._workspace / paths.RAW / subject).is_dir():
            return f"{paths.PROCESSED}/ has no record of its last run. Use `sonotherm run` to check it."
        return f"the folder {paths.RAW}/{subject} was removed or renamed."
