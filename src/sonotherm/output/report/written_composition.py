"""The composition of measured values for a table: on the basis that their file used, and with its digits."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np
import pandas as pd

from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.names import components_of, fraction_columns
from sonotherm.output.export.as_measured import exact_decimals, written_decimals
from sonotherm.output.tables import typeset
from sonotherm.output.tables.table import Written
from sonotherm.output.tables.typeset import Typeset, joined, latex_of
from sonotherm.reading.names import BASES, MOLALITY, MOLE, SHARE_UNITS
from sonotherm.reading.table import WRITTEN
from sonotherm.reading.written import ShareOf, solvent_of, ways_of_writing

# Nobody measures a mole fraction to so many decimals. An import calculated it, and rounded it to ten.
_CALCULATED_DECIMALS = 9
_ROUNDING_OF_X = 1e-10
# A calculated share has at least these decimals, and the smallest has these significant digits.
_LEAST_DECIMALS, _LEAST_DIGITS = 5, 4
# Where one component has this mole fraction in every sample, the others say more.
_DILUTE = 0.9
# A printed heading would break a longer name, so the component's number stands for it.
_LONGEST_NAME = 13


@dataclass(frozen=True)
class CompositionColumn:
    """One share in each of the rows. `values` are NaN where a row's file gives the composition in another way.

    `symbol` is `x1`, `m3` or `m(glycine)`, and `named` always has the component's name. `solvent` are the components
    that the share refers to, if not the whole sample.
    """

    share: ShareOf
    solvent: tuple[str, ...]
    symbol: str
    named: str
    values: Array
    decimals: Array

    @property
    def unit(self) -> str:
        """The unit, which is empty for a fraction."""
        return SHARE_UNITS.get(self.share.basis, "")

    @property
    def heading(self) -> Typeset:
        """Such as `m(glycine) / (mol/kg)`. It has a LaTeX form too."""
        if not self.unit:
            return joined(self.symbol)
        unit = Typeset(f" / ({self.unit})", f"/{latex_of(typeset.divisor(self.unit))}")
        return joined(self.symbol, unit)

    @property
    def cells(self) -> list[Written]:
        """The values, each with its own decimals. They need no format."""
        decimals = np.nan_to_num(self.decimals).tolist()
        return list(map(cache(Written), self.values.tolist(), decimals))

    @property
    def printed(self) -> Array:
        """The values as they are printed, so that those which look alike sort together."""
        scale = 10.0 ** np.nan_to_num(self.decimals)
        return np.asarray(np.round(self.values * scale) / scale)

    @property
    def meaning(self) -> str:
        """What the share is, in words."""
        words = f"the {BASES[self.share.basis]} of {self.share.component}"
        solvent = " + ".join(self.solvent)
        if self.share.basis == MOLALITY:
            return f"{words}, per kilogram of {solvent}"
        return f"{words} in the solvent, {solvent}" if solvent else words


def written_composition(
    rows: pd.DataFrame, subject: str, coefficient_set: CoefficientSet | None = None
) -> list[CompositionColumn]:
    """Return the columns that give the composition of these measurements or deviations. A pure liquid has none.

    Files that use different bases fill different columns. Mole fractions that an import calculated are shown as
    molalities, if the `coefficient_set` is that of a solution.
    """
    components = components_of(subject)
    if not components or rows.empty:
        return []
    found: dict[tuple[ShareOf, tuple[str, ...]], Array] = {}
    for shares, at in ways_of_writing(rows, components):
        shown = dict(_shown(rows.iloc[at], shares, subject, coefficient_set))
        for share, numbers in shown.items():
            key = share, solvent_of(share, list(shown), components)
            found.setdefault(key, np.full((2, len(rows)), np.nan))[:, at] = numbers
    columns: list[CompositionColumn] = []
    for (share, solvent), (values, decimals) in found.items():
        # One letter may be used twice for a component: per kilogram of water, and of a mixed solvent.
        primes = sum(column.share[:2] == share[:2] for column in columns)
        letter, latex = share.basis + "′" * primes, share.basis + "'" * primes
        number = components.index(share.component) + 1
        named = joined(typeset.math(letter, latex), f"({share.component})")
        is_numbered = (share.basis == MOLE and not share.in_solvent) or len(share.component) > _LONGEST_NAME
        symbol = typeset.math(f"{letter}{number}", f"{latex}_{{{number}}}") if is_numbered else named
        columns.append(CompositionColumn(share, solvent, symbol, named, values, decimals))
    return columns


def composition_note(columns: list[CompositionColumn]) -> Typeset:
    """Return the sentences that say what each column is, for the note below a table."""
    return joined(*(part for column in columns for part in (column.symbol, f" is {column.meaning}. ")))


def _shown(
    rows: pd.DataFrame, shares: list[ShareOf], subject: str, coefficient_set: CoefficientSet | None
) -> Iterator[tuple[ShareOf, tuple[Array, Array]]]:
    """The shares to print for rows of one file, with their values and decimals."""
    written = {share: (rows[WRITTEN + share.key].to_numpy(float), written_decimals(rows, share)) for share in shares}
    if any(share.basis != MOLE or share.in_solvent for share in shares):
        yield from written.items()
        return
    components = components_of(subject)
    x = rows[fraction_columns(subject)].to_numpy(float)
    is_calculated = all(decimals.max() >= _CALCULATED_DECIMALS for _, decimals in written.values())
    if is_calculated and coefficient_set and coefficient_set.solvent:
        solvent = components.index(coefficient_set.solvent)
        if (x[:, solvent] > 0).all():
            yield from _molalities(x, solvent, coefficient_set)
            return
    if is_calculated:
        written = {ShareOf(MOLE, name): _calculated(x[:, i], _ROUNDING_OF_X) for i, name in enumerate(components)}
    if len(written) == len(components) == 2:
        del written[ShareOf(MOLE, components[0 if is_calculated and (x[:, 0] > _DILUTE).all() else 1])]
    yield from written.items()


def _molalities(
    x: Array, solvent: int, coefficient_set: CoefficientSet
) -> Iterator[tuple[ShareOf, tuple[Array, Array]]]:
    components = coefficient_set.model.constants["components"]
    per_kilogram = 1000 / (components[solvent]["M"] * x[:, solvent])
    for i, component in enumerate(components):
        if i != solvent:
            molality = x[:, i] * per_kilogram
            # The molar mass of the import may differ in its last digit.
            rounding = _ROUNDING_OF_X * per_kilogram.max() + 1e-7 * molality.max()
            yield ShareOf(MOLALITY, component["name"]), _calculated(molality, rounding)


def _calculated(values: Array, rounding: float) -> tuple[Array, Array]:
    """The values, with the decimals that they had before they were converted, or else enough to tell them apart."""
    smallest = values[values > rounding].min(initial=1.0)
    decimals = max(_LEAST_DECIMALS, _LEAST_DIGITS - 1 - int(np.floor(np.log10(smallest))))
    distinct = np.unique(values)
    distinct = distinct[np.append(True, np.diff(distinct) > 2 * rounding)]
    while len(np.unique(distinct.round(decimals))) < len(distinct):
        decimals += 1
    exact = exact_decimals(values, decimals, rounding)
    return values, np.full(len(values), decimals if exact is None else exact)
