"""Adding a version to the registry, if and only if something really changed."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

import numpy as np

from sonotherm.errors import RegistryError
from sonotherm.files import write_new
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import sample
from sonotherm.registry import layout, yaml_file
from sonotherm.registry.changes import changed_inputs, same_range
from sonotherm.workspace.access import require_writable

# Results agree if they differ by less than this share of a column's largest value. That is far above the
# differences between processors, and far below any measurement.
_TOLERANCE = {col.DENSITY: 5e-7, col.SOUND: 2e-6}
_DERIVED_TOLERANCE = 1e-4
_UNCERTAINTY_TOLERANCE = 0.1
# Integration over a narrow range magnifies rounding beyond that, so they also agree within this share of their standard
# uncertainty.
_NEGLIGIBLE_SHARE = 0.05


def register(workspace: Path, drafts: Iterable[CoefficientSet]) -> list[CoefficientSet]:
    """Store each draft that differs from the newest version, and return the stored set for each draft.

    A draft must come after those that it is built on.
    """
    stored: dict[str, CoefficientSet] = {}
    files = {}
    for draft in drafts:
        parents = [
            {"ref": parent.ref, "digest": parent.digest} if (parent := stored.get(link["ref"])) else link
            for link in draft.provenance.built_on
        ]
        linked = replace(draft, provenance=replace(draft.provenance, built_on=parents))
        latest = max(layout.versions(workspace, draft.subject, draft.name), default=0)
        newest = _read_newest(layout.set_path(workspace, draft.subject, draft.name, latest)) if latest else None
        if newest and not changed_inputs(newest, linked) and same_results(newest, linked):
            stored[draft.ref] = newest
        else:
            path = layout.set_path(workspace, draft.subject, draft.name, latest + 1)
            stored[draft.ref], files[path] = yaml_file.seal(linked, latest + 1)
    require_writable(workspace, [path.parent.relative_to(workspace) for path in files])
    for path, text in files.items():
        write_new(path, text, durable=True)
    return list(stored.values())


def same_results(old: CoefficientSet, new: CoefficientSet) -> bool:
    """Tell whether two sets have the same columns and range, and nearly the same values and uncertainties."""
    if old.columns != new.columns or not same_range(old.range, new.range):
        return False
    if old.measured.keys() != new.measured.keys():
        return False
    if not all(same_range(limits, new.measured[name]) for name, limits in old.measured.items()):
        return False
    assert old.uncertainty and new.uncertainty
    for names, limits in [(new.columns, new.range), *(([k], v) for k, v in new.range.by_column.items())]:
        states = sample(limits, 4, 3)
        before, after = old.model.evaluate(states), new.model.evaluate(states)
        u_before = old.uncertainty.standard(old.model, states)
        u_after = new.uncertainty.standard(new.model, states)
        for name in (name for name in names if new.range.of(name) is limits):
            allowed = _TOLERANCE.get(name, _DERIVED_TOLERANCE) * np.abs(before[name]).max()
            if not (
                np.abs(after[name] - before[name]) <= np.maximum(allowed, _NEGLIGIBLE_SHARE * u_before[name])
            ).all():
                return False
            if not np.allclose(u_after[name], u_before[name], rtol=_UNCERTAINTY_TOLERANCE, atol=allowed):
                return False
    return True


def _read_newest(path: Path) -> CoefficientSet:
    try:
        return yaml_file.read(path)
    except RegistryError as error:
        raise RegistryError(f"{error} No version can be added after it until then.") from None
