"""The candidate forms of a mixture's Tait equation, and the choice among them."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import combinations

import numpy as np

from sonotherm import columns as col
from sonotherm.config.method import C_LIMITS
from sonotherm.fitting.form import Form
from sonotherm.fitting.linearised import Prior
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.weights import Weights
from sonotherm.mixture.property_form import composition_terms, members_of, molar_gradient
from sonotherm.mixture.search import (
    STRETCH,
    Between,
    Orders,
    best_orders,
    between_neighbours,
    distinct_forms,
    every,
    is_steady,
    size_choices,
)
from sonotherm.models.arrays import Array
from sonotherm.models.equations.mixture import mixed_compression
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.equations.tait import reduced_T, volume_ratio
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Entry
from sonotherm.quantities.coverage import isobar_count, isotherm_count
from sonotherm.quantities.tait_form import TYPICAL_C, first_guess, with_degree

_MOST_TERMS, _FLEXIBLE_TERMS = 9, 6
# How B departs from the mole-fraction mean. From `_SUM` on, it is a Redlich-Kister sum of 1, 2, ... terms.
_NONE, _BINARY, _TERNARY, _SUM = range(4)
# As for a pure liquid, this prior decides only where the pressures cannot fix C.
_SPREAD_OF_C = 0.015
# Where two components have nearly the same B, nothing else keeps k finite.
_SPREAD_OF_K = 3.0
_TABLES = ("VE", "dlnB", "dC")


class MixtureTaitForm(Form):
    def __init__(self, label: str, model: Model, free: list[str]) -> None:
        super().__init__(label, col.DENSITY, model, free)
        self._free_names = free
        self.bounds = {name: C_LIMITS for name in free if name.startswith("C_")}

    def prior(self, model: Model, weights: Weights) -> Prior:
        rows = np.eye(self.size)[np.isin(self.free, model.positions(self.bounds))] / _SPREAD_OF_C
        of_k = model.positions(name for name in model.coefficients if name.startswith("k_"))
        more, values = np.eye(self.size)[np.isin(self.free, of_k)] / _SPREAD_OF_K, model.vector[self.free]
        return Prior(np.r_[rows @ (TYPICAL_C - values), -more @ values], np.vstack([rows, more]))

    def relative_gradient(self, model: Model, states: States) -> Array:
        c, (T, p, z) = model.values, states
        C, p0, (B, _), _ = mixed_compression(c, T, z)
        ratio = volume_ratio(C, B, p0, p)
        by = {"dC": np.log((B + p) / (B + p0)) / ratio, "dlnB": B * C * (1 / (B + p) - 1 / (B + p0)) / ratio}
        of_volume = [name for name in self._free_names if name.startswith(("a_", "VE_"))]
        volume, gradient = molar_gradient(c, of_volume, col.DENSITY, T, z)
        whole = np.zeros((len(T), len(model.vector)))
        whole[:, model.positions(of_volume)] = -gradient / volume[:, None]
        for name in self._free_names:
            stem, places = name.partition("_")[0], model.positions([name])
            if stem == "C":
                whole[:, places] = z[:, members_of(name)] * by["dC"][:, None]
            elif stem in by:
                powers = np.vander(scaled_T(c, T), c[name].shape[1], increasing=True) * by[stem][:, None]
                whole[:, places] = (composition_terms(c, name, z).T[:, :, None] * powers[:, None]).reshape(len(T), -1)
            elif stem in ("b", "k"):
                for place, step in zip(places, 1e-20j * np.eye(len(places)), strict=True):
                    moved = mixed_compression({**c, name: c[name] + step.reshape(c[name].shape)}, T, z)[2][0]
                    whole[:, place] = 1e20 * moved.imag / B * by["dlnB"]
        return whole[:, self.free]

    def fault(self, model: Model, probes: States) -> str | None:
        with np.errstate(all="ignore"):
            is_stable = (model.column(col.KAPPA_T, probes) > 0).all()
        return super().fault(model, probes) if is_stable else "the density falls as the pressure rises"


@dataclass(frozen=True, eq=False)
class TaitOrders:
    """`groups` are the distinct compositions, and `fixed` the coefficients that the components or the config give.

    `rho0` and `B` are the orders of the components that have no set of their own. `spare` compositions are kept
    from being used up by the terms, so that they test them.
    """

    data: Observations
    groups: Array
    constants: Entry
    fixed: Mapping[str, Array]
    fixed_orders: Orders
    spare: int

    def finalists(self, probes: States, trim: bool) -> list[Form]:
        """The best form, and those with a little more."""
        choices = self._choices
        usual = dict.fromkeys(choices, 0) | {"rho0": 2, "B": 1, "VE": _FLEXIBLE_TERMS}
        stiff = {name: min(values, key=lambda v: abs(v - usual[name])) for name, values in choices.items()}
        flexible = stiff | {"VE in T": min(1, choices["VE in T"][-1])}
        if (most := choices["mixing"][-1]) >= _SUM:
            flexible["mixing"] = min(most, _SUM + 2) if self.spare else most
        starts = [flexible, stiff, *(stiff | {"VE": terms} for terms in (1, 0) if terms < stiff["VE"])]
        names = (STRETCH, "B", "rho0", "mixing", "VE", "VE in T", "dlnB in T", "dC")
        steps = [every(choices, name) for name in names]
        best, model = best_orders(self._form, starts, steps, self.data, probes, trim)
        larger = [{**best, name: best[name] + 1} for name in names[1:] if best[name] + 1 in choices[name]]
        larger += [{**best, "mixing": _SUM + 1}] * (best["mixing"] < _SUM and _SUM + 1 in choices["mixing"])
        return list(distinct_forms(self._form, [best, *larger], model))

    @cached_property
    def _along(self) -> list[int]:
        return [i for i in range(self.groups.shape[1]) if f"a_{i + 1}" not in self.fixed]

    @cached_property
    def _masses(self) -> Array:
        return np.array([component["M"] for component in self.constants["components"]])

    @cached_property
    def _compressed(self) -> Array:
        """The compositions that were measured under pressure."""
        _, p, z = self.data.states
        raised = np.unique(z[p > p.min() + 1], axis=0)
        return self.groups[np.unique(np.abs(raised[:, None] - self.groups).sum(axis=2).argmin(axis=1))]

    @cached_property
    def _between(self) -> Between:
        return between_neighbours(self.groups)

    @cached_property
    def _pairs(self) -> list[tuple[int, ...]]:
        return list(combinations(range(self.groups.shape[1]), 2))

    @cached_property
    def _choices(self) -> dict[str, list[int]]:
        T, p, _ = self.data.states
        isotherms = isotherm_count(T)
        raised = isotherm_count(T[p > np.quantile(np.unique(p), 0.3)]) if isobar_count(p) > 1 else 0
        in_x, under_pressure = (
            max(self._terms(pair, _MOST_TERMS, groups) for pair in self._pairs)
            for groups in (self.groups, self._compressed)
        )
        choices = {
            "rho0": range(1, max(min(isotherms - 2, 4), 1) + 1 if self._along else 2),
            "B": range(1, max(min(raised - 2, 3), 1) + 1 if self._along else 2),
            # A fit cannot tell an excess volume from a source's offset, so it may not drop the last term.
            "VE": range(min(in_x, 1), in_x + 1),
            "VE in T": range(min(isotherms - 1, 3)),
            "mixing": [
                *range(min(self.groups.shape[1], _SUM) if under_pressure else 1),
                *range(_SUM, _SUM + under_pressure * (under_pressure > 1)),
            ],
            "dlnB in T": range(2),
            "dC": range(min(under_pressure, 4) + 1),
            STRETCH: range(len(size_choices(self._masses)) if in_x > 2 else 1),
        }
        fixed = {name: [order] for name, order in self.fixed_orders.items()}
        return {name: list(values) for name, values in choices.items()} | fixed

    def _terms(self, pair: tuple[int, ...], wanted: int, groups: Array) -> int:
        """Each unmeasured component takes up a composition."""
        present, is_pure = (groups[:, pair] > 0).all(axis=1), groups.max(axis=0) == 1
        unmeasured = [i for i in self._along if not is_pure[i]]
        binary = int((present & (np.count_nonzero(groups, axis=1) == 2)).sum())
        # The pairs share what the compositions of three or more components tell.
        pairs = max(sum(bool((groups[:, other] > 0).all(axis=1).any()) for other in self._pairs), 1)
        count = binary + (int(present.sum()) - binary - len(unmeasured)) // pairs
        return max(min(wanted, count, max(count - self.spare, 1)), 0)

    def _form(self, orders: Orders, previous: Model | None) -> Form | None:
        is_sum = orders["mixing"] >= _SUM
        if not is_sum and (orders["dC"] or orders["dlnB in T"]):
            orders = {**orders, "dC": 0, "dlnB in T": 0}
        is_paper = not is_sum and not orders[STRETCH]
        if not is_paper and orders["mixing"] in (_BINARY, _TERNARY):
            return None
        previous, T = previous or self._first_guess, self.data.states.T
        old, coefficients = previous.coefficients, dict(self.fixed)
        for i in self._along:
            own, n = self.constants["components"][i], i + 1
            coefficients[f"a_{n}"] = with_degree(old[f"a_{n}"], orders["rho0"], scaled_T(own, T))
            coefficients.setdefault(f"C_{n}", old[f"C_{n}"])
            coefficients[f"b_{n}"] = with_degree(old[f"b_{n}"], orders["B"], reduced_T(own, T))
        sizes = size_choices(self._masses)[orders[STRETCH]]
        stretch = {f"sizes_{stem}": sizes for stem in _TABLES[: 3 if is_sum else 1] if orders[STRETCH]}
        is_same_variable = previous.constants.get("sizes_VE") == stretch.get("sizes_VE")
        for stem, wanted, in_T, groups in (
            ("VE", orders["VE"], orders["VE in T"], self.groups),
            ("dlnB", max(orders["mixing"] - _SUM + 1, 0), orders["dlnB in T"], self._compressed),
            ("dC", orders["dC"], 0, self._compressed),
        ):
            for pair in self._pairs:
                if terms := self._terms(pair, wanted, groups):
                    name, table = _named(stem, pair), np.zeros((terms, in_T + 1))
                    kept = old.get(name, table)[: terms if is_same_variable else 1, : in_T + 1]
                    table[: kept.shape[0], : kept.shape[1]] = kept
                    coefficients[name] = table
        if orders["mixing"] in (_BINARY, _TERNARY):
            for members in combinations(range(self.groups.shape[1]), orders["mixing"] + 1):
                if (self._compressed[:, members] > 0).all(axis=1).any():
                    coefficients[_named("k", members)] = old.get(_named("k", members), 0.0)
        model = Model("mixture_tait" if is_paper else "mixture_tait_nonideal", coefficients, self.constants | stretch)
        if orders[STRETCH] or orders["VE"] > _FLEXIBLE_TERMS:
            for name in (name for name in coefficients if name.startswith("VE_")):
                if not is_steady(partial(composition_terms, model.values, name), self.groups, self._between):
                    return None
        return MixtureTaitForm(self._label(orders), model, [name for name in coefficients if name not in self.fixed])

    def _label(self, orders: Orders) -> str:
        parts = ["mixture", f"{orders['VE']} Redlich-Kister terms of order {orders['VE in T']} in T"]
        sizes = size_choices(self._masses)[orders[STRETCH]]
        parts += ["sizes " + ":".join(f"{size:g}" for size in sizes)] * bool(orders[STRETCH])
        parts += [f"rho0 of order {orders['rho0']}", f"B of order {orders['B']}"] * bool(self._along)
        if orders["mixing"] < _SUM:
            return ", ".join([*parts, ["no", "binary", "ternary"][orders["mixing"]] + " interaction"])
        in_B = f"{orders['mixing'] - _SUM + 1} terms in ln B of order {orders['dlnB in T']} in T"
        return ", ".join([*parts, in_B, f"{orders['dC']} terms in C"])

    @cached_property
    def _first_guess(self) -> Model:
        """Molar volume linear in x, and one compression for all components."""
        (T, p, z), y, masses = self.data.states, self.data.y, self._masses
        coefficients = {}
        for i in self._along:
            own, n = self.constants["components"][i], i + 1
            t = scaled_T(own, T)
            design = np.column_stack([z, z * t[:, None], (p - own["p0"]) * (z @ masses)])
            volumes = np.linalg.lstsq(design, z @ masses / y, rcond=None)[0]
            density = masses[i] / volumes[i]
            level = z @ np.linalg.lstsq(z, np.log(y), rcond=None)[0]
            C = float(self.fixed.get(f"C_{n}", TYPICAL_C))
            guess = first_guess(States(T, p), y / np.exp(level - level.mean()), own, C).coefficients
            coefficients[f"a_{n}"] = [density, -density * volumes[len(masses) + i] / volumes[i]]
            coefficients |= {f"C_{n}": guess["C"], f"b_{n}": guess["b"]}
        return Model("mixture_tait", {**self.fixed, **coefficients}, self.constants)


def _named(stem: str, members: tuple[int, ...]) -> str:
    return "_".join([stem, *(str(i + 1) for i in members)])
