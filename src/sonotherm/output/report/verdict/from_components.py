"""The verdict on a set that is predicted from its components."""

from sonotherm.methods.tait.prediction import PREDICTION
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.names import components_of
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.predictions import what_is_predicted
from sonotherm.output.report.range_words import with_corners
from sonotherm.output.report.wording import listed

_SMALL_SHARE = 0.3


def recommendation(findings: Findings, main: CoefficientSet) -> list[str]:
    """Return the sentences that say what is predicted, and where the measurements are."""
    sentences = []
    if main.blend_composition:
        sentences.append(f"It is for one blend of {len(main.blend_composition)} liquids, which “Components” lists.")
    sentences.append(what_is_predicted(main, main.columns))
    if mixtures := borrowed_mixtures(main):
        sentences.append(f"The prediction also uses the data of {listed(mixtures)}.")
    if measured := findings.measured_part:
        assert measured.main
        sentences.append(
            f"What was measured is in {measured.main.ref}, which is valid for {with_corners(measured.main.range)}."
        )
    return sentences


def borrowed_mixtures(coefficient_set: CoefficientSet) -> list[str]:
    """The other mixtures whose data the set is fitted to."""
    subjects = dict.fromkeys(source.get("subject", "") for source in coefficient_set.provenance.sources)
    return list(filter(components_of, subjects))


def limits(main: CoefficientSet) -> list[str]:
    """Return the sentences that say why the range ends where it does."""
    known = "the components that make up half the mass or more" if main.blend_composition else "all the components"
    own = ", or where the mixture was measured" if main.measured else ""
    return [
        f"It lies where {known} are known{own}.",
        *(["It ends at the highest T and p of the component that ends first."] if main.blend_composition else []),
        "It ends sooner where the mixture may boil or freeze, or is not known well enough.",
    ]


def advice(findings: Findings, main: CoefficientSet) -> str:
    """Return the measurement that would help most: densities at 0.1 MPa, and then one isotherm under pressure."""
    components = main.components or list(main.blend_composition)
    densities = main.measured.get(col.DENSITY)
    is_borrowed = any(set(components_of(name)) == set(components) for name in borrowed_mixtures(main))
    if not (densities or is_borrowed):
        folder = (
            "a folder whose name joins the components with `+`" if main.blend_composition else "a folder of its name"
        )
        text = f"Densities of this mixture at 0.1 MPa, in {folder}. After those, one isotherm under pressure."
    elif densities and densities.p_MPa[0] < densities.p_MPa[1]:
        text = "Densities of this mixture under pressure, at the temperatures that are now predicted."
    else:
        text = (
            "Densities of this mixture on one isotherm under pressure. They would show how its excess volume changes."
        )
    share = findings.survey.shares(col.DENSITY)[PREDICTION].mean() if PREDICTION in findings.survey.causes else 0
    if share < _SMALL_SHARE:
        text += (
            f" But the prediction causes less than {int(100 * share) + 1} % of the variance of density, so better data "
            "of the components may gain more."
        )
    return text
