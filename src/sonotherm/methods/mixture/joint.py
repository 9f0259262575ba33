"""The `joint` set of a mixture: one function of T, p and composition, fitted to all its values at once."""

from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm.errors import FitError, NotEnoughData
from sonotherm.methods.gibbs.usual_cp import ESTIMATED_CP_NOTE
from sonotherm.methods.mixture.ends import choose_ends
from sonotherm.methods.mixture.evidence import Evidence
from sonotherm.methods.mixture.extent import Test, known_within, valid_part
from sonotherm.methods.mixture.function import Function
from sonotherm.methods.mixture.liquid_region import LiquidRegion
from sonotherm.methods.mixture.outcome import Outcome, marked
from sonotherm.methods.mixture.region import as_knots
from sonotherm.methods.mixture.related import Related, components_for
from sonotherm.methods.mixture.samples import solve_and_check
from sonotherm.methods.mixture.solution import MixtureFit
from sonotherm.methods.mixture.variables import variables_of
from sonotherm.methods.plan.mixture import joint_area, joint_columns, joint_rows, lack_for_joint
from sonotherm.methods.shared.provenance import constants_used, merged
from sonotherm.methods.shared.record import FITTED
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.coverage.region import isotherm_count
from sonotherm.models.coverage.sufficiency import determines_cp
from sonotherm.models.model import Model, States
from sonotherm.models.range import Range
from sonotherm.models.tolerances import LEAST_COVER
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.reading.preparation.composition import FOLDER, fraction_columns, is_mixed
from sonotherm.reading.preparation.roles import fitted_rows, states_of
from sonotherm.substance import MOLAR_MASS, Substance

_EQUATION = "mixture_joint"
_OF_SOUND = (col.SOUND, col.KAPPA_S, col.EXCESS_KAPPA_S, col.EXCESS_SOUND)
_OF_CP = (col.CP, col.CV, col.EXCESS_CP)
_EXCESSES = (col.EXCESS_VOLUME, col.EXCESS_KAPPA_S, col.EXCESS_SOUND, col.EXCESS_CP)


def fit_joint(mixture: Subject, rows: pd.DataFrame, substances: list[Substance], related: Related) -> Outcome:
    """`rows` include the borrowed ones. Raises NotEnoughData if they were meant for such a set, but give none."""
    fractions = fraction_columns(mixture.name)
    rows = joint_rows(rows, substances)
    if not (area := joint_area(rows, fractions)):
        return Outcome(Results(reasons={"joint": "None, as no mixture was measured under pressure."}))
    columns = joint_columns(rows, fractions)
    ends = choose_ends(rows, [substance.name for substance in substances], columns, area, related)
    mixed = rows[is_mixed(rows, fractions) & rows["property"].isin([*columns, col.EXCESS_VOLUME])]
    evidence = Evidence(mixture, components_for(substances), mixed, ends, LEAST_COVER)
    if len(evidence.compositions) == 1:
        return Outcome(Results(reasons={"joint": "None, as there is only one composition."}))
    if lack := lack_for_joint(evidence.rows, has_pure_densities=evidence.knows_components):
        raise NotEnoughData(f"No joint equation: {lack}.")
    if col.CP in columns and not determines_cp(evidence.rows) and not evidence.limits:
        evidence = replace(evidence, estimated=substances)

    def function_for(evidence: Evidence) -> Function:
        constants = variables_of(evidence, area)
        return Function.of(col.DENSITY, evidence.basis("v"), constants, evidence.highest_order_in_T, col.CP in columns)

    try:
        solution, notices, warnings, _ = solve_and_check(evidence, function_for)
    except FitError as error:
        raise NotEnoughData(f"No joint equation: {error}. Check the values, their units and the fractions.") from None
    hull = solution.evidence.with_compositions(area)
    model, uncertainty = solution.model(_EQUATION, hull)
    limits, given = _ranges(solution, model, uncertainty, hull, LiquidRegion(substances, solution.evidence))
    if not solution.fit.converged:
        warnings.append("The joint fit did not converge, so better coefficients may exist.")
    provenance = merged(
        solution.provenance,
        notes=[*notices, ESTIMATED_CP_NOTE] if evidence.estimated else notices,
        warnings=warnings,
        settings=mixture.settings_of("mixture", "outliers", "uncertainty"),
        substance=constants_used(substances, MOLAR_MASS),
    )
    model = replace(model, constants={**model.constants, "columns": given})
    results = Results.of(mixture.new_set("joint", model, limits, uncertainty, provenance), solution.record)
    results.reasons["joint"] = "Fitted to all the values at once."
    results.notices += [notice for end in ends for notice in end.notices] + notices
    results.notices += _narrowing(results.points["joint"])
    return Outcome(results, marked(mixture.rows, solution.record.index, "joint"))


def _ranges(
    solution: MixtureFit, model: Model, uncertainty: Uncertainty, hull: Range, liquid: LiquidRegion
) -> tuple[Range, list[str]]:
    """The set's range, with narrower ones for the columns that need them; and the columns that it gives."""
    evidence = solution.evidence
    own_rows = evidence.rows[evidence.rows[FOLDER] == ""]
    measured = states_of(own_rows, evidence.fractions)

    def known(*names: str) -> Test:
        return known_within(model, uncertainty, *names)

    def is_valid(states: States) -> np.ndarray:
        return np.asarray(known(col.DENSITY, col.KAPPA_T)(states) & liquid.is_below_critical(states))

    if not (main := valid_part(hull, is_valid, measured, liquid.without_vapour)):
        raise NotEnoughData(
            "No joint equation: the data do not determine the density under pressure well enough. Measure at several "
            "pressures on each isotherm; with sound speeds, add cp or folders for the pure components."
        )
    has_isotherms = isotherm_count(fitted_rows(evidence.mixed)[col.T].to_numpy()) > 1
    ranges = dict.fromkeys([col.DENSITY, col.KAPPA_T, *([col.ALPHA] if has_isotherms else [])], main)
    if all(component["M"] for component in evidence.components):
        basis = solution.function.basis
        if sum(len(members) == 1 for members in basis.counts) == len(evidence.components) <= len(col.PARTIAL_VOLUMES):
            ranges |= dict.fromkeys(col.PARTIAL_VOLUMES[: len(evidence.components)], main)
        if basis.has_pure_components:
            ranges[col.EXCESS_VOLUME] = main
    if solution.function.terms.cp.size:
        groups = {_OF_SOUND: [col.SOUND]} | ({} if evidence.estimated else {_OF_CP: [col.CP, col.CV]})
        for names, tested in groups.items():
            if part := _same_compositions(main, known(*tested)):
                ranges |= {name: part for name in names if name not in _EXCESSES or col.EXCESS_VOLUME in ranges}
    if not evidence.has_excess_volumes:
        # An excess is counted from the pure liquids, so it ends where one of them does.
        for name in (name for name in _EXCESSES if name in ranges):
            is_pure_known = is_valid if name == col.EXCESS_VOLUME else known(col.SOUND if name in _OF_SOUND else col.CP)
            part = _same_compositions(ranges.pop(name), is_pure_known, np.eye(len(evidence.components)))
            ranges |= {name: part} if part else {}
    by_column = {name: limits for name, limits in ranges.items() if limits != main}
    return replace(main, by_column=by_column), [name for name in col.LABELS if name in ranges]


def _same_compositions(limits: Range, test: Test, z: np.ndarray | None = None) -> Range | None:
    """The temperatures and pressures at which all the compositions pass, or else those in z."""
    tested = limits if z is None else replace(limits, compositions=as_knots(z), faces=())
    part = valid_part(tested, test)
    return part and replace(part, compositions=limits.compositions, faces=limits.faces)


def _narrowing(record: pd.DataFrame) -> list[str]:
    fitted = record[record["status"] == FITTED]
    if not (outside := int((~fitted["in_range"]).sum())):
        return []
    return [
        f"{outside} of the {len(fitted)} values that `joint` is fitted to lie outside its range. That ends where some "
        "composition in it is not known well enough, may boil, or comes near its critical point."
    ]
