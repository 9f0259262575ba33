"""From the table as read to the table that is fitted: one unit of cp, pressures, default uncertainties, exclusions."""

import numpy as np
import pandas as pd

from sonotherm.config.schema import Config, Exclusion, SubjectSettings
from sonotherm.errors import InputError
from sonotherm.models import columns as col
from sonotherm.models.properties import PROPERTY_OF
from sonotherm.names import components_of
from sonotherm.reading.context import line_list
from sonotherm.reading.plausibility import magnitude
from sonotherm.reading.preparation.apparent_volumes import prepare_apparent_volumes
from sonotherm.reading.preparation.composition import fraction_columns, place_of, with_fractions
from sonotherm.reading.preparation.compound import confirm_compounds
from sonotherm.reading.preparation.edges import exclude_bent_edges
from sonotherm.reading.preparation.liquid_states import set_aside_other_states
from sonotherm.reading.preparation.order import PureRows
from sonotherm.reading.preparation.repeats import mark_repeats
from sonotherm.reading.preparation.roles import set_aside, with_texts
from sonotherm.reading.preparation.saturation import add_saturation_slope, fill_saturation_pressure
from sonotherm.reading.preparation.unlike_a_liquid import check_like_a_liquid
from sonotherm.reading.table import TEXT_COLUMNS
from sonotherm.substance import MOLAR_MASS, Substance

# J/(kg K). Away from the critical point, only light molecules come near it.
_LARGEST_CP = 6000
_LIGHT_G_MOL = 20


def prepare(
    name: str, table: pd.DataFrame, settings: SubjectSettings, substances: list[Substance], pure_rows: PureRows = dict
) -> tuple[pd.DataFrame, list[str]]:
    """The rows as the fits take them, and notices. `substances` are the liquid, or the components of the mixture.

    A row keeps its `subject` and `id` through every stage. It also gains `offered` and `reason` (see `roles.py`),
    `u_stated`, `was_molar`, `scale`, `saturation_slope_MPa_K`, `doubt`, and an empty `use` and `warning`.
    """
    rows = table.astype({name: object for name in TEXT_COLUMNS if name in table}).reset_index(drop=True)
    rows = with_texts(rows, subject=name).assign(id=rows.index, offered=rows["role"] == "fit")
    rows, notices = with_fractions(name, rows, substances, pure_rows)
    rows = with_texts(rows, use="", reason="", warning="").assign(u_stated=rows["u"] > 0, doubt=0.0)
    set_aside(rows, rows["role"] == "duplicate", "the same data stands elsewhere too")
    notices += _convert_molar_cp(name, rows, substances)
    notices += fill_saturation_pressure(name, rows, substances)
    notices += add_saturation_slope(name, rows, substances)
    _add_scales_and_uncertainties(rows, settings)
    notices += prepare_apparent_volumes(name, rows, substances)
    for exclusion in settings.exclude:
        rows.loc[_matching(name, rows, exclusion), ["role", "reason"]] = ["excluded", exclusion.reason]
    # The checks select rows many times. A copy has its columns in a few blocks, which makes that quicker.
    rows = rows.copy()
    notices = confirm_compounds(name, rows, substances) + notices
    return rows, notices + check_like_a_liquid(name, rows, substances)


def prepare_for_fits(
    name: str, table: pd.DataFrame, settings: SubjectSettings, substances: list[Substance], pure_rows: PureRows = dict
) -> tuple[pd.DataFrame, list[str]]:
    """`prepare`, and then the tests across a subject's sources: for repeats, and in a liquid for other states."""
    rows, notices = prepare(name, table, settings, substances, pure_rows)
    is_liquid = len(substances) == 1
    notices += set_aside_other_states(rows, substances[0]) if is_liquid else []
    notices += mark_repeats(rows)
    if is_liquid and settings.outliers.enabled:
        exclude_bent_edges(rows)
    return rows, notices


def prepare_subject(
    name: str, table: pd.DataFrame, config: Config, pure_rows: PureRows
) -> tuple[pd.DataFrame, list[str]]:
    """The rows of a liquid or a mixture and the notices, with its settings in a workspace."""
    substances = [Substance(compound, config.for_subject(compound)) for compound in components_of(name) or [name]]
    return prepare_for_fits(name, table, config.for_subject(name), substances, pure_rows)


def _add_scales_and_uncertainties(rows: pd.DataFrame, settings: SubjectSettings) -> None:
    """A property that may change its sign gets the `scale` of its errors. A value that states no u gets the default."""
    scale, default = np.full((2, len(rows)), np.nan)
    for column in set(rows["property"]) & PROPERTY_OF.keys():
        entry = PROPERTY_OF[column]
        at = (rows["property"] == column).to_numpy()
        sizes = magnitude(column, rows["value"].to_numpy(float)[at])
        percent = settings.uncertainty.defaults_pct.get(entry.column)
        default[at] = entry.default_u if percent is None else sizes * percent / 100
        scale[at] = sizes if entry.least_scale else np.nan
    rows[col.SCALE] = scale
    rows["u"] = rows["u"].where(rows["u_stated"], default)


def _convert_molar_cp(name: str, rows: pd.DataFrame, substances: list[Substance]) -> list[str]:
    per_kilogram = {column: entry.column for column, entry in PROPERTY_OF.items() if column != entry.column}
    molar = rows["property"].isin(per_kilogram)
    rows["was_molar"] = molar
    if not molar.any():
        return []
    if unknown := [substance for substance in substances if not substance.get(MOLAR_MASS)]:
        set_aside(rows, molar, "the molar mass is unknown")
        return [
            f"cp is given per mole, and cannot be used without the molar mass of {substance.name}. "
            + substance.request(MOLAR_MASS)
            for substance in unknown
        ]
    masses = np.array([substance.get(MOLAR_MASS) for substance in substances])
    mass = rows.loc[molar, fraction_columns(name)].to_numpy() @ masses if len(masses) > 1 else masses[0]
    for column in ("value", "u"):
        rows.loc[molar, column] = rows.loc[molar, column] * 1000 / mass
    rows.loc[molar, "property"] = rows["property"][molar].map(per_kilogram)
    is_heavy = molar.copy()
    is_heavy[molar] = mass > _LIGHT_G_MOL
    return _without_impossible_cp(name, rows, is_heavy & rows["role"].isin(["fit", "check"]))


def _without_impossible_cp(name: str, rows: pd.DataFrame, is_tested: pd.Series) -> list[str]:
    """A wrong unit, molar mass or order of fractions moves a whole file. A peak at a transition is left to the fit."""
    notices = []
    for file, of_file in rows[is_tested].groupby("file"):
        if of_file["value"].median() <= _LARGEST_CP:
            continue
        wrong = of_file[of_file["value"] > _LARGEST_CP]
        fault = (
            f"{place_of(name, wrong)}: this molar cp comes to {wrong['value'].iloc[0]:.0f} J/(kg K), which no liquid "
            "of this molar mass has. If the values are per kilogram, correct the unit in the header; else check the "
            "molar mass"
        )
        if not components_of(name):
            raise InputError(f"{fault}.")
        set_aside(rows, rows["was_molar"] & (rows["file"] == file), "no liquid of this molar mass has so large a cp")
        notices.append(f"{fault}, and which component each fraction belongs to. The cp of this file is left out.")
    return notices


def _matching(name: str, rows: pd.DataFrame, exclusion: Exclusion) -> pd.Series:
    keys = exclusion.model_dump(exclude_none=True, exclude={"reason"})
    match = pd.Series(True, index=rows.index)
    for key, value in keys.items():
        match &= (rows[key] - value).abs() <= 0.01 + 1e-9 if key in (col.T, col.P) else rows[key] == value
    if not match.any():
        if exclusion.line and exclusion.T_K:
            elsewhere = rows["line"][_matching(name, rows, exclusion.model_copy(update={"line": None}))]
            raise InputError(
                f"data/raw/{name}/{exclusion.file}, line {exclusion.line}: the config excludes this line at "
                f"{exclusion.T_K:g} K, but that state is in {line_list(elsewhere.to_numpy())}. Correct `line` in its "
                "entry under `exclude`."
            )
        raise InputError(
            f"config/config.yaml: the exclusion {keys} of {name} matches no row. Correct it or remove it; "
            "`sonotherm inspect FILE` shows the sources and lines."
        )
    return match
