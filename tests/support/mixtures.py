"""Mixtures from CoolProp, and their fits beside other folders, without the workflow."""

import numpy as np
import pandas as pd

from sonotherm.config.schema import SubjectSettings
from sonotherm.methods.mixture.related import Related
from sonotherm.methods.mixture_sets import fit_mixture
from sonotherm.methods.shared.results import Results
from sonotherm.names import components_of
from sonotherm.reading.frame import read_frame
from sonotherm.reading.preparation.rows import prepare
from sonotherm.substance import Substance
from support.reference import ALPHA, CP, KAPPA, RHO, ROOT, W, coolprop, grid
from support.subjects import subject_of

VE, KAPPA_SE, WE, CPE = "excess_volume_cm3_mol", "excess_kappa_S_1_MPa", "excess_speed_of_sound_m_s", "excess_cp_J_molK"


def mixture(fluids, first, fractions, T, p=(0.1,)):
    parts = [grid(fluids, T, p, [x, 1 - x]).assign(**{f"x_{first}": x}) for x in fractions]
    return pd.concat(parts, ignore_index=True)


def molar_masses(fluids):
    from CoolProp.CoolProp import PropsSI

    return np.array([1000 * PropsSI("M", name) for name in fluids.split("&")])


def true_excess(fluids, table, x):
    """By volume fractions and CoolProp's own kappa_T, which is not the way of the package."""
    z, masses = np.column_stack([x, 1 - x]), molar_masses(fluids)
    pure = [coolprop(fluids, table["T_K"], table["p_MPa"], end) for end in ([1, 0], [0, 1])]
    rho, kappa, alpha, cp = (np.column_stack([one[name] for one in pure]) for name in (RHO, KAPPA, ALPHA, CP))
    volumes, mass, heat = 1000 * z * masses / rho, z @ masses, (z * masses * cp).sum(axis=1) / 1000
    volume = volumes.sum(axis=1)
    phi = volumes / volume[:, None]
    kappa_S = (phi * kappa).sum(axis=1) - table["T_K"] * volume * (phi * alpha).sum(axis=1) ** 2 / heat
    return {
        VE: 1000 * mass / table[RHO] - volume,
        KAPPA_SE: 1e6 / table[RHO] / table[W] ** 2 - kappa_S,
        WE: table[W] - np.sqrt(1000 * volume / mass / kappa_S),
        CPE: table[CP] * mass / 1000 - heat,
    }


def substances(name):
    return [Substance(one, SubjectSettings()) for one in components_of(name) or [name]]


def prepared(table, name):
    return prepare(name, read_frame(table, name).table, SubjectSettings(), substances(name))[0]


def related(sets=None, tables=None):
    """`sets` and `tables` are those of other folders, by subject."""
    return Related(sets or {}, {other: prepared(own, other) for other, own in (tables or {}).items()})


def fit_with(table, name, sets=None, tables=None, **settings):
    subject, notices = subject_of(name, read_frame(table, name).table, SubjectSettings(**settings))
    return Results(notices=notices) | fit_mixture(subject, substances(name), related(sets, tables))[0]


def blend_of(entry, sets, tables=None):
    """The sets of an entry under `blends`."""
    return blend_results(entry, sets, tables).sets


def blend_results(entry, sets, tables=None):
    settings = SubjectSettings(blend=entry)
    no_rows = read_frame(grid("Water", [300], [0.1]), "water").table.iloc[:0]
    subject, _ = subject_of(settings.blend.name, no_rows, settings)
    components = [Substance(name, SubjectSettings()) for name in settings.blend.components]
    return fit_mixture(subject, components, related(sets, tables))[0]


def ten_components():
    """The name of a mixture of ten alkanes, and its densities."""
    table = pd.read_csv(ROOT / "tests/data/cases/many-components.csv")
    return "+".join(name.removeprefix("x_") for name in table if name.startswith("x_")), table
