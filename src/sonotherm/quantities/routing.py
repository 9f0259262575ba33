"""Deciding from what a liquid's rows hold which fit each of them goes to."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.config.method import MethodSettings
from sonotherm.quantities.coverage import isobar_count, isotherm_count, spans_an_area
from sonotherm.quantities.rows import set_aside

Lack = Callable[[pd.DataFrame], str | None]
LEAST_OVERLAP_K = 4.0
_LEAST_PRESSURE_SPAN = 1.0
_LEAST_ISOTHERMS = {col.DENSITY: 3, col.CP: 2, col.SOUND: 3}


def route(rows: pd.DataFrame, settings: MethodSettings) -> tuple[pd.DataFrame, list[str]]:
    """Sets `use` to `sound`, `isobar` or `tait`, and says what the data lack for the rest."""
    rows, notices = rows.copy(), list[str]()
    offered = rows[rows["role"].isin(["fit", "excluded"])]
    sound, density, cp = (offered[offered["property"] == name] for name in (col.SOUND, col.DENSITY, col.CP))

    def assign(use: str, candidates: pd.DataFrame, lack: Lack) -> pd.DataFrame:
        fitted = _superseding(rows, fitted_rows(candidates), lack, notices)
        rows.loc[fitted.index.union(candidates.index[candidates["role"] == "excluded"]), "use"] = use
        return fitted

    has_sound = not (sound_lack := lack_for_sound(fitted_rows(sound)))
    if has_sound:
        sound = assign("sound", sound, lack_for_sound)
    elif len(sound):
        notices.append(f"No sound surface: {sound_lack}.")

    p0 = settings.isobar.pressure_MPa or _best_isobar(fitted_rows(offered), has_sound)
    on_reference = {col.DENSITY: density[on_isobar(density[col.P], p0)], col.CP: cp[on_isobar(cp[col.P], p0)]}
    lacks = {name: lack_for_isobar(fitted_rows(found), name) for name, found in on_reference.items()}
    missing = [f"{col.label(name)} at {p0:g} MPa ({lack})" for name, lack in lacks.items() if lack]
    inputs = {col.SOUND: sound} | {name: fitted_rows(found) for name, found in on_reference.items()}
    no_surface = "it needs " + " and ".join(missing) if missing else has_sound and _lack_of_overlap(inputs, p0)
    if has_sound and no_surface:
        notices.append(f"No surface: {no_surface}.")

    near = pd.concat([density, cp])[col.P]
    if has_sound and p0 > 1 and (missed := ((near - p0).abs() < 0.03 * p0) & ~on_isobar(near, p0)).any():
        notices.append(
            f"{missed.sum()} values of density or cp lie close to the reference isobar, {p0:g} MPa, but more than "
            f"{0.01 + 0.002 * p0:.2g} MPa from it, so `surface` is only compared with them. "
            "To use them there, adjust them to it."
        )

    # A sound surface has the sound speeds to itself, so that new ones leave the `isobar` set as it is.
    left = {col.DENSITY: density, col.CP: cp} | ({} if has_sound else {col.SOUND: sound})
    tait_lack = lack_for_tait(fitted_rows(density))
    if (no_surface or not has_sound) and not tait_lack:
        assign("tait", left.pop(col.DENSITY), lack_for_tait)
        is_ambient = any(on_isobar(fitted_rows(found)[col.P], 0.1).any() for found in left.values())
        p0 = settings.isobar.pressure_MPa or (0.1 if is_ambient else p0)
    elif not has_sound and len(density) > len(on_reference[col.DENSITY]):
        notices.append(f"No Tait equation from the densities: {tait_lack}.")
    for name, found in left.items():
        if len(fitted_rows(own := found[on_isobar(found[col.P], p0)])):
            assign("isobar", own, partial(lack_for_isobar, column=name))
    if sound.empty and not on_isobar(cp[col.P], p0).all():
        notices.append("cp off the reference isobar is not used: that needs sound speeds.")
    if len(rows) and offered.empty:
        notices.append("Nothing to fit: every row is a check or is left out.")
    return rows, notices


def fitted_rows(rows: pd.DataFrame) -> pd.DataFrame:
    return rows[rows["role"] == "fit"]


def on_isobar(p: pd.Series | np.ndarray, p0: float) -> Any:
    """A liquid under its own vapour pressure, or in a laboratory high above the sea, is on the atmospheric isobar."""
    if p0 <= col.ATMOSPHERIC[1]:
        return p <= col.ATMOSPHERIC[1]
    return abs(p - p0) <= 0.01 + 0.002 * p0


def isobar_pressure(p: pd.Series) -> float:
    """The pressure that readings on one isobar stand for."""
    if p.nunique() == 1 and p.iloc[0] >= col.ATMOSPHERIC[0]:
        return float(p.iloc[0])
    return 0.1 if p.median() <= col.ATMOSPHERIC[1] else round(float(p.median()), 2)


def lack_for_sound(rows: pd.DataFrame) -> str | None:
    if isobar_count(rows[col.P].to_numpy()) < 3:
        return f"sound speed is needed at 3 pressures or more, and there is {_found(rows, col.P)}"
    return _lack_of_area(rows)


def lack_for_tait(rows: pd.DataFrame) -> str | None:
    if not rows[col.P].max() - rows[col.P].min() >= _LEAST_PRESSURE_SPAN:
        return f"the pressures must span {_LEAST_PRESSURE_SPAN:g} MPa or more"
    return _lack_of_area(rows)


def lack_for_isobar(rows: pd.DataFrame, column: str) -> str | None:
    """What the rows lack to show how the property varies with T. Fewer are still fitted, but are not integrated."""
    needed = _LEAST_ISOTHERMS.get(column, 2)
    if isotherm_count(rows[col.T].to_numpy()) < needed:
        return f"{needed} temperatures are needed, and there is {_found(rows, col.T)}"
    return None


def _lack_of_area(rows: pd.DataFrame) -> str | None:
    T, p = rows[col.T].to_numpy(), rows[col.P].to_numpy()
    if isotherm_count(T) < 3:
        return f"3 isotherms are needed, and there is {_found(rows, col.T)}"
    if len(rows) < 8:
        return f"8 points are needed, and there are {len(rows)}"
    if not spans_an_area(T, p):
        return (
            "the points lie along a line in T and p, such as the saturation line, or an isobar and one isotherm; "
            "2 isotherms with several pressures each are needed"
        )
    return None


def _found(rows: pd.DataFrame, axis: str) -> str:
    if rows.empty:
        return "none"
    count = (isotherm_count if axis == col.T else isobar_count)(rows[axis].to_numpy())
    return f"data at only {count}"


def overlap(*inputs: pd.DataFrame) -> bool:
    return bool(
        min(rows[col.T].max() for rows in inputs) - max(rows[col.T].min() for rows in inputs) >= LEAST_OVERLAP_K
    )


def _lack_of_overlap(inputs: dict[str, pd.DataFrame], p0: float) -> str | None:
    if not overlap(*inputs.values()):
        spans = {name: (rows[col.T].min(), rows[col.T].max()) for name, rows in inputs.items()}
        listed = ", ".join(f"{col.label(name)} {low:g}-{high:g} K" for name, (low, high) in spans.items())
        return f"the inputs must overlap by {LEAST_OVERLAP_K:g} K or more, and they cover: {listed}"
    if inputs[col.SOUND][col.P].max() < p0 + _LEAST_PRESSURE_SPAN:
        return f"the sound speeds do not reach above the reference isobar, {p0:g} MPa"
    return None


def _best_isobar(rows: pd.DataFrame, has_sound_surface: bool) -> float:
    """The atmospheric or else the lowest isobar with enough density and cp; failing that, with enough of anything."""
    density, cp, sound = (rows[rows["property"] == name] for name in (col.DENSITY, col.CP, col.SOUND))
    sound = sound.iloc[:0] if has_sound_surface else sound

    def usable(found: pd.DataFrame, needed: int) -> list[float]:
        T, p = found[col.T].to_numpy(), found[col.P].to_numpy()
        pressures = np.unique(p.round(2))[:200]
        return [p0 for p0 in (0.1, *pressures) if isotherm_count(T[on_isobar(p, p0)]) >= needed]

    def choices() -> Iterator[tuple[list[float], pd.DataFrame]]:
        with_density, with_cp = usable(density, _LEAST_ISOTHERMS[col.DENSITY]), usable(cp, _LEAST_ISOTHERMS[col.CP])
        yield [p0 for p0 in with_density if on_isobar(np.array(with_cp), p0).any()], density
        yield with_density, density
        yield with_cp, cp
        yield usable(sound, _LEAST_ISOTHERMS[col.SOUND]), sound
        anything = pd.concat([density, cp, sound])
        yield usable(anything, 1), anything

    for candidates, found in choices():
        if candidates:
            return isobar_pressure(found[col.P][on_isobar(found[col.P], candidates[0])])
    return 0.1


def _superseding(rows: pd.DataFrame, candidates: pd.DataFrame, lack: Lack, notices: list[str]) -> pd.DataFrame:
    """Real data replace estimated values, once they are enough for the fit on their own."""
    estimated = candidates["origin"].isin(col.ESTIMATED_ORIGINS)
    if estimated.all() or not estimated.any():
        return candidates
    real, name = candidates[~estimated], col.label(candidates["property"].iloc[0])
    new, old = (" and ".join(sorted(set(part["origin"]))) for part in (real, candidates[estimated]))
    if lacking := lack(real):
        notices.append(
            f"The {new} {name} is fitted together with the {old} values, as it is not enough alone: {lacking}."
        )
        return candidates
    set_aside(rows, candidates.index[estimated], f"superseded by {new} data")
    notices.append(f"The {new} {name} supersedes {estimated.sum()} {old} values, which are no longer fitted.")
    return real
