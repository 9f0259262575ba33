"""The prediction from 0.1 MPa, against published densities under pressure."""

import numpy as np
import pandas as pd
import pytest
from support import literature
from support.lab import fit
from support.reference import CP, RHO, W

# What sonotherm assumes for a density that states no uncertainty, as none of these does.
U95_OF_DATA = 1.96 * 0.001


def ambient_liquids():
    """All three properties on three isotherms at 0.1 MPa, and 8 densities at 5-100 MPa where those overlap."""
    for name in literature.liquids():
        ambient = literature.measurements(name).query("p_MPa <= 0.11")
        T = [ambient["T_K"][ambient[column].notna()] for column in (RHO, W, CP) if column in ambient]
        if len(T) == 3 and min(own.round().nunique() for own in T) >= 3:
            low, high = max(own.min() for own in T), min(own.max() for own in T)
            compressed = literature.measurements(name, "density").query("5 <= p_MPa <= 100")
            if len(compressed := compressed[compressed["T_K"].between(low, high)]) >= 8:
                yield name, ambient, compressed


@pytest.mark.slow
def test_the_ambient_liquids(at_most, at_least):
    rows, served = [], []
    for name, ambient, compressed in ambient_liquids():
        cautious = fit(ambient, name)["tait"].range.contains(*compressed[["T_K", "p_MPa"]].to_numpy().T)
        # The measurements show that these states are liquid, so the method is tested beyond the cautious line too.
        tait = fit(ambient, name, melting_point_K=100)["tait"]
        assert tait.provenance.predicted == "isobar"
        inside = tait.range.contains(compressed["T_K"].to_numpy(), compressed["p_MPa"].to_numpy())
        assert inside.mean() > 0.75, name
        measured = compressed[inside]
        found = tait.properties(measured["T_K"], measured["p_MPa"], uncertainty=True)
        gap, U = (found[RHO] / measured[RHO] - 1).abs(), found[f"U95_{RHO}"] / found[RHO]
        covered = (gap <= np.hypot(U, U95_OF_DATA)).mean()
        rows.append([name, len(gap), 100 * gap.median(), 100 * U.median(), covered, (gap <= U).mean()])
        served += [*cautious[inside]]
    table = pd.DataFrame(rows, columns=["liquid", "points", "median %", "U95 %", "covered", "by U95 alone"])
    print(table.round(3).to_string())
    assert len(table) >= 19
    at_least("of these states, below the cautious melting line, %", 100 * np.mean(served), 75)
    at_most("median over liquids of the median deviation, %", table["median %"].median(), 0.05)
    at_most("the worst liquid's median deviation, %", table["median %"].max(), 0.15)
    at_most("outside the combined U95, %", 100 - 100 * np.average(table["covered"], weights=table["points"]), 10)
    at_most("the same, with each liquid counted alike, %", 100 - 100 * table["covered"].mean(), 10)
