"""Values as the laboratory gave them: in its own basis, with its digits, and with only what it stated."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from sonotherm.config.paper import is_named
from sonotherm.config.schema import Config
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.properties import PROPERTIES
from sonotherm.names import components_of
from sonotherm.reading.table import AS_WRITTEN, DECIMALS, EVALUATOR, WRITTEN
from sonotherm.reading.written import ShareOf
from sonotherm.substance import MOLAR_MASS, Substance

# For a number that was converted, and so has no last digit of its own.
_MOST_DIGITS = 7
_DECIMALS_OF_CONVERTED_X = 5
_MOST_DECIMALS_OF_A_SHARE = 10
_PER_MOLE = {column: entry.per_mole.column for column, entry in PROPERTIES.items() if entry.per_mole}


def as_measured(subject: str, rows: pd.DataFrame, config: Config) -> pd.DataFrame:
    """The rows of `measurements.parquet`, with these columns added or completed.

    `quantity`, `stated` and `stated_u` are the property, the value and its standard uncertainty, per mole where the
    file has that. `stated_u` and `stated_p` are NaN where a run assumed them. Every row has its `decimals`.
    """
    rows = rows.reindex(columns=list(dict.fromkeys([*rows, *AS_WRITTEN, EVALUATOR])))
    rows[EVALUATOR] = rows[EVALUATOR].astype(object).where(rows[EVALUATOR].notna(), "")
    fractions = [f"x_{name}" for name in components_of(subject)]
    is_converted = rows["was_molar"].astype(bool) & rows["property"].isin(_PER_MOLE)
    per_mole = np.ones(len(rows))
    if is_converted.any():
        names = components_of(subject) or [subject]
        masses = np.array([Substance(name, config.for_subject(name)).get(MOLAR_MASS) for name in names])
        mass = rows[fractions].to_numpy() @ masses if fractions else masses[0]
        per_mole = np.where(is_converted, mass / 1000, 1)
    rows = rows.assign(
        quantity=rows["property"].mask(is_converted, rows["property"].map(_PER_MOLE)),
        stated=rows["value"] * per_mole,
        stated_u=(rows["u"] * per_mole).where(rows["u_stated"]),
        stated_p=rows[col.P].mask(rows["p_assumed"] == 1),
    )
    columns = {"decimals": ["stated"], "decimals_T_K": [col.T], "decimals_p_MPa": [col.P], "decimals_x": fractions}
    for _, part in rows.groupby(["file", "quantity"]):
        for decimals, numbers in columns.items():
            if numbers and part[decimals].isna().any():
                converted = _DECIMALS_OF_CONVERTED_X if numbers is fractions else None
                fewest = _fewest_decimals(part[numbers].to_numpy(float), converted)
                rows.loc[part.index, decimals] = part[decimals].fillna(fewest)
    return rows


def _fewest_decimals(values: Array, if_converted: int | None) -> int:
    """That show all the values of a column, for a file whose digits the reader has not kept."""
    values = values[np.isfinite(values)]
    largest = float(np.abs(values).max(initial=0)) or 1.0
    # A fraction has as many decimals as a number near 1, and a small value such as α more.
    most = _MOST_DIGITS - 1 - int(np.log10(largest))
    if (exact := exact_decimals(values, most + 1, 1e-11 * (np.abs(values) + min(largest, 1)))) is not None:
        return exact
    return most if if_converted is None else if_converted


def exact_decimals(values: Array, most: int, tolerance: Array | float) -> int | None:
    """Return the fewest decimals that give all the values within the tolerance, or None if `most` do not."""
    return next((n for n in range(most + 1) if (np.abs(values.round(n) - values) <= tolerance).all()), None)


def written_decimals(rows: pd.DataFrame, share: ShareOf) -> Array:
    """Return the decimals of a share in each row. Where the reader has not kept them, they show all its values."""
    decimals = np.broadcast_to(np.asarray(rows.get(DECIMALS + share.key, np.nan), float), len(rows))
    if not np.isnan(decimals).any():
        return decimals
    exact = exact_decimals(rows[WRITTEN + share.key].to_numpy(float), _MOST_DECIMALS_OF_A_SHARE, 1e-13)
    return np.nan_to_num(decimals, nan=_MOST_DECIMALS_OF_A_SHARE if exact is None else exact)


def own_rows(subject: str, rows: pd.DataFrame, config: Config) -> pd.DataFrame:
    """Return the rows that the subject's `this_work` names."""
    patterns = config.for_subject(subject).this_work
    if not (patterns and len(rows)):
        return rows.iloc[:0]
    pairs = list(zip(rows["source"], rows["file"], strict=True))
    named = {pair for pair in set(pairs) if is_named(patterns, *pair)}
    return rows[[pair in named for pair in pairs]]


def for_an_archive(measured: Mapping[str, pd.DataFrame]) -> tuple[dict[str, pd.DataFrame], list[str]]:
    """Return the rows by subject without the values that the config excludes, and notices of those.

    An archive has no mark for excluded values.
    """
    kept = {}
    notices = []
    for subject, rows in measured.items():
        is_withdrawn = rows["role"] == "excluded"
        if not is_withdrawn.all():
            kept[subject] = rows[~is_withdrawn]
        for reason, number in rows["reason"][is_withdrawn].value_counts().items():
            notices.append(
                f"The ThermoML file lacks {number} of {subject}'s values, which the config excludes: {reason}"
            )
    return kept, notices
