"""The error model and the Tait equation, on forty liquids as the literature has them."""

import re

import numpy as np
import pandas as pd
import pytest
from CoolProp.CoolProp import PropsSI
from support.lab import fit
from support.literature import IN_COOLPROP, halves, liquids, measurements, with_many_sources
from support.reference import ALPHA, KAPPA, RHO, coolprop

from sonotherm.config.schema import SubjectSettings
from sonotherm.models.properties import PROPERTIES
from sonotherm.models.range import sample
from sonotherm.registry.recommended import recommended
from sonotherm.substance import Substance

# What CoolProp's own error is taken to be, as a share of the value.
ALLOWED = {RHO: 1e-3, ALPHA: 0.015, KAPPA: 0.015}
HOMOLOGUES = {"pentane": "n-Pentane", "hexane": "n-Hexane", "octane": "n-Octane", "undecane": "n-Undecane"}
DISOWNS = re.compile(r"does not hold|not those of a stable liquid|may be solid|does not know where")


def in_coolprop(one, fluid):
    """The largest gap to CoolProp over the combined U95, for each column, keyed by where it is."""
    worst = {}
    for column in (name for name in ALLOWED if name in one.columns):
        T, p, _ = sample(one.range.of(column), 15, 25)
        boiling = np.array([PropsSI("P", "T", t, "Q", 0, fluid) if t >= PropsSI("Tmin", fluid) else np.inf for t in T])
        valid = (1e6 * p <= PropsSI("pmax", fluid)) & (1e6 * p > boiling) & one.range.contains(T, p)
        if valid.any():
            found, truth = one.properties(T[valid], p[valid], uncertainty=True), coolprop(fluid, T[valid], p[valid])
            combined = np.hypot(found[f"U95_{column}"], ALLOWED[column] * truth[column])
            ratios = (found[column] - truth[column]).abs() / combined
            T, p = truth.loc[ratios.idxmax(), ["T_K", "p_MPa"]]
            worst[f"{one.subject}/{one.name}, {column}, {T:.0f} K, {p:.0f} MPa"] = ratios.max()
    return worst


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
def test_every_liquid_gets_sets_that_stand_by_their_values(quarter, at_most, at_least):
    worst, counts = {}, []
    for name in liquids()[quarter::4]:
        sets = fit(measurements(name), name)
        assert not sets["tait"].is_predicted
        assert not DISOWNS.search(
            " ".join(text for one in sets.values() for text in one.warnings + one.provenance.notes)
        )
        # Hotter states are no liquid's that the product takes.
        hottest = 0.9 * (Substance(name, SubjectSettings()).get("critical_temperature_K") or np.inf)
        T, p = measurements(name, "density").query(f"p_MPa > 1 and T_K <= {hottest}")[["T_K", "p_MPa"]].to_numpy().T
        counts.append([sets[recommended(sets, sets.__getitem__)].range.contains(T, p).sum(), len(T)])
        for one in sets.values() if name in IN_COOLPROP else ():
            worst |= in_coolprop(one, IN_COOLPROP[name])
    served, compressed = np.sum(counts, axis=0)
    at_least(f"compressed densities in range, of {compressed}, %", 100 * served / compressed, 95)
    place = max(worst, key=worst.get)
    at_most(f"gap to CoolProp over the combined U95, {place}", worst[place], 2)


@pytest.mark.slow
def test_further_alkanes_are_near_coolprop(at_most):
    worst = {}
    for name, fluid in HOMOLOGUES.items():
        for one in fit(measurements(name, collection="homologues"), name).values():
            worst |= in_coolprop(one, fluid)
    place = max(worst, key=worst.get)
    at_most(f"gap to CoolProp over the combined U95, {place}", worst[place], 2)


@pytest.mark.slow
def test_propanediol_where_coolprop_misses_the_measurements(at_most):
    """CoolProp is no reference to 0.1 % here: three sources find the density to fall 3 % faster than it says."""
    name = "1,2-propanediol"
    rows = measurements(name, "density").query("p_MPa < 0.11 and T_K > 375")
    gaps = rows[RHO].to_numpy() / coolprop("PropyleneGlycol", rows["T_K"], 0.1)[RHO].to_numpy() - 1
    slopes = [np.polyfit(own["T_K"], own["gap"], 1)[0] for _, own in rows.assign(gap=gaps).groupby("source")]
    assert len(slopes) == 3 and max(slopes) < -0.03 * coolprop("PropyleneGlycol", 420, 0.1)[ALPHA][0]
    for model, one in fit(measurements(name), name).items():
        if worst := in_coolprop(one, "PropyleneGlycol"):
            place = max(worst, key=worst.get)
            at_most(place, worst[place], 2.5 if model in ("joint", "tait") else 4)


@pytest.mark.slow
@pytest.mark.parametrize("collection", ["literature", "ionic-liquids"])
def test_the_expected_slopes_are_those_of_real_sources(collection, at_least, at_most):
    """Each source's slope in T, against a fit of its liquid to all the sources. Only the salts state uncertainties."""
    slopes = []
    for name in with_many_sources(collection, 3):
        rows = measurements(name, "density", collection)
        tait = fit(rows, name)["tait"]
        rows = rows[tait.range.contains(*rows[["T_K", "p_MPa"]].to_numpy().T)]
        rows = rows.assign(gap=100 * (rows[RHO] / tait.density(rows["T_K"], rows["p_MPa"]) - 1))
        for _, own in rows.groupby("source"):
            if (span := np.ptp(own["T_K"])) >= 15 and len(own) >= 5:
                slopes.append(abs(np.polyfit(own["T_K"] / 100, own["gap"], 1)[0]) * np.sqrt(min(span, 100) / 100))
    usual = np.quantile(slopes, 0.68) / (100 * PROPERTIES[RHO].usual_drift)
    at_least(f"68 % of {len(slopes)} slopes, over the expected one", usual, 0.7)
    at_most("the same", usual, 2)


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
