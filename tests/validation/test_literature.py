"""The error model and the Tait equation, on forty liquids as the literature has them."""

import numpy as np
import pandas as pd
import pytest
from support.lab import fit
from support.literature import halves, liquids, measurements, with_many_sources
from support.reference import ALPHA, KAPPA, RHO, percent

from sonotherm.models.range import sample

VOLATILE = {
    "1,1,1,2-tetrafluoroethane": "R134a",
    "acetone": "Acetone",
    "benzene": "Benzene",
    "butane": "n-Butane",
    "cyclohexane": "CycloHexane",
    "diethyl-ether": "DiethylEther",
    "heptane": "n-Heptane",
    "methanol": "Methanol",
    "toluene": "Toluene",
}


@pytest.mark.slow
def test_halves_agree_within_their_uncertainty_and_not_by_padding(at_most):
    found = pd.DataFrame(map(halves, with_many_sources()))
    assert len(found) == 22
    for name in (RHO, ALPHA, KAPPA):
        at_most(f"halves, {name}, states that disagree %", 100 - found[name, "agree %"].mean(), 10)
        at_most(f"halves, {name}, U95/gap", found[name, "U95/gap"].median(), 5)


def test_the_halves_of_one_liquid_agree():
    found = halves("toluene")
    assert min(found[name, "agree %"] for name in (RHO, ALPHA, KAPPA)) >= 90


@pytest.mark.slow
@pytest.mark.parametrize("quarter", range(4))
def test_every_liquid_gets_its_tait_set(at_most, quarter):
    from CoolProp.CoolProp import PropsSI

    for name in liquids()[quarter::4]:
        tait = fit(measurements(name), name)["tait"]
        assert not tait.is_predicted
        if fluid := VOLATILE.get(name):
            measured = measurements(name, "density")[["T_K", "p_MPa"]].to_numpy().T
            for kind, (T, p) in {"measured states": measured, "a grid": sample(tait.range, 15, 15)[:2]}.items():
                valid = tait.range.contains(T, p) & (p * 1e6 <= PropsSI("pmax", fluid)) & (PropsSI("Tmin", fluid) <= T)
                truth = PropsSI("D", "T", T[valid], "P|liquid", 1e6 * p[valid], fluid)
                gaps = percent(tait.density(T[valid], p[valid]), truth)
                at_most(f"{name}, {kind}, over 0.5 % from CoolProp, %", 100 * np.mean(gaps > 0.5), 10)


def test_a_lone_value_far_off_is_an_outlier():
    tait = fit(measurements("toluene", "density"), "toluene")["tait"]
    assert "10.1016/j.fluid.2009.09.019" in {entry["source"] for entry in tait.provenance.left_out if "value" in entry}


def test_a_small_claim_does_not_outvote_the_others():
    """Six of the nine sound speeds of acetone at 298.15 K lie between 1160.7 and 1162 m/s."""
    sets = fit(measurements("acetone"), "acetone")
    for name in ("sound", "joint"):
        speed, U = sets[name].properties(298.15, 0.1, uncertainty=True).filter(like="speed_of_sound").iloc[0]
        print(f"figure: acetone, {name}: {speed:.1f} +/- {U:.1f} m/s")
        assert speed - U < 1162 and speed + U > 1160.7 and U < 5
