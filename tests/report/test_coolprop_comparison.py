import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from support.reference import RHO, coolprop
from support.reports import findings

from sonotherm.models.model import States
from sonotherm.output.report.reference_equation import reference_equation
from sonotherm.output.report.sections.coolprop import comparison

TOLUENE = "108-88-3"


def test_the_table_is_the_difference_from_coolprop(untidy):
    found = findings(untidy, "toluene")
    T, p, _ = found.survey.states.take(found.survey.in_range[RHO])
    gap = 100 * (untidy.load("toluene").density(T, p) / coolprop("Toluene", T, p)[RHO] - 1)
    name, n, aad, bias, largest, *_ = comparison(found)[1].rows[0]
    assert (name, n) == ("density", len(T))
    assert [aad, bias, largest] == pytest.approx([gap.abs().mean(), gap.mean(), gap.abs().max()], rel=1e-4)
    assert "Comparison of toluene/joint@1 with CoolProp" in untidy.page("toluene")


def test_only_within_the_range_of_its_equation():
    values = reference_equation(TOLUENE).evaluate(States(np.array([300, 170, 300.0]), np.array([10, 10, 600.0])))
    assert np.isfinite(values[RHO]).tolist() == [True, False, False]


def test_not_for_a_liquid_that_it_does_not_know(untidy):
    assert "CoolProp" not in untidy.page("a &amp; b #1")
    assert comparison(replace(findings(untidy, "toluene"), cas="629-62-9")) == []


@pytest.mark.parametrize(("prelude", "answer"), [("", "True"), ("sys.modules['CoolProp'] = None", "False")])
def test_it_is_optional_and_silent(prelude, answer):
    code = f"import os, sys\n{prelude}\nfrom sonotherm.output.report.reference_equation import reference_equation\n"
    code += f"print(bool(reference_equation({TOLUENE!r})), [name for name in os.environ if 'COOLPROP' in name])"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert (done.stdout, done.stderr) == (f"{answer} []\n", "")
