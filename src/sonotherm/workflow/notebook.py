"""Reading a file and fitting a DataFrame, with no workspace."""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd
from pydantic import ValidationError

from sonotherm.config.loading import explain
from sonotherm.config.schema import SubjectSettings
from sonotherm.errors import FitError, InputError, NotEnoughData
from sonotherm.methods.liquid.chain import fit_liquid
from sonotherm.methods.mixture.related import Related
from sonotherm.methods.mixture_sets import fit_mixture
from sonotherm.methods.shared.subject import planned_subject
from sonotherm.models.coefficient_set import CoefficientSet, warnings_of
from sonotherm.models.provenance import Entry
from sonotherm.names import components_of
from sonotherm.reading.canonical import canonical_table
from sonotherm.reading.duplicates import mark_duplicates
from sonotherm.reading.frame import read_frame
from sonotherm.reading.preparation.raw_file import read_raw_file
from sonotherm.reading.table import composition_columns
from sonotherm.substance import MOLAR_MASS, Substance


@dataclass(frozen=True)
class _Compounds:
    """For the molar columns of a set that `fit` returns. The settings are those of `subject` alone."""

    subject: str
    settings: SubjectSettings

    def molar_mass(self, name: str) -> Entry:
        """Return a compound's molar mass with its source, or raise `InputError` if it is not known."""
        substance = Substance(name, self.settings if name == self.subject else SubjectSettings())
        if entry := substance.record(MOLAR_MASS).get(MOLAR_MASS):
            return entry
        remedy = f"Give `fit` the compound's `name`, or settings={{{MOLAR_MASS!r}: ...}}."
        raise InputError(
            f"Molar columns need the molar mass of {name}, which is not known. "
            + (remedy if name == self.subject else "Name that component by its chemical name or CAS number.")
        )

    def members(self, series: CoefficientSet) -> Mapping[int, str]:
        """Raise `InputError`, since only a workspace knows the members of a series."""
        raise InputError(f"{series.ref} is a series. Load it from its workspace.")


def read(path: str | PathLike[str], name: str | None = None) -> pd.DataFrame:
    """The measurements in a raw file of any format, as the DataFrame that `fit` takes.

    It has a row for each point, in the units that the columns name. `name` is the liquid's or the mixture's, for a
    file that holds several, or that gives mass fractions. Under a workspace's `data/raw/`, the folder gives the name,
    and the config says how to read the file. The reader's notices come as `UserWarning`.
    """
    if not isinstance(path, str | PathLike):
        raise InputError(f"Give `read` the path of one file, not {type(path).__name__}.")
    reading = read_raw_file(Path(path).expanduser(), name)
    for message in [*reading.notices, *mark_duplicates(reading.table)]:
        warnings.warn(message, stacklevel=2)
    # Tables that are joined must keep their sources apart, also those that are named after their files.
    return canonical_table(reading.table, always=("source",))


def fit(
    measurements: pd.DataFrame, name: str | None = None, settings: Mapping[str, Any] | None = None
) -> dict[str, CoefficientSet]:
    """Fit every model that the measurements allow, with the code that the workflow runs.

    `measurements` has the columns of a raw file: `T_K`, `p_MPa`, and any of the properties, with NaN where
    one was not measured. `name` is the liquid's, for its molar mass and critical temperature. A table with
    `x_` columns is a mixture. `settings` takes the keys of a subject's entry in the config.

    Returns the sets by model name, such as `"surface"`. What the data lack, and a step that failed, are told in a
    `UserWarning`. If there is no model at all, `SonothermError` is raised.
    """
    try:
        chosen = SubjectSettings.model_validate(settings or {})
    except ValidationError as error:
        raise InputError(explain(error, "settings")) from None
    reading = read_frame(measurements, name)
    name = name or "+".join(dict.fromkeys(c[2:] for c in composition_columns(reading.table))) or "unnamed-liquid"
    components = [Substance(component, SubjectSettings()) for component in components_of(name)]
    subject, notices = planned_subject(name, reading.table, chosen, components or [Substance(name, chosen)])
    results = fit_mixture(subject, components, Related())[0] if components else fit_liquid(subject)
    if results.failures and not results.sets:
        raise FitError(" ".join(results.failures.values()))
    failures = [f"The step `{model}` failed. {text}" for model, text in results.failures.items()]
    notices = [*reading.notices, *notices, *results.notices, *failures]
    if not results.sets:
        raise NotEnoughData(" ".join(["These measurements allow no model.", *notices]))
    for message in dict.fromkeys([*notices, *warnings_of(results.sets.values())]):
        warnings.warn(message, stacklevel=2)
    return {
        model: replace(coefficient_set, compounds=_Compounds(name, chosen))
        for model, coefficient_set in results.sets.items()
    }
