"""What a mixture's function is given where it reaches beyond the mixture's own values."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pandas as pd

from sonotherm.errors import NotEnoughData
from sonotherm.methods.mixture.data import MixtureData
from sonotherm.methods.mixture.pure_components import choose_pure_components, other_liquid, ranked_sets
from sonotherm.methods.mixture.related import Related
from sonotherm.methods.plan.mixture import area_of, joint_columns, own_mixtures, within_limits, without_near_critical
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.composition_scales import mass_fractions
from sonotherm.models.coverage.region import temperature_span, within_T
from sonotherm.models.coverage.shared import shared_area, united
from sonotherm.models.coverage.sufficiency import is_under_pressure, lack_for_tait
from sonotherm.models.properties import Shows, showing
from sonotherm.models.range import Range, sample
from sonotherm.models.tolerances import LEAST_COVER
from sonotherm.reading.preparation.composition import FOLDER
from sonotherm.reading.preparation.roles import fitted_rows, of_property
from sonotherm.substance import MOLAR_MASS, Substance
from sonotherm.substance.likeness import Likeness, likeness, why_unknown

# In a blend of one composition, the components that are known at a state make up this share of the mass or more.
_LEAST_KNOWN_SHARE = 0.5
_OF_VOLUME = [col.DENSITY, col.EXCESS_VOLUME]
_OF_COMPRESSION = [*_OF_VOLUME, *showing(Shows.COMPRESSION)]
_WITH_SOUND = [col.DENSITY, col.SOUND, col.CP]


def is_measured_under_pressure(rows: pd.DataFrame, fractions: list[str]) -> bool:
    """Whether the folder's own mixtures span an area in T and p, so that they need no prediction."""
    mixed = own_mixtures(rows, fractions)
    return not lack_for_tait(mixed[mixed["property"].isin(_OF_COMPRESSION)])


def data_for_prediction(
    mixture: Subject, rows: pd.DataFrame, substances: list[Substance], related: Related, z: Array | None = None
) -> tuple[MixtureData, Range, bool]:
    """The data, the range in T and p, and whether the function has cp. `rows` are those of every folder.

    z are the mole fractions of a blend of one composition. Raises NotEnoughData with a clause on what is lacking.
    """
    names = [substance.name for substance in substances]
    fractions = [f"x_{name}" for name in names]
    sets, measured, notices = {}, {}, {}
    for name in names:
        sets[name], measured[name], notices[name] = _sources_of(name, rows, related)
    if lacking := [name for name in names if not (sets[name] or measured[name])]:
        raise NotEnoughData(
            f"{' and '.join(lacking)} {'are' if lacking[1:] else 'is'} not known under pressure; a component needs a "
            "folder of its name or a series that gives it `joint` or `tait`"
        )
    rows = without_near_critical(rows, substances)
    without_sound = [name for name in names if not any(col.SOUND in one.columns for one in sets[name])]
    columns = joint_columns(rows, fractions) if without_sound else _WITH_SOUND
    if col.SOUND not in columns and len(without_sound) < len(names):
        notice = f"No sound speed or cp is predicted: no set gives them for {' or '.join(without_sound)}."
        notices[without_sound[0]].append(notice)
    parents = {name: _parent(sets[name], col.SOUND in columns, bool(measured[name])) for name in names}

    known = []
    for name in names:
        # Where a set stands for the component's folder, the rows of that folder are not fitted.
        parent, beside = parents[name], rows[(rows[f"x_{name}"] == 1) & (rows[FOLDER] != name)]
        known.append(list(filter(None, [parent.range, _range_of_rows(beside)] if parent else [measured[name]])))
    area = _area(known, rows, substances, z)
    rows = within_limits(rows, area)
    pure = choose_pure_components(rows, names, columns, area, parents)
    pure = [replace(one, notices=notices[one.name] + one.notices) for one in pure]
    data = MixtureData.of(mixture, substances, rows, pure, columns, least_cover=0, is_predicted=True)
    return data, area, col.CP in columns


def _sources_of(
    name: str, rows: pd.DataFrame, related: Related
) -> tuple[list[CoefficientSet], Range | None, list[str]]:
    """A component's sets, the range of its rows, and notices. The folder's own rows overrule a set that differs."""
    sets = ranked_sets(related.sets.get(name, {}))
    rows = rows[rows[f"x_{name}"] == 1]
    own_rows = rows[rows[FOLDER] == ""]
    if sets and (own_range := _range_of_rows(own_rows)) and (notice := other_liquid(sets[0], col.DENSITY, own_rows)):
        return [], own_range, [notice]
    return sets, _range_of_rows(rows), []


def _parent(sets: list[CoefficientSet], needs_sound: bool, has_rows: bool) -> CoefficientSet | None:
    """A set without sound speeds cannot overrule measured ones, so it counts only if no rows reach under pressure."""
    complete = [one for one in sets if col.SOUND in one.columns or not needs_sound]
    return next(iter(complete if has_rows else complete + sets), None)


def _range_of_rows(rows: pd.DataFrame) -> Range | None:
    """That of a pure liquid's rows, if they give its density under pressure."""
    rows = fitted_rows(rows[rows["property"].isin(_OF_COMPRESSION)])
    return area_of(rows) if len(of_property(rows, col.DENSITY)) and not lack_for_tait(rows) else None


def _area(known: list[list[Range]], rows: pd.DataFrame, substances: list[Substance], z: Array | None) -> Range:
    """The range that the components share, with the mixture's own states."""
    fractions = [f"x_{substance.name}" for substance in substances]
    if z is None:
        area = shared_area(known, np.full(len(known), 1 / len(known)), least_share=1)
    else:
        masses = np.array([substance.get(MOLAR_MASS) for substance in substances])
        area = shared_area(known, mass_fractions(z[None], masses)[0], _LEAST_KNOWN_SHARE)
    if not area:
        raise NotEnoughData("the components are not known under pressure at the same temperatures")
    if len(own_rows := own_mixtures(rows, fractions)):
        own_area = area_of(own_rows)
        is_covered = own_area.contains(*sample(area, 9, 9)).mean() >= LEAST_COVER
        if is_covered and is_under_pressure(own_rows):
            raise NotEnoughData("the components are known no further than the mixture")
        area = united(area, own_area)

    # A pair that the prior does not cover may separate at other temperatures.
    volumes = fitted_rows(rows[rows["property"].isin(_OF_VOLUME)])
    for first, second in combinations(substances, 2):
        if likeness(first, second) is Likeness.UNKNOWN:
            T = volumes[col.T][(volumes[f"x_{first.name}"] > 0) & (volumes[f"x_{second.name}"] > 0)].to_numpy()
            if not (len(T) and (part := within_T(area, temperature_span(T)))):
                raise NotEnoughData(
                    f"the excess volume of {first.name} with {second.name} cannot be predicted, as "
                    f"{why_unknown(first, second)}; measure densities of {first.name}+{second.name} at 0.1 MPa, "
                    f"within the {area.T_K[0]:.0f}-{area.T_K[1]:.0f} K at which the components are known"
                )
            area = part
    return area
