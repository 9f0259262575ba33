"""The estimate of cp from the formula, against CoolProp."""

import numpy as np
import pytest
from support.reference import CP, coolprop

from sonotherm.config.schema import SubjectSettings
from sonotherm.methods.gibbs.usual_cp import estimated_cp
from sonotherm.substance import Substance

T = np.array([290.0, 320.0])


@pytest.mark.parametrize(
    ("name", "fluid"),
    [("decane", "n-Decane"), ("toluene", "Toluene"), ("cyclohexane", "CycloHexane"), ("acetone", "Acetone")],
)
def test_the_uncertainty_holds_the_truth(name, fluid):
    estimate = estimated_cp(Substance(name, SubjectSettings()), T)
    gaps = np.log(estimate.values / coolprop(fluid, T, 0.1)[CP])
    assert np.abs(gaps).max() < 1.96 * estimate.relative_u < 0.25


@pytest.mark.parametrize("name", ["water", "methane", "1,1,1,2-tetrafluoroethane", "a-sample"])
def test_there_is_none_where_the_correlation_does_not_apply(name):
    assert estimated_cp(Substance(name, SubjectSettings()), T) is None
