"""A paragraph for a paper that states how the recommended set was made. Every clause comes from its provenance."""

import numpy as np
import pandas as pd

from sonotherm.methods.tait.from_surface import AGAINST_JOINT, AGAINST_SURFACE
from sonotherm.methods.tait.prediction import PREDICTION
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.properties import ON_ISOBAR, Shows, showing
from sonotherm.models.uncertainty import COVERAGE_FACTOR, FORM, LACK_OF_FIT
from sonotherm.output.report.deviations import with_status
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.predictions import what_is_predicted
from sonotherm.output.report.range_words import with_corners
from sonotherm.output.report.solution import words
from sonotherm.output.report.verdict.from_components import borrowed_mixtures
from sonotherm.output.report.wording import PLURAL, capitalised, listed, span, values_of
from sonotherm.output.tables.table import figures

_ORIGINS = {
    "published": "taken from published tables or equations",
    "reference-eos": "calculated from a reference equation of state",
    "estimated": "estimated",
    "reconstructed": "calculated back from a published result",
}
_SOUND_FORMS = {
    "sound_rational": "with a rational function of p for 1/W²",
    "sound_polynomial": "with a polynomial in T and p",
    "sound_cubed": "with a polynomial in T and p for W³",
}


def method_paragraph(findings: Findings) -> str:
    """Return the paragraph that states how the recommended set was made. It is empty if there is no set."""
    if not (main := findings.main):
        return ""
    sentences = [
        *(_from_components if main.is_from_components else _from_data)(findings, main),
        f"The {'prediction' if main.is_from_components else 'result'} is valid for {with_corners(main.range)}.",
        *_uncertainty(findings, main),
        *_tait_beside(findings, main),
    ]
    return " ".join(sentences)


def _from_data(findings: Findings, main: CoefficientSet) -> list[str]:
    return [
        f"The properties of {findings.name} were calculated with {main.software} (set {main.ref}).",
        *_data(findings, main),
        *_equation(findings, main),
        *(_weights(findings, main) if _has_weights(findings, main) else []),
    ]


def _from_components(findings: Findings, main: CoefficientSet) -> list[str]:
    sentences = [f"The properties of {findings.name} were calculated with {main.software} (set {main.ref})."]
    if measured := findings.measured_part:
        sentences = [method_paragraph(measured), f"A second equation (set {main.ref}) reaches higher pressures."]
    if fractions := listed(f"{x:.4g} of {name}" for name, x in main.blend_composition.items()):
        sentences.append(f"The mole fractions are {fractions}.")
    functions = "Gibbs functions" if col.SOUND in main.columns else "volumes"
    sentences += [
        what_is_predicted(main, main.columns, "its values"),
        f"It is the sum of the components' {functions} and an excess that shrinks with pressure. The prior of that "
        "excess was learned from measured binary mixtures, and is narrower for like liquids.",
    ]
    counts = with_status(findings.rows[findings.rows["model"] == main.name], "fitted")["property"].value_counts()
    if data := listed(values_of(counts[name], name) for name in PLURAL if name in counts):
        sentences.append(f"It was also fitted to {data}.")
    if mixtures := borrowed_mixtures(main):
        sentences.append(f"The data of {listed(mixtures)} were used too.")
    sentences += [f"Of the data behind it, {clause}." for clause in _not_measured(main)]
    return [*sentences, *(_weights(findings, main) if data and not measured else [])]


def _data(findings: Findings, coefficient_set: CoefficientSet) -> list[str]:
    sources = coefficient_set.provenance.sources
    own_sources = [s for s in sources if "subject" not in s and s.get("points")]
    counts = findings.tally
    data = listed(values_of(counts.fitted[name], name) for name in PLURAL if counts.fitted[name])
    origin = f"{len(counts.sources)} {'sources' if len(counts.sources) > 1 else 'source'}"
    sentences = []
    if data and coefficient_set.provenance.predicted == "series":
        sentences.append(f"Its series is fitted to {data} of this liquid, from {origin}.")
    elif data and own_sources:
        sentences.append(f"It is fitted to {data}, from {origin}.")
    if others := dict.fromkeys(s["subject"] for s in sources if "subject" in s):
        sentences.append(f"The data of {listed(others)} were {'also used' if own_sources else 'used'}.")
    return sentences + [f"{capitalised(clause)}." for clause in _not_measured(coefficient_set)]


def _not_measured(coefficient_set: CoefficientSet) -> list[str]:
    sources = coefficient_set.provenance.sources
    clauses = []
    for origin, how in _ORIGINS.items():
        names = [name for name in PLURAL if any((s["origin"], s["property"]) == (origin, name) for s in sources)]
        every = [name for name in names if all(s["origin"] == origin for s in sources if s["property"] == name)]
        parts = [f"the {PLURAL[name]}" if name in every else f"some {PLURAL[name]}" for name in names]
        if parts:
            clauses.append(f"{listed(parts)} were {how}")
    return clauses


def _equation(findings: Findings, coefficient_set: CoefficientSet) -> list[str]:
    size = int(np.count_nonzero(coefficient_set.model.vector))
    kind = coefficient_set.kind
    if coefficient_set.provenance.predicted == "series":
        return ["The equation was not fitted to this liquid alone, but predicted from its homologous series."]
    if coefficient_set.provenance.predicted:
        return [
            "The densities under pressure were not measured, but predicted with the Tait equation. Its C was set to "
            f"{float(coefficient_set.coefficients['C']):g}, and its B follows from the isothermal compressibility at "
            f"{coefficient_set.range.p_MPa[0]:g} MPa, which the density, sound speed and cp give."
        ]
    if findings.members:
        if kind == "joint":
            return [
                f"One Gibbs function of T, p and the carbon number, with {size} coefficients, was fitted to all of "
                "them at once, under a prior that favours smooth functions. It is a series in the reciprocal molar "
                "mass, and each member may depart from that trend."
            ]
        if kind == "tait":
            return ["One Tait equation was fitted to the members' own equations, with one C and with B linear in N."]
        return ["The members' molar properties on the isobar were fitted as a function of T and the carbon number N."]
    if coefficient_set.solvent:
        return [*words.equation(coefficient_set), *(_without_cp(coefficient_set) if kind == "joint" else [])]
    if coefficient_set.components and kind == "joint":
        function = "Gibbs function" if "c_1" in coefficient_set.coefficients else "function for the specific volume"
        return [
            f"One {function} of T, p and the composition, with {size} coefficients, was fitted to all of them at "
            "once, under a prior that favours smooth functions. Each sample was allowed an error of its own.",
            *(_without_cp(coefficient_set) if col.SOUND in coefficient_set.columns else []),
        ]
    if coefficient_set.components:
        p0 = coefficient_set.range.p_MPa[0]
        return [f"Each property at {p0:g} MPa was fitted as a smooth function of T and the composition."]
    if kind == "surface":
        sound, isobar = (findings.sets[parent] for parent in coefficient_set.parents)
        on_grid = coefficient_set.provenance.settings["integration"]["method"] == "grid"
        return [
            _sound(sound),
            _isobar(isobar),
            "From that isobar, the equations for (∂ρ/∂p) and (∂cp/∂p) at constant T were integrated "
            + ("by finite differences." if on_grid else "by Runge-Kutta steps in p, on Chebyshev nodes in T."),
            "The result was stored as one Gibbs function, of which all properties are derivatives.",
        ]
    if kind == "joint":
        return [
            f"One Gibbs function with {size} coefficients was fitted to all of them at once, under a prior that "
            "favours smooth functions. All properties are its derivatives.",
            *_without_cp(coefficient_set),
        ]
    if kind == "tait":
        fixed = coefficient_set.provenance.settings.get("tait", {}).get("C")
        a, b = (len(coefficient_set.coefficients[name]) - 1 for name in "ab")
        return [
            f"The densities were fitted with the Tait equation, with ρ0 of order {a} in T, B of order {b} in "
            f"{coefficient_set.model.constants['variable']}, and C {f'fixed at {fixed:g}' if fixed else 'fitted'}."
        ]
    return [_sound(coefficient_set) if kind == "sound" else _isobar(coefficient_set)]


def _without_cp(coefficient_set: CoefficientSet) -> list[str]:
    measured = {source["property"] for source in coefficient_set.provenance.sources}
    if measured & set(showing(Shows.HEAT_CAPACITY)) or col.SOUND not in coefficient_set.columns:
        return []
    if col.CP in coefficient_set.columns:
        return ["No cp was measured: it follows from the densities and the sound speeds."]
    return ["No cp was measured. An estimate was used, and the uncertainties include that of the estimate."]


def _sound(coefficient_set: CoefficientSet) -> str:
    size = np.count_nonzero(coefficient_set.model.vector)
    return f"The sound speeds were fitted {_SOUND_FORMS[coefficient_set.model.equation]}, with {size} coefficients."


def _isobar(coefficient_set: CoefficientSet) -> str:
    keys = {column: entry.coefficient for column, entry in ON_ISOBAR.items()}
    orders = [
        f"{len(coefficient_set.coefficients[k]) - 1} for {col.label(name)}"
        for name, k in keys.items()
        if k in coefficient_set.coefficients
    ]
    return f"At {coefficient_set.range.p_MPa[0]:g} MPa, polynomials in T were used, of order {listed(orders)}."


def _has_weights(findings: Findings, coefficient_set: CoefficientSet) -> bool:
    """Whether it was fitted to values, and not to the sets of other liquids."""
    return coefficient_set.kind == "joint" if findings.members else coefficient_set.provenance.predicted != "series"


def _weights(findings: Findings, coefficient_set: CoefficientSet) -> list[str]:
    sentences = [
        "The fits used generalised least squares, with a random error for each point, and errors that each isotherm "
        "and each laboratory share. Their sizes were estimated from the stated uncertainties and the residuals."
    ]
    sentences.append(_drift(coefficient_set.provenance.settings.get("uncertainty", {}).get("drift")))
    used = {(s["property"], s["source"]) for s in coefficient_set.provenance.sources if "subject" not in s}
    if assumed := _assumed(with_status(findings.raw_rows, "fitted"), used):
        sentences.append(f"Where a source states no uncertainty, a standard uncertainty of {assumed} was assumed.")
    counts = findings.tally
    if counts.outliers:
        values = "values" if counts.outliers > 1 else "value"
        sentences.append(f"The tests for outliers removed {counts.outliers:,} more {values}.")
    if aside := listed(f"{number:,} ({reason})" for reason, number in counts.excluded.most_common()):
        sentences.append(f"These values were set aside before the fit, and are not counted above: {aside}.")
    return sentences


def _drift(stated: float | None) -> str:
    if stated is None:
        return "A laboratory's error was allowed the slopes and curvatures in T and p that published data show."
    return f"A laboratory's error was taken to change by {stated:g} of its uncertainty over 100 K or 100 MPa."


def _assumed(rows: pd.DataFrame, used: set[tuple[str, str]]) -> str:
    is_used = np.array([key in used for key in zip(rows["property"], rows["source"], strict=True)], bool)
    rows = rows[is_used & ~rows["u_stated"].astype(bool) & np.isfinite(rows["u_pct"].astype(float))]
    u = {name: rows["u_pct"][rows["property"] == name] for name in PLURAL}
    return listed(
        f"{span(stated.min(), stated.max())} % in {col.label(name)}" for name, stated in u.items() if len(stated)
    )


def _uncertainty(findings: Findings, coefficient_set: CoefficientSet) -> list[str]:
    survey = findings.survey
    if not survey.columns:
        return []
    terms = {
        FORM: "the prior" if coefficient_set.name == "joint" else "the choice of equation",
        LACK_OF_FIT: "the numerical error and misfit" if coefficient_set.name == "surface" else "the lack of fit",
    }
    if coefficient_set.is_from_components:
        terms = {PREDICTION: "the prior of the excess", LACK_OF_FIT: terms[LACK_OF_FIT]}
    also = listed(text for cause, text in terms.items() if cause in survey.causes)
    spans = (f"{span(survey.U95_pct(n).min(), survey.U95_pct(n).max())} % in {col.label(n)}" for n in survey.columns)
    return [
        f"Uncertainties were propagated linearly{f', and include {also}' if also else ''}.",
        f"Expanded with k = {COVERAGE_FACTOR:g}, they are about {listed(spans)}.",
    ]


def _tait_beside(findings: Findings, main: CoefficientSet) -> list[str]:
    tait = findings.sets.get("tait")
    against = {"surface": AGAINST_SURFACE, "joint": AGAINST_JOINT}.get(main.name, "")
    if not (tait and (gap := tait.provenance.statistics.get(against))):
        return []
    return [f"A Tait equation ({tait.ref}) was fitted to this result, and meets it to {figures(gap['rms_pct'])} % rms."]
