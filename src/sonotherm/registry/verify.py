"""Checking that nothing in a registry has been altered or lost."""

from pathlib import Path

from sonotherm.errors import RegistryError
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.registry import check_values, layout, yaml_file


def verify(workspace: Path) -> tuple[int, list[str]]:
    """Check every file of the registry. Return the number of files, and a message for each fault."""
    faults = []
    count = 0
    sets: dict[str, tuple[Path, str | None, list[dict[str, str]]]] = {}
    for subject in layout.subjects(workspace):
        for model, newest in layout.newest_versions(workspace, subject).items():
            present = layout.versions(workspace, subject, model)
            if gap := next((expected for expected, version in enumerate(present, 1) if version != expected), None):
                path = layout.set_path(workspace, subject, model, gap)
                faults.append(f"{path} is missing, though version {newest} exists. Restore it.")
            for version in present:
                path = layout.set_path(workspace, subject, model, version)
                count = count + 1
                try:
                    coefficient_set = _checked(path, f"{subject}/{model}@{version}")
                    sets[coefficient_set.ref] = path, coefficient_set.digest, coefficient_set.provenance.built_on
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
    coefficient_set = yaml_file.read(path)
    if coefficient_set.ref != expected_ref:
        raise RegistryError(f"{path} holds {coefficient_set.ref}. It was moved or renamed: put it back.")
    try:
        missed = check_values.missed(coefficient_set)
    except (KeyError, ValueError, TypeError, IndexError):
        missed = ["any column, as it cannot be evaluated"]
    if missed:
        raise RegistryError(
            f"{path} does not reproduce its check values of {', '.join(missed)}. Restore it from version "
            "control or a backup."
        )
    return coefficient_set
