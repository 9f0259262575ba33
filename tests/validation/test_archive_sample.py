"""Fifty articles of the ThermoML Archive, from `import` to the sets, with no config."""

import numpy as np
import pytest
from support.imported import in_mole_fractions
from support.reference import RHO, percent, rms

from sonotherm.names import components_of

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("archive")]


@pytest.fixture(scope="module")
def tables(archive):
    return {path.name: in_mole_fractions(path) for path in sorted((archive.path / "data/raw").iterdir())}


def has_set(archive, name, model="*"):
    return any((archive.path / "registry" / name).glob(f"{model}/v1.yaml"))


def test_most_subjects_get_a_set(archive, tables, at_most):
    names = [name for name, table in tables.items() if len(table) >= 5]
    without = [name for name in names if not has_set(archive, name)]
    print(f"figure: no set: {without}")
    at_most(f"of {len(names)} subjects, without a set %", 100 * len(without) / len(names), 15)
    assert has_set(archive, "propane", "tait")
    assert "molar_mass_g_mol" not in (archive.path / "logs/run.log").read_text("utf-8")


def test_most_binaries_get_an_equation_that_meets_their_densities(archive, tables, at_most):
    met = {}
    for name, table in tables.items():
        rows = table[(table["property"] == RHO) & (table["p_MPa"].fillna(0.1) <= 0.11)]
        if len(parts := components_of(name)) != 2 or not rows.groupby("T_K")[f"x_{parts[0]}"].nunique().max() >= 5:
            continue
        met[name] = False
        if has_set(archive, name, "isobar"):
            one, x = archive.load(f"{name}/isobar"), [f"x_{part}" for part in parts]
            limits = one.range.of(RHO)
            p = np.full(len(rows), limits.p_MPa[0])
            inside = rows[limits.contains(rows["T_K"].to_numpy(), p, rows[x].to_numpy())]
            best = np.sort(percent(one.density(inside["T_K"], x=inside), inside["value"]))[
                : int(np.ceil(0.85 * len(rows)))
            ]
            met[name] = len(inside) >= 0.85 * len(rows) and rms(best) <= 0.05
    print(f"figure: not met: {[name for name in met if not met[name]]}")
    at_most(f"of {len(met)} binaries, not met %", 100 - 100 * np.mean(list(met.values())), 15)


def test_no_set_swings_between_the_measured_compositions(archive, tables):
    for name in (name for name in tables if components_of(name) and has_set(archive, name, "isobar")):
        one, measured = archive.load(f"{name}/isobar"), tables[name].query(f"property == '{RHO}'")["value"]
        if len(measured) and RHO in one.provenance.statistics:
            limits = one.range.of(RHO)
            z = np.array(limits.compositions)
            z, T = (z + z.mean(axis=0)) / 2, np.full(len(z), np.mean(limits.T_K))
            inside = limits.contains(T, np.full(len(z), limits.p_MPa[0]), z)
            found = one.properties(T[inside], x=z[inside], uncertainty=True)
            assert (found[f"U95_{RHO}"] < 0.05 * found[RHO]).all(), name
