"""The candidate forms of a mixture's equation, and a search among them."""

from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from sonotherm import columns as col
from sonotherm.errors import FitError
from sonotherm.fitting.engine import settled
from sonotherm.fitting.error_model import ErrorModel
from sonotherm.fitting.form import Form
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.selection import rank
from sonotherm.fitting.weights import Weights
from sonotherm.models.arrays import Array
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.equations.tait import reduced_T
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Entry
from sonotherm.quantities.coverage import isobar_count, isotherm_count
from sonotherm.quantities.tait_form import first_guess, with_degree


@dataclass(frozen=True)
class Orders:
    """`rho0` and `B` apply to the components that have no set of their own."""

    rho0: int
    B: int
    excess_terms: int
    excess_T: int
    interaction: int

    def label(self, any_free: bool, compressed: bool) -> str:
        parts = ["mixture", f"{self.excess_terms} Redlich-Kister terms of order {self.excess_T} in T"]
        parts += [f"rho0 of order {self.rho0}", *[f"B of order {self.B}"] * compressed] * any_free
        return ", ".join(parts + [["no", "binary", "ternary"][self.interaction] + " interaction"] * compressed)


class FormSearch:
    """Too many forms to try them all: vary one order at a time, keeping the best of each."""

    def __init__(self, data: Observations, groups: Array, constants: Entry, fixed: Entry, compressed: bool) -> None:
        """`groups` are the distinct compositions, and `fixed` the coefficients that components bring."""
        self._data, self._groups, self._constants = data, groups, constants
        self._fixed, self._compressed = fixed, compressed
        self._free = [i for i in range(groups.shape[1]) if f"a_{i + 1}" not in fixed]

    def finalists(self, probes: States, fixed_orders: dict[str, int]) -> list[Form]:
        """The best form, and its neighbours along each order."""
        choices = self._choices() | {name: [order] for name, order in fixed_orders.items()}
        usual = {"rho0": 2, "B": 1, "excess_terms": 0, "excess_T": 0, "interaction": 0}
        best = Orders(**{name: min(choices[name], key=lambda v: abs(v - usual[name])) for name in usual})
        errors = ErrorModel.before_fitting(self._data, 0)
        best, form, model = self._first_fit(best, errors.weights)
        # Cross-validation cannot tell an excess volume from a source's offset, so it may not drop the last term.
        choices["excess_terms"] = [1, 2, 3, 4] if best.excess_terms else [0]
        for name in ("excess_terms", "B", "interaction", "rho0", "excess_terms", "excess_T"):
            if len(choices[name]) > 1:
                errors = settled(form, model, errors, trim=False)
                forms = {self._form(o, model): o for o in (replace(best, **{name: v}) for v in choices[name])}
                chosen = rank(list(forms), errors.weights, probes)[0]
                best, form, model = forms[chosen.form], chosen.form, chosen.model
        near = [
            replace(best, **{name: v}) for name in choices for v in choices[name] if abs(v - getattr(best, name)) == 1
        ]
        return [self._form(orders, model) for orders in [best, *near] if orders.excess_terms or not orders.excess_T]

    def _first_fit(self, orders: Orders, weights: Weights) -> tuple[Orders, Form, Model]:
        for terms in (2, 1, 0):
            form = self._form(replace(orders, excess_terms=terms), self._first_guess())
            # Each free component and each term takes up one composition.
            unknowns = len(self._free) + sum(len(v) for k, v in form.model.coefficients.items() if k.startswith("VE"))
            if terms and unknowns > len(self._groups) - (self._groups.shape[1] - len(self._free)):
                continue
            with suppress(FitError):
                model = form.refine(form.model, weights).model
                if form.linearise(model, weights).is_determined:
                    return replace(orders, excess_terms=terms), form, model
        raise FitError("the data do not determine the components' equations")

    def _choices(self) -> dict[str, list[int]]:
        T, p, _ = self._data.states
        isotherms = isotherm_count(T)
        raised = isotherm_count(T[p > np.quantile(np.unique(p), 0.3)]) if isobar_count(p) > 1 else 0
        free_B = self._free and self._compressed
        return {
            "rho0": list(range(1, max(min(isotherms - 2, 4), 1) + 1)) if self._free else [1],
            "B": list(range(1, max(min(raised - 2, 3), 1) + 1)) if free_B else [1],
            "excess_terms": [0, 1, 2, 3, 4],
            "excess_T": [0, 1],
            "interaction": [0, 1, 2][: min(self._groups.shape[1], 3)] if self._compressed else [0],
        }

    def _compositions_with(self, members: tuple[int, ...], states: Array | None = None) -> int:
        return int(((self._groups if states is None else states)[:, members] > 0).all(axis=1).sum())

    def _form(self, orders: Orders, previous: Model) -> Form:
        T, p, z = self._data.states
        old, coefficients = previous.coefficients, dict(self._fixed)
        for i in self._free:
            own, n = self._constants["components"][i], i + 1
            coefficients[f"a_{n}"] = with_degree(old[f"a_{n}"], orders.rho0, scaled_T(own, T))
            if self._compressed:
                coefficients[f"C_{n}"] = old[f"C_{n}"]
                coefficients[f"b_{n}"] = with_degree(old[f"b_{n}"], orders.B, reduced_T(own, T))
        indices = range(self._groups.shape[1])
        for pair in combinations(indices, 2):
            # One composition is kept spare, so that the terms cannot simply pass through them all.
            count = self._compositions_with(pair)
            if terms := min(orders.excess_terms, count, max(count - 1, 1)):
                name, table = _named("VE", pair), np.zeros((terms, orders.excess_T + 1))
                kept = old.get(name, table)[:terms, : orders.excess_T + 1]
                table[: kept.shape[0], : kept.shape[1]] = kept
                coefficients[name] = table
        if orders.interaction:
            for members in combinations(indices, orders.interaction + 1):
                if self._compositions_with(members, z[p > p.min() + 1]):
                    coefficients[_named("k", members)] = old.get(_named("k", members), 0.0)
        model = Model(previous.equation, coefficients, self._constants)
        label = orders.label(bool(self._free), self._compressed)
        return Form(label, col.DENSITY, model, [name for name in coefficients if name not in self._fixed])

    def _first_guess(self) -> Model:
        """Molar volume linear in x, and one compression for all components."""
        (T, p, z), y = self._data.states, self._data.y
        masses = np.array([component["M"] for component in self._constants["components"]])
        coefficients = {}
        for i in self._free:
            own, n = self._constants["components"][i], i + 1
            t = scaled_T(own, T)
            design = np.column_stack([z, z * t[:, None], (p - own["p0"]) * (z @ masses)])
            volumes = np.linalg.lstsq(design, z @ masses / y, rcond=None)[0]
            density = masses[i] / volumes[i]
            coefficients[f"a_{n}"] = [density, -density * volumes[len(masses) + i] / volumes[i]]
            if self._compressed:
                level = z @ np.linalg.lstsq(z, np.log(y), rcond=None)[0]
                guess = first_guess(States(T, p), y / np.exp(level - level.mean()), own).coefficients
                coefficients |= {f"C_{n}": guess["C"], f"b_{n}": guess["b"]}
        equation = "mixture_tait" if self._compressed else "mixture_isobar"
        return Model(equation, self._fixed | coefficients, self._constants)


def _named(stem: str, members: tuple[int, ...]) -> str:
    return "_".join([stem, *(str(i + 1) for i in members)])
