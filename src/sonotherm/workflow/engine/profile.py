"""A cluster's Snakemake profile, and the limits that it sets on a submission."""

import argparse
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from sonotherm.errors import InputError
from sonotherm.workspace import paths


@dataclass(frozen=True)
class Limits:
    """The most subjects and cores in a submission, the memory for each core, and the minutes for each step.

    A resource is None if the profile gives no whole number for it. Snakemake then applies it to the whole submission.
    """

    subjects: int
    cores: int
    mem_mb: int | None
    minutes: int | None
    minutes_by_rule: dict[str, int]


def profile_folder(workspace: Path, name: str) -> Path:
    """Return the workspace's own profile of that name, or else that folder, or else the bundled profile."""
    for folder in (workspace / "profiles" / name, Path(name), paths.bundled() / "profiles" / name):
        if (folder / "config.yaml").is_file():
            return folder.resolve()
    raise InputError(f"There is no profile {name!r}. Give `slurm`, or a folder that contains a config.yaml.")


def read_limits(profile: Path, options: Sequence[str]) -> Limits:
    """Return the limits in a profile. As in Snakemake, each of the `options` replaces the profile's entry."""
    parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    parser.add_argument("--cores", "-c")
    for name in ("--group-components", "--default-resources", "--set-resources"):
        parser.add_argument(name, nargs="*")
    try:
        entries = yaml.safe_load((profile / "config.yaml").read_bytes()) or {}
    except yaml.YAMLError as error:
        raise InputError(f"{profile / 'config.yaml'} is not valid YAML: {error}") from None
    parser.set_defaults(**{key.replace("-", "_"): value for key, value in entries.items()})
    given = parser.parse_known_args(options)[0]
    resources = _whole_numbers(given.default_resources)
    by_rule = _whole_numbers(given.set_resources)
    return Limits(
        subjects=_whole_numbers(given.group_components).get("subjects", 1),
        cores=_whole_numbers({"cores": given.cores}).get("cores", 1),
        mem_mb=resources.get("mem_mb"),
        minutes=resources.get("runtime"),
        minutes_by_rule={key.removesuffix(":runtime"): n for key, n in by_rule.items() if key.endswith(":runtime")},
    )


def _whole_numbers(entry: Any, prefix: str = "") -> dict[str, int]:
    """Snakemake takes `{mixture: {runtime: 10}}` or `[mixture:runtime=10]`. Both give the key `mixture:runtime`."""
    if not isinstance(entry, dict):
        words = entry.split() if isinstance(entry, str) else entry or []
        entry = dict(word.partition("=")[::2] for word in words)
    numbers: dict[str, int] = {}
    for key, value in entry.items():
        if isinstance(value, dict):
            numbers |= _whole_numbers(value, f"{key}:")
        elif str(value).isdecimal() and int(value):
            numbers[prefix + key] = int(value)
    return numbers
