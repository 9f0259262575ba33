"""The `sound` set of a liquid."""

from dataclasses import replace

import pandas as pd

from sonotherm.config.method import SoundSettings
from sonotherm.errors import NotEnoughData
from sonotherm.fitting.choice_of_form import Fit
from sonotherm.fitting.form import Form
from sonotherm.fitting.observations import Observations
from sonotherm.methods.shared.attempts import fit_or_explain, part_of, without_strays
from sonotherm.methods.shared.influence import shifts_without_sources
from sonotherm.methods.shared.phases import without_frozen_outliers
from sonotherm.methods.shared.provenance import merged, recorded_with_forms
from sonotherm.methods.shared.record import record_of
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.methods.sound.forms import FAMILIES
from sonotherm.models import columns as col
from sonotherm.models.coverage.region import covered_range, degrees, isobar_count, isotherm_count, temperature_span
from sonotherm.models.model import scaling
from sonotherm.models.range import Range, sample
from sonotherm.reading.preparation.roles import fitted_rows

_HIGHEST_DEGREE = 8


def fit_sound(subject: Subject, earlier: Results) -> Results:
    """The `sound` set in the best of its forms, with its record, if the plan has that set."""
    if "sound" not in subject.plan.sets:
        return Results()
    offered = subject.offered("sound", col.SOUND)
    on_isobar = fitted_rows(subject.offered("isobar", col.DENSITY))
    isobar = None
    if len(on_isobar):
        isobar = Range(temperature_span(on_isobar[col.T].to_numpy()), (subject.plan.isobar_MPa,) * 2)

    def attempt(rows: pd.DataFrame) -> tuple[Fit, Range]:
        data = Observations.of(rows)
        limits = covered_range(data.states, isobar)
        # The integration crosses the corners that the ceiling cuts off, so the surface must behave there too.
        probes = sample(replace(limits, ceiling=()), 12, 9)
        forms = _forms(subject.settings.sound, data, limits)
        return fit_or_explain(forms, data, probes, subject.settings, "try another `sound.form`"), limits

    fitted = without_strays(fitted_rows(offered), attempt)
    fit = fitted.fit
    limits = without_frozen_outliers(fitted.range, subject.substance, fit.agreements)
    record = record_of(offered, fitted.agreements)
    settings = subject.settings_of("sound", "outliers", "uncertainty")
    provenance = merged(recorded_with_forms(offered, record, fitted), settings=settings)
    sound = subject.new_set("sound", fit.model, limits, fit.uncertainty, provenance)
    # Beside any other set, that one is the set to use.
    parts = [part_of(fit)] if subject.plan.sets == ["sound"] else []
    shifts = shifts_without_sources(sound, parts, record)
    return Results.of(sound, record) | Results(shifts={sound.name: shifts})


def _forms(settings: SoundSettings, data: Observations, limits: Range) -> list[Form]:
    # An order that passes through every isotherm or isobar could follow an error that a whole one shares.
    isotherms, isobars = isotherm_count(data.states.T), isobar_count(data.states.p)
    in_T = degrees(settings.degree_T, isotherms, min(max(isotherms - 2, 2), _HIGHEST_DEGREE), "sound.degree_T")
    in_p = degrees(settings.degree_p, isobars, min(max(isobars - 2, 3), _HIGHEST_DEGREE), "sound.degree_p")
    scales = scaling("T", *limits.T_K) | scaling("p", data.states.p.min(), data.states.p.max())
    names = list(FAMILIES) if settings.form == "auto" else [settings.form]
    if settings.form == "auto" and (settings.degree_p or isobars < 5):
        names.remove("rational")
    forms = [form for name in names for form in FAMILIES[name](scales, in_T, in_p)]
    smallest = min(form.size for form in forms)
    if len(data.y) < smallest + 2:
        raise NotEnoughData(
            f"No sound surface: the form set under `sound` in the config needs {smallest + 2} points, and there "
            f"are {len(data.y)}. Remove the setting, or add data."
        )
    return [form for form in forms if form.size <= max(smallest, 0.7 * len(data.y))]
