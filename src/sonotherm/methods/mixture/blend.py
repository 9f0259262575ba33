"""The sets of a blend that the config declares. With one composition, they are those of a single liquid."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from sonotherm.config.blends import Blend
from sonotherm.errors import FitError, NotEnoughData
from sonotherm.fitting.smooth_fit import SmoothFit
from sonotherm.methods.gibbs.axis import Axis
from sonotherm.methods.gibbs.design import Cell
from sonotherm.methods.gibbs.extent import Known
from sonotherm.methods.gibbs.solution import Solution
from sonotherm.methods.mixture.excess import PLANE
from sonotherm.methods.mixture.joint import fit_prediction
from sonotherm.methods.mixture.marks import with_marks
from sonotherm.methods.mixture.prediction import data_for_prediction
from sonotherm.methods.mixture.related import Related, with_borrowed
from sonotherm.methods.mixture.tait import fit_tait
from sonotherm.methods.mixture.terms import MixtureTerms
from sonotherm.methods.mixture.under_pressure import UnderPressure
from sonotherm.methods.plan.mixture import require_few_components
from sonotherm.methods.shared.grids import on_grid
from sonotherm.methods.shared.influence import Part
from sonotherm.methods.shared.provenance import merged
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.methods.tait.from_surface import fit_tait_to_joint
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Values
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.composition_scales import mole_fractions
from sonotherm.models.coverage.compositions import holds
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range
from sonotherm.substance import MOLAR_MASS, Substance
from sonotherm.substance.liquid_region import LiquidRegion

_OF_MIXTURE_ALONE = ("excess_", "partial_")


def fit_blend(subject: Subject, blend: Blend, substances: list[Substance], related: Related) -> Results:
    """`joint` and `tait` of a blend that has no rows of its own. Raises FitError if it cannot be predicted."""
    require_few_components(blend.name, len(substances))
    rows = with_borrowed(subject, substances, related)
    try:
        z = _mole_fractions(blend, substances) if blend.amounts else None
        given = data_for_prediction(subject, rows, substances, related, z)
        results = fit_prediction(UnderPressure(subject, *given) if z is None else _AtOneComposition(subject, *given, z))
    except NotEnoughData as lack:
        raise FitError(f"config/config.yaml: the blend {blend.name} is refused: {str(lack).rstrip('.')}.") from None
    joint = results.sets["joint"]
    with results.attempting("tait"):
        results |= _tait_of_one(subject, joint) if blend.amounts else fit_tait(subject, joint, substances, related, [])
    return results


def _mole_fractions(blend: Blend, substances: list[Substance]) -> Array:
    for substance in substances:
        if not substance.get(MOLAR_MASS):
            raise NotEnoughData(f"the molar mass of {substance.name} is not known. {substance.request(MOLAR_MASS)}")
    masses = np.array([substance.get(MOLAR_MASS) if blend.w else 1 for substance in substances])
    return mole_fractions(np.array([list(blend.amounts.values())]), masses)[0]


def _tait_of_one(subject: Subject, joint: CoefficientSet) -> Results:
    results = fit_tait_to_joint(subject, joint, on_grid(joint))
    results.add(with_marks(results.sets["tait"], {}))
    return results


@dataclass(frozen=True, eq=False, kw_only=True)
class _Summed(MixtureTerms):
    """The same terms, which are stored as their sums at one composition. `at_z` are the factors there."""

    at_z: Array

    def cells(self, position: int) -> list[Cell]:
        if position >= self.first_cp:
            i, k = self.cp[:, position - self.first_cp]
            return [Cell("c", (i,), self.at_z[k])]
        shape = self.shapes[position] * self.at_z[self.volume[2, position]]
        return [Cell("v", tuple(PLANE[:, n]), shape[n]) for n in np.flatnonzero(shape)]


@dataclass(frozen=True, eq=False)
class _AtOneComposition(UnderPressure):
    """It is fitted as a mixture, and gives the equation of one liquid at the mole fractions z."""

    z: Array

    equation = "joint"

    @cached_property
    def terms(self) -> MixtureTerms:
        # The equation of a liquid always has terms of cp. Without data, its set omits the columns that need them.
        terms = self.make_terms(with_cp=True)
        at_z = terms.basis.factors(States(np.zeros(1), np.zeros(1), self.z[None]))[:, 0]
        return _Summed(**vars(terms), at_z=at_z)

    @property
    def constants(self) -> Values:
        constants = self.shapes.constants
        return constants | {"zero_T": constants["T_ref"], "zero_p": constants["p_ref"]}

    @cached_property
    def covered(self) -> Range:
        if not holds(self.with_compositions(), self.z[None])[0]:
            raise NotEnoughData("its composition lies beyond those at which its components are known to mix")
        return self.area

    def liquid_region(self, z: Any) -> LiquidRegion:
        return super().liquid_region(tuple(self.z))

    @property
    def columns(self) -> list[str]:
        names = [name for name in super().columns if not name.startswith(_OF_MIXTURE_ALONE)]
        return names + [col.ENTHALPY, col.ENTROPY] * (col.CP in names)

    def own_ranges(self, ranges: dict[str, Range], known: Known, solution: Solution) -> dict[str, Range]:
        return ranges

    def listing(self, columns: list[str]) -> Values:
        return Axis.listing(self, columns)

    def probes(self, fit: SmoothFit, part: Part) -> Array:
        return Axis.probes(self, fit, part)

    def remarks(self, solution: Solution, model: Model, limits: Range) -> Provenance:
        components = self.data.components
        mass = round(float(self.z @ [component["M"] for component in components]), 5)
        constants = {
            f"x_{component['name']}": {"value": round(float(x), 8), "source": "config"}
            for component, x in zip(components, self.z, strict=True)
        }
        constants[MOLAR_MASS] = {"value": mass, "source": "mean of the components"}
        return merged(super().remarks(solution, model, limits), substance=constants)
