"""The chain of fits for one liquid. The workflow runs each step as a rule; `sonotherm.fit` runs them in a row."""

from collections.abc import Callable

import pandas as pd

from sonotherm import columns as col
from sonotherm.acoustic.surface import integrate_surface
from sonotherm.config.schema import SubjectSettings
from sonotherm.fitting.isobar import fit_isobar
from sonotherm.fitting.routing import route
from sonotherm.fitting.rows import prepare
from sonotherm.fitting.sound import fit_sound
from sonotherm.fitting.subject import Results, Subject
from sonotherm.fitting.tait_from_densities import fit_tait_to_densities
from sonotherm.fitting.tait_from_surface import fit_tait_to_surface
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.substance import Substance

Sets = dict[str, CoefficientSet]


def liquid_rows(name: str, table: pd.DataFrame, settings: SubjectSettings) -> tuple[pd.DataFrame, list[str]]:
    rows, notices = prepare(name, table, settings, [Substance(name, settings)])
    rows, lacking = route(rows, settings)
    return rows, notices + lacking


def _sound(subject: Subject, earlier: Sets) -> list[CoefficientSet]:
    return [fit_sound(subject)] if _uses(subject, "sound") else []


def _isobar(subject: Subject, earlier: Sets) -> list[CoefficientSet]:
    return [fit_isobar(subject)] if _uses(subject, "isobar") and not _uses(subject, "tait") else []


def _surface(subject: Subject, earlier: Sets) -> list[CoefficientSet]:
    sound, isobar = (earlier.get(name + subject.suffix) for name in ("sound", "isobar"))
    if sound and isobar and {col.DENSITY, col.CP} <= set(isobar.columns):
        return [integrate_surface(subject, sound, isobar)]
    return []


def _tait(subject: Subject, earlier: Sets) -> list[CoefficientSet]:
    if surface := earlier.get("surface" + subject.suffix):
        return [fit_tait_to_surface(subject, surface, earlier["isobar" + subject.suffix])]
    return fit_tait_to_densities(subject) if _uses(subject, "tait") else []


STEPS: dict[str, Callable[[Subject, Sets], list[CoefficientSet]]] = {
    "sound": _sound,
    "isobar": _isobar,
    "surface": _surface,
    "tait": _tait,
}


def fit_liquid(subject: Subject, steps: tuple[str, ...] = tuple(STEPS), earlier: Sets | None = None) -> Results:
    results = Results()
    for step in steps:
        with results.if_data_suffice():
            results.add(*STEPS[step](subject, (earlier or {}) | results.sets))
    return results


def _uses(subject: Subject, use: str) -> bool:
    return bool((subject.rows["use"] == use).any())
