"""Checking that nothing in a registry has been altered or lost."""

from pathlib import Path

from sonotherm.errors import RegistryError
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.registry import check_values, layout, yaml_file


def verify(workspace: Path) -> tuple[int, list[str]]:
    """The number of files checked, and a message for each fault."""
    faults, count = [], 0
    sets: dict[str, tuple[Path, str | None, list[dict[str, str]]]] = {}
    for subject in layout.subjects(workspace):
        for model, newest in layout.newest_versions(workspace, subject).items():
            present = layout.versions(workspace, subject, model)
            if gap := next((expected for expected, found in enumerate(present, 1) if found != expected), None):
                path = layout.set_path(workspace, subject, model, gap)
                faults.append(f"{path} is missing, though version {newest} exists. Restore it.")
            for version in present:
                path, count = layout.set_path(workspace, subject, model, version), count + 1
                try:
                    one = _checked(path, f"{subject}/{model}@{version}")
                    sets[one.ref] = path, one.digest, one.provenance.built_on
                except RegistryError as error:
                    faults.append(str(error))
    for path, _, links in sets.values():
        for link in links:
            # An absent parent is no fault: a set stands alone, and may have been copied here alone.
            if link["ref"] in sets and sets[link["ref"]][1] != link["digest"]:
                faults.append(
                    f"{path} was built on another {link['ref']} than {sets[link['ref']][0]}. "
                    "Restore that file from version control or a backup."
                )
    return count, faults


def _checked(path: Path, expected_ref: str) -> CoefficientSet:
    one = yaml_file.read(path)
    if one.ref != expected_ref:
        raise RegistryError(f"{path} holds {one.ref}. It was moved or renamed: put it back.")
    try:
        missed = check_values.missed(one)
    except (KeyError, ValueError, TypeError, IndexError):
        missed = ["any column, as it cannot be evaluated"]
    if missed:
        raise RegistryError(
            f"{path} does not reproduce its check values of {', '.join(missed)}. Restore it from version "
            "control or a backup."
        )
    return one
