"""What the verdict and the paragraph on the method say of a solution."""

import numpy as np

from sonotherm.methods.solution.water import IAPWS
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.limiting import LIMIT, with_limits
from sonotherm.models.range import describe
from sonotherm.models.refusals import why_no_limit
from sonotherm.output.report.solution.apparent import molality_pct
from sonotherm.output.report.solution.headings import decimals_for
from sonotherm.output.report.solution.layout import Solution
from sonotherm.output.report.wording import listed

_USUAL_T_K = 298.15
_LIMITING_VOLUME = f"{LIMIT}_{col.APPARENT_VOLUME}"


def opening(solution: Solution) -> list[str]:
    """Return the verdict's first sentences: the solute, the solvent, and the limiting volume or why there is none."""
    first = f"This is a solution of {solution.solute} in {solution.solvent_name}."
    if volume := limiting_volume(solution):
        return [first, f"Its limiting apparent molar volume is {volume}."]
    if col.APPARENT_VOLUME not in solution.fitted.columns:
        return [first, "Without densities, it has no apparent molar volume."]
    return [first, *_why_no_limit(solution.fitted)[:1]]


def without_densities(solution: Solution) -> list[str]:
    """Return the verdict for a set that rests on apparent molar volumes in a mixed solvent."""
    fitted = solution.fitted
    return [
        " ".join(opening(solution)),
        f"{fitted.ref} gives no density, and is valid for {describe(fitted.range)}. It is based on "
        f"{fitted.provenance.basis}. With the densities of the mixed solvents it would give those of the solutions.",
    ]


def limiting_volume(solution: Solution) -> str:
    """Return the limit nearest to 298.15 K with its U95 and its state, in the purest solvent that was measured."""
    limits = solution.limits
    if not np.isfinite(limits.get(_LIMITING_VOLUME, np.nan)).any():
        return ""
    earlier = {name: limits[f"m_{name}"] for name in solution.fitted.solutes[:-1]}
    mixed = sum(earlier.values(), 0 * limits[col.T])
    is_unmeasured = (mixed == 0) & (not solution.has_pure_solvent)
    order = np.abs(limits[col.T] - _USUAL_T_K), limits[col.P], mixed, is_unmeasured, np.isnan(limits[_LIMITING_VOLUME])
    row = np.lexsort(order)[0]
    value, U95 = limits[_LIMITING_VOLUME][row], limits[f"U95_{_LIMITING_VOLUME}"][row]
    decimals = decimals_for(np.array([U95]))
    text = f"{value:.{decimals}f} ± {U95:.{decimals}f} cm³/mol (U95) at {limits[col.T][row]:g} K"
    if solution.is_under_pressure:
        text += f" and {limits[col.P][row]:.4g} MPa"
    if earlier:
        added = listed(f"{m[row]:.4g} mol/kg of {name}" for name, m in earlier.items() if m[row])
        text += f", in {solution.fitted.solvent}" + (f" with {added}" if added else " alone")
    return text


def advice(solution: Solution) -> str:
    """Return the measurement that would help a solution's apparent molar properties most."""
    fitted, points = solution.fitted, solution.points
    if col.APPARENT_VOLUME not in fitted.columns:
        return "Densities of the same solutions. They give the apparent molar volume and compression."
    if col.APPARENT_VOLUME not in with_limits(fitted):
        return f"More molalities of {solution.solute}, down to dilute solutions. The limits need them."
    in_other_folders = {source["source"] for source in fitted.provenance.sources if "subject" in source}
    if not points["own_solvent"].any() and in_other_folders.isdisjoint(points["source"]):
        return (
            "The solvent itself, with the same instrument and on each isotherm. Its offset would then cancel, and "
            "need not be found from the solutions."
        )
    if col.APPARENT_EXPANSION not in fitted.columns:
        return "The same solutions at other temperatures. They give the limiting expansibility."
    if col.APPARENT_COMPRESSION not in fitted.columns:
        return "Sound speeds of the same solutions. They give the apparent molar isentropic compression."
    return "A second series of solutions, weighed anew. The errors of one sample repeat on every isotherm."


def equation(fitted: CoefficientSet) -> list[str]:
    """Return the sentences that describe a solution's equation and its prior."""
    constants = fitted.model.constants
    if fitted.kind == "joint":
        has_cp = f"c_{constants['solvent']}" in fitted.coefficients
        function = "Gibbs function" if has_cp else "function for the specific volume"
        first = f"One {function} of T, p and the molality was fitted to all of them at once."
    else:
        first = f"Each property at {fitted.range.p_MPa[0]:g} MPa was fitted as a function of T and the molality."
    sentences = [
        first,
        f"The function is that of the solvent, {fitted.solvent}, plus the amount of {listed(fitted.solutes)} times a "
        "series in the molality, under a prior that favours smooth functions.",
    ]
    if len(fitted.solutes) > 1:
        sentences.append(
            f"The series of {fitted.solutes[-1]} also depends on the molality of {listed(fitted.solutes[:-1])}. "
            "Each mixed solvent was allowed an offset of its own. "
            f"All molalities are per kilogram of {fitted.solvent}."
        )
    standard = [note for note in fitted.provenance.notes if IAPWS in note]
    strengths = zip(fitted.components, constants["ionic_strengths"], strict=True)
    if salts := listed(name for name, strength in strengths if strength):
        prior = ", with the Debye-Hückel slope as its prior for the volume" if standard else ""
        sentences.append(f"The series of {salts} has a term in the square root of the ionic strength{prior}.")
    if "m_break" in constants:
        sentences.append(f"The values have a break at {constants['m_break']:g} mol/kg, where two more terms begin.")
    sentences += standard
    sentences.append(
        "Each sample was allowed an error of its own, and the molalities of each source a common standard "
        f"uncertainty of {molality_pct(fitted):g} %."
    )
    if with_limits(fitted):
        sentences.append("The limits at infinite dilution and their slopes are those of the fitted function.")
    return sentences + _why_no_limit(fitted)


def _why_no_limit(fitted: CoefficientSet) -> list[str]:
    """The first sentence of each note. The others are advice."""
    return [f"{note.partition('. ')[0].rstrip('.')}." for note in fitted.provenance.notes if why_no_limit([note])]
