"""A mixture's Tait equation with fixed orders, and a first guess at its coefficients."""

from collections.abc import Mapping
from itertools import combinations
from typing import NamedTuple

import numpy as np

from sonotherm.config.method import C_LIMITS
from sonotherm.fitting.form import Form
from sonotherm.fitting.linearised import Prior
from sonotherm.methods.tait.form import TYPICAL_C, first_guess, with_degree
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.equations.mixing import mixing_terms
from sonotherm.models.equations.mixture import mixed_compression, mixed_isobar
from sonotherm.models.equations.polynomials import horner, scaled_T
from sonotherm.models.equations.tait import reduced_T, volume_ratio
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Entry

# The mean and the spread of the coefficients that the densities may leave open, by their stem.
_USUAL = {"C": (TYPICAL_C, 0.015), "k": (0.0, 3.0), "dC": (0.0, 0.1), "dlnB": (0.0, 10.0)}


class Orders(NamedTuple):
    """For each Redlich-Kister sum, its terms in composition and in T. Without `dlnB` it is the paper's equation."""

    sums: Mapping[str, tuple[int, int]]
    by_mass: bool = False


# From the paper's equation to one that can follow an alcohol with water.
LADDER = (
    Orders({"VE": (3, 2)}),
    Orders({"VE": (5, 3), "dlnB": (3, 2), "dC": (1, 1)}),
    Orders({"VE": (8, 3), "dlnB": (6, 2), "dC": (4, 1)}, by_mass=True),
)


class MixtureTaitForm(Form):
    def __init__(self, model: Model, free: list[str]) -> None:
        super().__init__("Tait", col.DENSITY, model, free)
        self.free_names = free
        self.bounds = {name: C_LIMITS for name in free if name.startswith("C_")}

    def usual(self, model: Model) -> Prior:
        """The prior that keeps C and the mixing terms of B and C near their usual values."""
        stems = [name.partition("_")[0] for name in self.free_names for _ in range(model.coefficients[name].size)]
        means, spreads = np.transpose([_USUAL.get(stem, (0, np.inf)) for stem in stems])
        held = np.isfinite(spreads)
        return Prior(((means - model.vector[self.free]) / spreads)[held], np.diag(1 / spreads)[held])

    def gradient(self, model: Model, states: States) -> Array:
        c = model.values
        T, p, z = states
        (rho0, _), pure_volumes, _ = mixed_isobar(c, T, z)
        C, p0, (B, _), _ = mixed_compression(c, T, z)
        ratio = volume_ratio(C, B, p0, p)
        # How ln(density) changes with the molar volume on the isobar, with C, and with ln B.
        by = {"VE": -rho0 / (1000 * z @ [component["M"] for component in c["components"]])}
        by |= {"dC": np.log((B + p) / (B + p0)) / ratio, "dlnB": B * C * (1 / (B + p) - 1 / (B + p0)) / ratio}
        blocks = []
        for name in self.free_names:
            stem, *numbers = name.split("_")
            members = [int(number) - 1 for number in numbers]
            size = c[name].size
            if stem == "a":
                t = scaled_T(c["components"][members[0]], T)
                by_rho = -by["VE"] * z[:, members[0]] * pure_volumes[members[0]] / horner(c[name], t)
                blocks.append(np.vander(t, size, increasing=True) * by_rho[:, None])
            elif stem == "C":
                blocks.append(z[:, members] * by["dC"][:, None])
            elif stem in by:
                in_T = np.vander(scaled_T(c, T), c[name].shape[1], increasing=True) * by[stem][:, None]
                in_x = mixing_terms(c, stem, members, len(c[name]), z).T
                blocks.append((in_x[:, :, None] * in_T[:, None]).reshape(len(T), -1))
            else:
                for step in 1e-20j * np.eye(size):
                    moved = mixed_compression({**c, name: c[name] + step.reshape(c[name].shape)}, T, z)[2][0]
                    blocks.append((1e20 * moved.imag / B * by["dlnB"])[:, None])
        return np.asarray(np.hstack(blocks) * (rho0 / ratio)[:, None])

    def fault(self, model: Model, probes: States) -> str | None:
        is_stable = (model.column(col.KAPPA_T, probes) > 0).all()
        return super().fault(model, probes) if is_stable else "the density falls as the pressure rises"


def ideal_guess(states: States, density: Array, constants: Entry, degrees: tuple[int, int]) -> dict[str, Array]:
    """A first guess at each component's coefficients, from densities in kg/m3.

    Each component starts as the composition that is richest in it. `degrees` are those of rho0 and of B.
    """
    coefficients = {}
    for i, component in enumerate(constants["components"]):
        at = (states.z == states.z[states.z[:, i].argmax()]).all(axis=1)
        T = states.T[at]
        guess = first_guess(states.take(at), density[at], component).coefficients
        coefficients[f"a_{i + 1}"] = with_degree(guess["a"], degrees[0], scaled_T(component, T))
        coefficients[f"C_{i + 1}"] = guess["C"]
        coefficients[f"b_{i + 1}"] = with_degree(guess["b"], degrees[1], reduced_T(component, T))
    return coefficients


def form_of(orders: Orders, pure: Mapping[str, Array], fixed: set[str], constants: Entry, z: Array) -> MixtureTaitForm:
    """The form with these `orders`, which starts from the `pure` coefficients and does not fit the `fixed` ones.

    z are the measured compositions. A pair has no more terms than these could determine.
    """
    coefficients = dict(pure)
    size = z.shape[1]
    unmeasured = int((z.max(axis=0) < 1).sum())
    for pair in combinations(range(size), 2):
        suffix = "".join(f"_{member + 1}" for member in pair)
        if (most := int((z[:, pair] > 0).all(axis=1).sum()) - unmeasured) > 0:
            for stem, (in_x, in_T) in orders.sums.items():
                coefficients[stem + suffix] = np.zeros((min(in_x, most), in_T))
            if "dlnB" not in orders.sums:
                coefficients["k" + suffix] = np.array(0.0)
    masses = [component["M"] for component in constants["components"]]
    sizes = {f"sizes_{stem}": masses for stem in orders.sums if orders.by_mass}
    equation = "mixture_tait_nonideal" if "dlnB" in orders.sums else "mixture_tait"
    free = [name for name in coefficients if name not in fixed]
    return MixtureTaitForm(Model(equation, coefficients, constants | sizes), free)
