"""The `joint` set of a mixture: one function of T, p and composition, fitted to all its values at once."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from sonotherm.errors import NotEnoughData
from sonotherm.methods.gibbs.extent import TESTED_BY, Known, Test, passing_part
from sonotherm.methods.gibbs.fit import fit_gibbs_function
from sonotherm.methods.gibbs.solution import Solution
from sonotherm.methods.gibbs.usual_cp import ESTIMATED_CP_NOTE
from sonotherm.methods.mixture.axis import MixtureAxis
from sonotherm.methods.mixture.data import MixtureData
from sonotherm.methods.mixture.outcome import Outcome, marked
from sonotherm.methods.mixture.pure_components import choose_pure_components
from sonotherm.methods.mixture.related import Related
from sonotherm.methods.mixture.terms import MixtureTerms
from sonotherm.methods.mixture.variables import variables_of
from sonotherm.methods.plan.mixture import joint_area, joint_columns, joint_rows, lack_for_joint
from sonotherm.methods.shared.provenance import constants_used, merged
from sonotherm.methods.shared.record import FITTED
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.compositions import as_knots
from sonotherm.models.coverage.region import isotherm_count
from sonotherm.models.coverage.sufficiency import determines_cp
from sonotherm.models.model import Model, States
from sonotherm.models.properties import BEYOND_THE_CHAIN, Shows, showing
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range
from sonotherm.models.tolerances import LEAST_COVER
from sonotherm.reading.preparation.composition import FOLDER, fraction_columns, is_mixed
from sonotherm.reading.preparation.roles import fitted_rows
from sonotherm.substance import MOLAR_MASS, Substance

_EXCESSES = (col.EXCESS_VOLUME, col.EXCESS_KAPPA_S, col.EXCESS_SOUND, col.EXCESS_CP)


def fit_joint(mixture: Subject, rows: pd.DataFrame, substances: list[Substance], related: Related) -> Outcome:
    """The set, from `rows` that include the borrowed ones. Raises NotEnoughData if they give none."""
    fractions = fraction_columns(mixture.name)
    rows = joint_rows(rows, substances)
    area = joint_area(rows, fractions)
    columns = joint_columns(rows, fractions)
    pure = choose_pure_components(rows, [substance.name for substance in substances], columns, area, related)
    further = [name for name in BEYOND_THE_CHAIN if col.CP in columns or name not in showing(Shows.HEAT_CAPACITY)]
    mixed = rows[is_mixed(rows, fractions) & rows["property"].isin([*columns, col.EXCESS_VOLUME, *further])]
    # No set stands in for the mixture's own values of these in its pure components.
    own_pure = rows[(rows[FOLDER] == "") & rows["property"].isin(further)]
    if len(own_pure):
        pure = [replace(one, rows=pd.concat([one.rows, own_pure[own_pure[f"x_{one.name}"] == 1]])) for one in pure]
    data = MixtureData(mixture, substances, mixed, pure, LEAST_COVER)
    if len(data.compositions) == 1:
        return Outcome(Results(reasons={"joint": "None, as there is only one composition."}))
    if lack := lack_for_joint(data.rows, has_pure_densities=data.knows_components):
        raise NotEnoughData(f"No joint equation: {lack}.")
    if col.CP in columns and not determines_cp(data.rows) and not data.references:
        data = replace(data, estimated=substances)

    results = Results(notices=[notice for component in pure for notice in component.notices])
    results |= fit_gibbs_function(_UnderPressure(mixture, data, area, with_cp=col.CP in columns))
    results.notices += _narrowing(results.points["joint"])
    return Outcome(results, marked(mixture.rows, results.points["joint"].index, "joint"))


@dataclass(frozen=True, eq=False)
class _UnderPressure(MixtureAxis):
    """Without terms of cp, the function is a volume alone."""

    with_cp: bool

    equation = "mixture_joint"

    @cached_property
    def terms(self) -> MixtureTerms:
        data = self.data
        constants = variables_of(data, self.area)
        return MixtureTerms.of(col.DENSITY, data.basis("v"), constants, data.highest_order_in_T, self.with_cp)

    @property
    def columns(self) -> list[str]:
        data, basis = self.data, self.terms.basis
        count = len(data.components)
        names = [col.DENSITY, col.KAPPA_T]
        if isotherm_count(fitted_rows(data.mixed)[col.T].to_numpy()) > 1:
            names.append(col.ALPHA)
        if self.with_cp:
            names += [col.SOUND, col.KAPPA_S] + ([] if data.estimated else [col.CP, col.CV])
        if all(component["M"] for component in data.components):
            if sum(len(members) == 1 for members in basis.counts) == count <= len(col.PARTIAL_VOLUMES):
                names += col.PARTIAL_VOLUMES[:count]
            if basis.has_pure_components:
                names += [name for name in _EXCESSES if TESTED_BY.get(name, [col.DENSITY])[0] in names]
        return names

    def own_ranges(self, ranges: dict[str, Range], known: Known, solution: Solution) -> dict[str, Range]:
        """An excess is counted from the pure liquids, so it ends where one of them is unknown or near critical."""
        if self.data.has_excess_volumes:
            return ranges
        pure = as_knots(np.eye(len(self.variables)))
        hottest = min(self.liquid_region(z).highest_T for z in pure)
        narrowed = {name: limits for name, limits in ranges.items() if name not in _EXCESSES}
        for name in (name for name in _EXCESSES if name in ranges):
            limits = ranges[name]
            is_known = known(TESTED_BY[name][0]) if name in TESTED_BY else known(col.DENSITY, col.KAPPA_T)

            def is_valid(states: States, is_known: Test = is_known) -> Array:
                return np.asarray(is_known(states) & (hottest >= states.T))

            if part := passing_part(replace(limits, compositions=pure, faces=()), is_valid):
                narrowed[name] = replace(part, compositions=limits.compositions, faces=limits.faces)
        return narrowed

    def remarks(self, solution: Solution, model: Model, limits: Range) -> Provenance:
        return merged(
            super().remarks(solution, model, limits),
            notes=[ESTIMATED_CP_NOTE] if self.data.estimated else [],
            settings=self.subject.settings_of("mixture"),
            substance=constants_used(self.data.substances, MOLAR_MASS),
        )


def _narrowing(record: pd.DataFrame) -> list[str]:
    fitted = record[record["status"] == FITTED]
    if not (outside := int((~fitted["in_range"]).sum())):
        return []
    return [
        f"{outside} of the {len(fitted)} values that `joint` is fitted to lie outside its range. That ends where some "
        "composition in it is not known well enough, may freeze or boil, or comes near its critical point."
    ]
