"""A paragraph for a paper that states how the recommended set was made. Every clause comes from its provenance."""

import numpy as np

from sonotherm import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import describe
from sonotherm.models.uncertainty import COVERAGE_FACTOR, FORM, LACK_OF_FIT
from sonotherm.quantities.tait_from_surface import AGAINST_JOINT, AGAINST_SURFACE
from sonotherm.report.findings import Findings
from sonotherm.report.rows import Rows, where, with_status
from sonotherm.report.wording import PLURAL, capitalised, listed, span, values_of
from sonotherm.tables.table import figures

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


def method_paragraph(found: Findings) -> str:
    if not (main := found.main):
        return ""
    sentences = [
        f"The properties of {found.name} were calculated with {main.software} (set {main.ref}).",
        *_data(main),
        *_equation(found, main),
        *(_weights(found, main) if not (found.members or main.provenance.predicted == "series") else []),
        f"The result is valid for {describe(main.range)}.",
        *_uncertainty(found, main),
        *_tait_beside(found, main),
    ]
    return " ".join(sentences)


def _data(one: CoefficientSet) -> list[str]:
    sources = one.provenance.sources
    own = [s for s in sources if "subject" not in s and s.get("points")]
    totals = {name: sum(s["points"] for s in own if s["property"] == name) for name in PLURAL}
    sentences = []
    if data := listed(values_of(total, name) for name, total in totals.items() if total):
        number = len({s["source"] for s in own})
        sentences.append(f"The input was {data}, from {number} source{'s' * (number > 1)}.")
    if others := dict.fromkeys(s["subject"] for s in sources if "subject" in s):
        sentences.append(f"The data of {listed(others)} were {'also ' * bool(own)}used.")
    for origin, how in _ORIGINS.items():
        names = [name for name in PLURAL if any((s["origin"], s["property"]) == (origin, name) for s in sources)]
        every = [name for name in names if all(s["origin"] == origin for s in sources if s["property"] == name)]
        parts = [f"the {PLURAL[name]}" if name in every else f"some {PLURAL[name]}" for name in names]
        sentences += [f"{capitalised(listed(parts))} were {how}."] * bool(parts)
    return sentences


def _equation(found: Findings, one: CoefficientSet) -> list[str]:
    size, kind = int(np.count_nonzero(one.model.vector)), one.name.partition("-")[0]
    if one.provenance.predicted == "series":
        return ["The equation was not fitted to this liquid under pressure, but predicted from its homologous series."]
    if one.provenance.predicted:
        return [
            "The densities under pressure were not measured, but predicted with the Tait equation. Its C was set to "
            f"{float(one.coefficients['C']):g}, and its B follows from the isothermal compressibility at "
            f"{one.range.p_MPa[0]:g} MPa, which the density, sound speed and cp give."
        ]
    if found.members:
        if kind == "tait":
            return ["One Tait equation was fitted to the members' own equations, with one C and with B linear in N."]
        return ["The members' molar properties on the isobar were fitted as a function of T and the carbon number N."]
    if one.components and kind == "tait":
        integrated = any(link["ref"].startswith(f"{one.subject}/surface") for link in one.provenance.built_on)
        how = ", including those integrated from the sound speeds at each composition" * integrated
        return [f"A Tait equation for all compositions, with {size} coefficients, was fitted to the densities{how}."]
    if one.components:
        return [f"Each property at {one.range.p_MPa[0]:g} MPa was fitted as a function of T and the mole fractions."]
    if kind == "surface":
        sound, isobar = (found.sets[one.name.replace("surface", stem)] for stem in ("sound", "isobar"))
        on_grid = one.provenance.settings["integration"]["method"] == "grid"
        return [
            _sound(sound),
            _isobar(isobar),
            "From that isobar, the equations for (∂ρ/∂p) and (∂cp/∂p) at constant T were integrated "
            + ("by finite differences." if on_grid else "by Runge-Kutta steps in p, on Chebyshev nodes in T."),
            "The result was stored as one Gibbs function, of which all properties are derivatives.",
        ]
    if kind == "joint":
        has_cp = any(s["property"] == col.CP for s in one.provenance.sources)
        return [
            f"One Gibbs function with {size} coefficients was fitted to all of them at once, under a prior that "
            "favours smooth functions. All properties are its derivatives.",
            *["No cp was measured: it follows from the densities and the sound speeds."] * (not has_cp),
        ]
    if kind == "tait":
        fixed = one.provenance.settings.get("tait", {}).get("C")
        a, b = (len(one.coefficients[name]) - 1 for name in "ab")
        return [
            f"The densities were fitted with the Tait equation, with ρ0 of order {a} in T, B of order {b} in "
            f"{one.model.constants['variable']}, and C {f'fixed at {fixed:g}' if fixed else 'fitted'}."
        ]
    return [_sound(one) if kind == "sound" else _isobar(one)]


def _sound(one: CoefficientSet) -> str:
    size = np.count_nonzero(one.model.vector)
    return f"The sound speeds were fitted {_SOUND_FORMS[one.model.equation]}, with {size} coefficients."


def _isobar(one: CoefficientSet) -> str:
    keys = {col.DENSITY: "a", col.CP: "c", col.SOUND: "w"}
    orders = [
        f"{len(one.coefficients[k]) - 1} for {col.label(name)}" for name, k in keys.items() if k in one.coefficients
    ]
    return f"At {one.range.p_MPa[0]:g} MPa, polynomials in T were used, of order {listed(orders)}."


def _weights(found: Findings, one: CoefficientSet) -> list[str]:
    sentences = [
        "The fits used generalised least squares, with a random error for each point, and errors that each isotherm "
        "and each laboratory share. Their sizes were estimated from the stated uncertainties and the residuals."
    ]
    used = {(s["property"], s["source"]) for s in one.provenance.sources if "subject" not in s}
    if assumed := _assumed(with_status(found.raw_rows, "fitted"), used):
        sentences.append(f"Where a source states no uncertainty, a standard uncertainty of {assumed} was assumed.")
    left_out = one.provenance.left_out
    if outliers := sum("value" in entry for entry in left_out):
        sentences.append(f"The tests for outliers removed {outliers:,} value{'s' * (outliers > 1)}.")
    reasons: dict[str, int] = {}
    for entry in (entry for entry in left_out if "points" in entry):
        reasons[entry["reason"]] = reasons.get(entry["reason"], 0) + entry["points"]
    aside = [f"{n:,} ({why})" for why, n in reasons.items()]
    if unused := int(np.sum(found.raw_rows["role"] == "unused")):
        aside.append(f"{unused:,} (repeated, superseded or not usable)")
    if aside:
        sentences.append(f"These values were set aside before the fit, and are not counted above: {listed(aside)}.")
    return sentences


def _assumed(rows: Rows, used: set[tuple[str, str]]) -> str:
    is_used = np.array([key in used for key in zip(rows["property"], rows["source"], strict=True)], bool)
    rows = where(rows, is_used & ~rows["u_stated"].astype(bool) & np.isfinite(rows["u_pct"].astype(float)))
    u = {name: rows["u_pct"][rows["property"] == name] for name in PLURAL}
    return listed(f"{span(own.min(), own.max())} % in {col.label(name)}" for name, own in u.items() if len(own))


def _uncertainty(found: Findings, one: CoefficientSet) -> list[str]:
    survey = found.survey
    if not survey.columns:
        return []
    terms = {FORM: "the choice of equation", LACK_OF_FIT: "the lack of fit"}
    terms |= {"surface": {LACK_OF_FIT: "the numerical error"}, "joint": {FORM: "the prior"}}.get(one.name, {})
    also = listed(text for cause, text in terms.items() if cause in survey.causes)
    spans = (f"{span(survey.U95_pct(n).min(), survey.U95_pct(n).max())} % in {col.label(n)}" for n in survey.columns)
    return [
        f"Uncertainties were propagated linearly{f', and include {also}' if also else ''}.",
        f"Expanded with k = {COVERAGE_FACTOR:g}, they are about {listed(spans)}.",
    ]


def _tait_beside(found: Findings, main: CoefficientSet) -> list[str]:
    tait = found.sets.get("tait")
    against = {"surface": AGAINST_SURFACE, "joint": AGAINST_JOINT}.get(main.name, "")
    if not (tait and (gap := tait.provenance.statistics.get(against))):
        return []
    return [f"A Tait equation ({tait.ref}) was fitted to this result, and meets it to {figures(gap['rms_pct'])} % rms."]
