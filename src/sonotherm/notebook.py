"""Fitting a DataFrame, with no workspace."""

import warnings
from collections.abc import Mapping
from typing import Any

import pandas as pd
from pydantic import ValidationError

from sonotherm.config.loading import explain
from sonotherm.config.schema import SubjectSettings
from sonotherm.errors import InputError, NotEnoughData
from sonotherm.liquid import fit_liquid
from sonotherm.measurements.frame import read_frame
from sonotherm.measurements.table import composition_columns
from sonotherm.mixture.fit import fit_mixture
from sonotherm.mixture.related import Related
from sonotherm.models.coefficient_set import CoefficientSet, warnings_of
from sonotherm.names import components_of
from sonotherm.quantities.liquid_rows import liquid_rows
from sonotherm.quantities.rows import prepare
from sonotherm.quantities.subject import Subject
from sonotherm.substance import Substance


def fit(
    measurements: pd.DataFrame, name: str | None = None, settings: Mapping[str, Any] | None = None
) -> dict[str, CoefficientSet]:
    """Fit every model that the measurements allow, with the code that the workflow runs.

    `measurements` has the columns of a raw file: `T_K`, `p_MPa`, and any of the properties, with NaN where
    one was not measured. `name` is the liquid's, for its molar mass and critical temperature. A table with
    `x_` columns is a mixture. `settings` takes the keys of a subject's entry in the config.

    Returns the sets by model name, such as `"surface"`. What the data lack is told in a `UserWarning`; if
    they allow no model at all, `SonothermError` is raised.
    """
    try:
        chosen = SubjectSettings.model_validate(settings or {})
    except ValidationError as error:
        raise InputError(explain(error, "settings")) from None
    reading = read_frame(measurements, name)
    name = name or "+".join(dict.fromkeys(c[2:] for c in composition_columns(reading.table))) or "unnamed-liquid"
    if substances := [Substance(component, SubjectSettings()) for component in components_of(name)]:
        rows, notices = prepare(name, reading.table, chosen, substances)
        results, _ = fit_mixture(Subject(name, rows, chosen), substances, Related())
    else:
        rows, notices = liquid_rows(name, reading.table, chosen)
        results = fit_liquid(Subject(name, rows, chosen))
    notices = [*reading.notices, *notices, *results.notices]
    if not results.sets:
        raise NotEnoughData(" ".join(["These measurements allow no model.", *notices]))
    for message in dict.fromkeys([*notices, *warnings_of(results.sets.values())]):
        warnings.warn(message, stacklevel=2)
    return results.sets
