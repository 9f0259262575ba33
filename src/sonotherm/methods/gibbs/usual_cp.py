"""An estimate of a liquid's cp from its formula, for fits that have no measured one. It is never a result.

    cp = cp_DS(T, atoms per gram) exp(0.35 f)          u(ln cp)^2 = 0.08^2 + (0.25 f)^2

cp_DS is the correlation of Dadgostar and Shaw (doi:10.1016/j.fluid.2011.09.015), as `chemicals` has it. It was made for
hydrocarbons, and is too low for most other liquids. f is the mass fraction of the elements other than C and H. The
three constants are round values for its gaps to CoolProp's liquids at 0.5-0.8 Tc, and to the cp of 26 real liquids.
"""

from typing import NamedTuple

import numpy as np

from sonotherm.fitting.smooth_fit import Anchor
from sonotherm.fitting.weights import PlainWeights
from sonotherm.methods.gibbs.design import GibbsDesign, Terms
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.model import States
from sonotherm.substance import Substance
from sonotherm.substance.identity import formula_mass

ESTIMATED_CP_NOTE = (
    "No cp was measured. The densities under pressure use an estimate of it, and their U95 includes its uncertainty. "
    "The estimate is no result, so cp, cv, h and s are not given."
)
_HYDROCARBON_SPREAD = 0.08
_RISE_WITH_OTHER_ELEMENTS, _SPREAD_WITH_OTHER_ELEMENTS = 0.35, 0.25
# The correlation is low by 20 % or far more for smaller molecules, and for those with fewer moles of atoms in a gram,
# such as the refrigerants.
_LEAST_HEAVY_ATOMS = 4
_LEAST_ATOMS_PER_GRAM = 0.12
# In K. Outside, the correlation's parabola in T leaves every liquid.
_T_RANGE = (180.0, 650.0)


class EstimatedCp(NamedTuple):
    """`values` are in J/(kg K). `relative_u` is the standard uncertainty of their logarithm, which they all share."""

    values: Array
    relative_u: float


def estimated_cp(substance: Substance, T_K: Array) -> EstimatedCp | None:
    """cp of the liquid near 0.1 MPa; or None, if the formula is unknown or the correlation does not apply.

    >>> from sonotherm.config.schema import SubjectSettings
    >>> estimate = estimated_cp(Substance("heptane", SubjectSettings()), np.array([298.15]))
    >>> estimate.values.round(-1).tolist(), round(estimate.relative_u, 2)
    ([2160.0], 0.08)
    """
    from chemicals.elements import molecular_weight
    from chemicals.heat_capacity import Dadgostar_Shaw

    T_K = np.asarray(T_K, float)
    atoms = _atoms(substance)
    if not {"C", "H"} <= atoms.keys() or T_K.min() < _T_RANGE[0] or T_K.max() > _T_RANGE[1]:
        return None
    molar_mass = molecular_weight(atoms)
    atoms_per_gram = sum(atoms.values()) / molar_mass
    heavy_atoms = sum(atoms.values()) - atoms["H"]
    if heavy_atoms < _LEAST_HEAVY_ATOMS or atoms_per_gram < _LEAST_ATOMS_PER_GRAM:
        return None
    other_elements = 1 - molecular_weight({"C": atoms["C"], "H": atoms["H"]}) / molar_mass
    values = Dadgostar_Shaw(T_K, atoms_per_gram) * np.exp(_RISE_WITH_OTHER_ELEMENTS * other_elements)
    return EstimatedCp(values, float(np.hypot(_HYDROCARBON_SPREAD, _SPREAD_WITH_OTHER_ELEMENTS * other_elements)))


def cp_anchor(terms: Terms, substance: Substance, state: States) -> list[Anchor]:
    """The estimate at one state, as a value that the Gibbs function is fitted to. Without one, the prior decides."""
    if not (estimate := estimated_cp(substance, state.T)):
        return []
    design = GibbsDesign(terms, col.CP, state, estimate.values)
    return [Anchor(design, PlainWeights(np.array([estimate.relative_u])), cause=col.CP)]


def _atoms(substance: Substance) -> dict[str, float]:
    """The number of each element's atoms in a molecule. It is empty if the formula is unknown."""
    from chemicals.elements import nested_formula_parser

    compound = substance.identity or substance.settings.compound
    formula = (compound.formula if compound else None) or ""
    return dict(nested_formula_parser(formula)) if formula_mass(formula) else {}
