"""Published mixtures of the ThermoML Archive, read in place."""

import numpy as np
import pandas as pd
import pytest
from support.imported import in_mole_fractions
from support.lab import fit
from support.mixtures import VE
from support.reference import RHO, W, rms, shared

from sonotherm.names import components_of


def imported(lab, *articles):
    lab.call("import", *(shared(f"thermoml-sample/{article}.xml") for article in articles))
    folders = sorted(path for path in (lab.path / "data/raw").iterdir() if len(components_of(path.name)) == 2)
    return {path.name: in_mole_fractions(path) for path in folders}


@pytest.mark.slow
def test_excess_volumes_in_place_of_densities(lab, at_most):
    binaries = imported(lab, "j.tca.2008.06.004")
    lab.run("--cores", "1")
    assert len(binaries) >= 3
    for name, table in binaries.items():
        rows = table[table["property"] == VE]
        found = lab.load(f"{name}/isobar").value(VE, rows["T_K"], x=rows)
        at_most(f"{name}, rms in cm3/mol", rms(found - rows["value"]), 0.01)


@pytest.mark.slow
def test_a_composition_left_out_lies_within_the_uncertainty(lab, at_most):
    outside = []
    for name, rows in imported(lab, "j.tca.2014.06.031", "j.tca.2009.02.013").items():
        x = f"x_{components_of(name)[0]}"
        table = pd.concat(
            own[["T_K", "p_MPa", x]].assign(**{column: own["value"], f"u_{column}": own["u"]})
            for column, own in rows.groupby("property", observed=True)
        )
        for left_out in np.unique(table[x])[[2, -4]]:
            one = fit(table[table[x] != left_out], name)["isobar"]
            own = table[table[x] == left_out]
            found = one.properties(own["T_K"].to_numpy(), x={x: left_out}, uncertainty=True)
            for column in {RHO, W} & set(table):
                miss = np.abs(found[column].to_numpy() - own[column].to_numpy())
                outside += (miss > found[f"U95_{column}"])[~np.isnan(miss)].tolist()
    assert len(outside) > 50
    at_most("left-out values outside U95, %", 100 * np.mean(outside), 10)
