"""Refusing a file whose unnamed composition, such as `x1`, is clearly that of another component than was assumed."""

from collections.abc import Callable, Iterator, Mapping
from itertools import combinations, permutations

import numpy as np
import pandas as pd

from sonotherm.errors import InputError
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.columns import MOLAR_VOLUME
from sonotherm.reading.molar import mole_fractions, shares_of
from sonotherm.reading.names import BASES, SHARE_UNITS
from sonotherm.reading.preparation.order_evidence import USUAL, Values, log_gain
from sonotherm.reading.table import NUMBERED, place_of
from sonotherm.reading.units import family
from sonotherm.substance import CRITICAL, MELTING, MOLAR_MASS, Substance

# The prepared rows of the components' own folders, by component. They are read only if a file needs them.
PureRows = Callable[[], Mapping[str, pd.DataFrame]]
Order = tuple[int, ...]

# Another order is clearly better at these odds. If both conflict with the references, it must do so many times less.
_CLEARLY, _TIMES_LESS = np.log(100), 3.0
# g/mol. A mass that is not known only places a sample along the axis of composition.
_NOMINAL_MASS = 200.0
# Rows count if they lie this near to the state at which the file is compared, in K and MPa.
_REACH_K, _REACH_MPA = 60.0, 60.0
_MOST_OF_A_KIND = 24
_ISOTHERMS_OF_A_SOURCE = 3
_ROOM_K = 298.15
# Above this T/Tc, a saturated density tells little of the compressed liquid.
_HIGHEST_REDUCED_T = 0.85
# No liquid holds more than this share of a substance that melts so many K above the liquid's temperature.
_MOSTLY, _DEEPLY_FROZEN_K = 0.85, 50.0


def refuse_other_order(name: str, rows: pd.DataFrame, substances: list[Substance], pure_rows: PureRows) -> None:
    """Refuse a file whose numbered components agree clearly better with the other data in another order.

    `rows` are as they were read. Each order is compared on every property, with every reference at hand.
    """
    if NUMBERED not in rows or len(substances) < 2:
        return
    rows = rows[rows["role"].isin(["fit", "check"])]
    rows = rows.assign(**{col.P: rows[col.P].fillna(0.1)}, quantity=rows["property"].astype(object).map(family))
    assumed = tuple(range(len(substances)))
    faults = []
    for _, of_file in rows[rows[NUMBERED] == 1].groupby("file", observed=True):
        compared = [
            _Comparison(str(quantity), tested, rows.drop(of_file.index), substances, pure_rows())
            for quantity, tested in of_file.groupby("quantity")
            if quantity in USUAL
        ]
        gain = sum(comparison.log_gain(assumed) for comparison in compared)
        solid = _solid_in(of_file, assumed, substances)
        for order in _other_orders(len(substances)):
            other_gain = sum(comparison.log_gain(order) for comparison in compared)
            if other_gain > max(gain + _CLEARLY, gain / _TIMES_LESS):
                faults.append((other_gain - gain, of_file, order, _evidence(compared, assumed, order)))
            elif solid and other_gain > gain - _CLEARLY and not _solid_in(of_file, order, substances):
                faults.append((0.0, of_file, order, f"As it was taken, a sample is nearly pure {solid}, a solid"))
    if faults:
        _, of_file, order, evidence = max(faults, key=lambda fault: fault[0])
        raise _refusal(name, of_file, order, evidence, substances)


class _Comparison:
    """One property of one file, near one state, beside the folder's `other` rows and the pure components."""

    def __init__(
        self,
        quantity: str,
        tested: pd.DataFrame,
        other: pd.DataFrame,
        substances: list[Substance],
        pure_rows: Mapping[str, pd.DataFrame],
    ) -> None:
        self._quantity = quantity
        self._substances = substances
        self._T, self._p = _central_state(tested)
        self._tested = self._nearest(tested, 1)
        self._other = self._nearest(other[other["quantity"] == quantity], 1)
        self._pure = pd.concat([self._references(i, pure_rows.get(s.name)) for i, s in enumerate(substances)])

    def log_gain(self, order: Order) -> float:
        """See `order_evidence.log_gain`. `order` gives, for each component, whose written share is its own."""
        w, value = _per_mass(self._tested, order, self._substances)
        other_w, other_value = _per_mass(self._other, tuple(sorted(order)), self._substances)
        rows = pd.concat([self._tested, self._other, self._pure])
        w = np.vstack([w, other_w, np.eye(len(order))[self._pure["component"].to_numpy(int)]])
        y = np.concatenate([value, other_value, self._pure["value"].to_numpy(float)])
        y = 1 / y if self._quantity == col.DENSITY else y
        is_tested = np.arange(len(y)) < len(value)
        is_known = np.isfinite(y + w.sum(axis=1))
        if not ((is_known & is_tested).any() and (is_known & ~is_tested).any()):
            return 0.0
        dT, dp = rows[col.T].to_numpy(float) - self._T, rows[col.P].to_numpy(float) - self._p
        sources = rows["source"].astype(object).to_numpy()
        values = Values(
            y / y[is_known & ~is_tested].mean(), w, dT, dp, sources, rows["is_handbook"].eq(True).to_numpy()
        )
        return log_gain(values.take(is_known), is_tested[is_known], USUAL[self._quantity])

    def in_words(self) -> str:
        """The values at both ends of the file's compositions, and those of the pure components."""
        name, _, unit, _ = col.LABELS[self._quantity]
        w, value = _per_mass(self._tested, tuple(range(len(self._substances))), self._substances)
        ends = dict.fromkeys(np.argsort(w[:, 0])[[0, -1]])
        lines = self._tested["line"].to_numpy()
        measured = " and ".join(f"{value[i]:.4g} {unit} in line {lines[i]}" for i in ends)
        pure = self._pure.drop_duplicates("component")[["component", "value", col.T, "source"]].itertuples(index=False)
        known = " and ".join(
            f"{self._substances[i].name} has {value:.4g} at {T:.0f} K ({source})" for i, value, T, source in pure
        )
        return f"At {self._T:.0f} K the {name} is {measured}, while {known or 'the other files of this folder differ'}"

    def _nearest(self, rows: pd.DataFrame, isotherms: int) -> pd.DataFrame:
        """For each source and composition, the rows nearest to the state."""
        distance = np.hypot((rows[col.T] - self._T) / _REACH_K, (rows[col.P] - self._p) / _REACH_MPA)
        rows = rows.assign(distance=distance, isotherm=rows[col.T].round())[distance <= 1]
        shares = np.hstack([shares_of(rows, basis, self._substances) for basis in BASES])
        rows = rows.assign(
            sample=np.unique(np.nan_to_num(shares, nan=-1).round(4), axis=0, return_inverse=True)[1].ravel()
        )
        rows = rows.sort_values("distance", kind="stable").drop_duplicates(["source", "sample", "isotherm"])
        rows = rows.groupby(["source", "sample"], observed=True).head(isotherms)
        if rows["sample"].nunique() > _MOST_OF_A_KIND:
            evenly = np.linspace(0, len(rows) - 1, _MOST_OF_A_KIND).round().astype(int)
            return rows.sort_values("sample", kind="stable").iloc[evenly]
        return rows.head(_MOST_OF_A_KIND)

    def _references(self, index: int, measured: pd.DataFrame | None) -> pd.DataFrame:
        """A component's own measurements, and its value in a handbook."""
        substance = self._substances[index]
        is_cold = _HIGHEST_REDUCED_T * (substance.get(CRITICAL) or np.inf) > self._T
        state = substance.handbook_value(self._quantity, self._T) if is_cold else None
        handbook = [(*state, 0.1, f"a handbook on {substance.name}", True)] if state else []
        rows = pd.DataFrame(handbook, columns=[col.T, "value", col.P, "source", "is_handbook"])
        if measured is not None and len(measured):
            measured = measured[(measured["property"] == self._quantity) & measured["role"].isin(["fit", "check"])]
            rows = pd.concat([self._nearest(measured, _ISOTHERMS_OF_A_SOURCE), rows])
        return rows.assign(component=index)


def _central_state(rows: pd.DataFrame) -> tuple[float, float]:
    """At the lowest pressure, on the isotherm that has the most samples. Of several, the nearest to 25 °C."""
    lowest = rows[rows[col.P] <= rows[col.P].min() + 1]
    counts = lowest[col.T].round().value_counts()
    T = min(counts.index[counts == counts.max()], key=lambda T: abs(T - _ROOM_K))
    central = lowest[lowest[col.T].round() == T]
    return float(central[col.T].median()), float(central[col.P].median())


def _per_mass(rows: pd.DataFrame, order: Order, substances: list[Substance]) -> tuple[Array, Array]:
    """The mass fractions in this order, and the values in our unit. A molar value needs the true molar masses."""
    known = np.array([substance.get(MOLAR_MASS) or np.nan for substance in substances])
    masses = np.nan_to_num(known, nan=_NOMINAL_MASS)
    x = np.full((len(rows), len(order)), np.nan)
    for basis in BASES:
        shares = shares_of(rows, basis, substances)[:, order]
        written = ~np.isnan(shares).all(axis=1)
        x[written] = mole_fractions(basis, shares[written], masses)
    value = rows["value"].to_numpy(float)
    value = np.where(rows["property"] == MOLAR_VOLUME, 1000 * (x @ known) / value, value)
    value = np.where(rows["property"] == col.CP_MOLAR, 1000 * value / (x @ known), value)
    return x * masses / (x @ masses)[:, None], value


def _other_orders(count: int) -> Iterator[Order]:
    """All of them up to four components. Beyond that, those with two components exchanged."""
    if count <= 4:
        yield from list(permutations(range(count)))[1:]
        return
    for i, j in combinations(range(count), 2):
        yield tuple({i: j, j: i}.get(index, index) for index in range(count))


def _solid_in(rows: pd.DataFrame, order: Order, substances: list[Substance]) -> str | None:
    """A component of which some sample would consist almost wholly, far below its melting point."""
    for basis in BASES.keys() - SHARE_UNITS.keys():
        shares = shares_of(rows, basis, substances)[:, order]
        written = ~np.isnan(shares).all(axis=1, keepdims=True)
        shares = np.where(np.isnan(shares) & written, 1 - np.nansum(shares, axis=1, keepdims=True), shares)
        for substance, share in zip(substances, shares.T, strict=True):
            if ((share > _MOSTLY) & (rows[col.T] + _DEEPLY_FROZEN_K < (substance.get(MELTING) or 0))).any():
                return substance.name
    return None


def _evidence(compared: list[_Comparison], assumed: Order, order: Order) -> str:
    clearest = max(compared, key=lambda comparison: comparison.log_gain(order) - comparison.log_gain(assumed))
    return clearest.in_words()


def _refusal(name: str, rows: pd.DataFrame, order: Order, evidence: str, substances: list[Substance]) -> InputError:
    basis, shares = next(
        (basis, shares) for basis in BASES if not np.isnan(shares := shares_of(rows, basis, substances)).all()
    )
    moved = next((new for new, old in enumerate(order) if new != old and not np.isnan(shares[:, old]).all()), 0)
    was, meant = substances[order[moved]].name, substances[moved].name
    return InputError(
        f"{place_of(name, rows)}: the composition was taken as that of {was}, but the values show that it is that of "
        f"{meant}. {evidence}. Name the component in the header, as in `{basis}_{meant}`."
    )
