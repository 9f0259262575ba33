"""A composition given in mol/kg."""

import numpy as np
import pandas as pd
import pytest
from support.fixtures import STORED_SETS
from support.lab import fit
from support.reference import RHO
from support.solution_sets import (
    BINARY,
    GLYCINE,
    NO_LIMIT,
    TERNARY,
    apparent_volume,
    measurements,
    mole_fractions,
    solution,
    without_limit,
)
from support.solutions import V_PHI

import sonotherm
from sonotherm import OutOfRangeError, SonothermError
from sonotherm.output.diff import diff
from sonotherm.registry import yaml_file

T = 298.15
ALKANES = next(path for path in STORED_SETS if path.stem == "mixture_tait")


def test_a_list_is_several_molalities_and_comes_back_as_written():
    m = [0.0, 0.03587, 0.1, 0.7, 0.8]
    table = solution(BINARY).properties(T, m=m)
    assert list(table)[:5] == ["T_K", "p_MPa", "m_glycine", "x_water", "x_glycine"]
    assert table["m_glycine"].tolist() == m
    assert table["x_glycine"].tolist() == pytest.approx([mole_fractions(glycine=one)[1] for one in m], rel=1e-4)
    assert table[V_PHI].tolist() == pytest.approx(apparent_volume(T, np.array(m)), abs=0.06)
    assert solution(BINARY).budget(T, m=m, columns=[V_PHI])["m_glycine"].tolist() == m


def test_molalities_broadcast_and_one_gives_a_float():
    one = solution(BINARY)
    grid = one.density([[T], [308.15]], m=[0.1, 0.2, 0.3])
    assert grid.shape == (2, 3) and isinstance(one.density(T, m=0.2), float)
    assert grid[0, 1] == pytest.approx(one.density(T, x=mole_fractions(glycine=0.2)), abs=1e-3)


@pytest.mark.parametrize("given", [{"x": mole_fractions(glycine=0.5)}, {"w": {"glycine": 37.5335 / 1037.5335}}])
def test_a_solution_shows_its_molality_whatever_was_given(given):
    assert solution(BINARY).properties(T, **given)["m_glycine"].item() == pytest.approx(0.5, rel=1e-4)


def test_pandas_columns_keep_their_index():
    states = pd.DataFrame({"T_K": T, "m_glycine": [0.1, 0.3], "m_glucose": [0.5, 0.0]}, index=["a", "b"])
    table = solution(TERNARY).properties(T, m=states)
    assert table[list(states)].equals(states)
    assert table[V_PHI].tolist() == pytest.approx([apparent_volume(T, 0.1, 0.5), apparent_volume(T, 0.3)], abs=0.1)
    assert solution(BINARY).properties(T, m=states["m_glycine"])["m_glycine"].equals(states["m_glycine"])


def test_a_mixture_takes_the_component_left_out_as_its_solvent():
    one = yaml_file.read(ALKANES)
    moles = np.array([2, 1000 / 114.229, 3])
    table = one.properties(310, 20, m={"n-decane": 3, "n-hexane": 2})
    assert table.filter(regex="^m_").to_dict("list") == {"m_n-hexane": [2], "m_n-decane": [3]}
    assert table[RHO].item() == pytest.approx(one.density(310, 20, x=moles / moles.sum()), rel=1e-6)
    assert "m_n-hexane" not in one.properties(310, 20, x=moles / moles.sum())
    for m in (0.5, {"n-hexane": 2}):
        with pytest.raises(SonothermError, match="all but one of n-hexane, n-octane, n-decane"):
            one.density(310, 20, m=m)
    with pytest.raises(SonothermError, match="leave out m"):
        sonotherm.load("1-decene/tait@published").density(310, 20, m=0.5)


@pytest.mark.parametrize(
    ("subject", "given", "cause"),
    [
        (BINARY, {}, "is a solution: give the molality m"),
        (BINARY, {"m": [0.1, -0.2]}, "molality of glycine is -0.2"),
        (BINARY, {"m": np.nan}, "molality of glycine is nan"),
        (BINARY, {"m": np.inf}, "molality of glycine is inf"),
        (BINARY, {"m": "strong"}, "m must be a number"),
        (BINARY, {"m": 0.1, "x": [0.99]}, "not both"),
        (BINARY, {"m": {"water": 55}}, "water is the solvent"),
        (BINARY, {"m": {"alanine": 0.1}}, "alanine is not a component"),
        (BINARY, {"m": 0.81}, r"m\(glycine\) 0-0.8 mol/kg. The set ends at m = 0.8 mol/kg. To extrapolate"),
        (TERNARY, {"m": [0.1, 0.2]}, "several solutes"),
        (TERNARY, {"m": {"glycine": 0.1}}, "molality of glucose is missing"),
        (TERNARY, {"m": {"glycine": 0.1, "glucose": 0.6}}, r"ends at m\(glucose\) = 0.5 mol/kg"),
    ],
)
def test_mistakes_are_refused(subject, given, cause):
    with pytest.raises(SonothermError, match=cause):
        solution(subject).density(T, **given)


@pytest.mark.parametrize("extrapolate", [False, True])
def test_a_withheld_limit_is_never_given(extrapolate):
    one = without_limit()
    for m in (0, 0.19):
        with pytest.raises(OutOfRangeError, match=f"starts at m = 0.2 mol/kg. {NO_LIMIT}$"):
            one.value(V_PHI, T, m=m, extrapolate=extrapolate)
    table = one.properties(T, m=[0, 0.19, 0.2], uncertainty=True, extrapolate=extrapolate)
    assert table[V_PHI].isna().tolist() == table[f"U95_{V_PHI}"].isna().tolist() == [True, True, False]
    assert table[RHO].notna().all() and NO_LIMIT in table.attrs["notes"]


def test_extrapolation_in_molality_widens_U95_and_then_refuses():
    m = np.array([0.8, 0.9, 1.0, 1.2])
    table = solution(BINARY).properties(T, m=m, uncertainty=True, extrapolate=True)
    assert table["extrapolated"].tolist() == [False, True, True, True]
    for name in (RHO, V_PHI):
        assert (np.diff(table[f"U95_{name}"]) > 0).all()
    assert (np.abs(table[V_PHI] - apparent_volume(T, m)) < table[f"U95_{V_PHI}"]).all()
    with pytest.raises(OutOfRangeError, match=r"too far.*ends at m = 0.8 mol/kg"):
        solution(BINARY).density(T, m=1.61, extrapolate=True)


def test_a_comparison_and_a_notebook_speak_molality():
    narrow, wide = fit(measurements(GLYCINE[:-1]), BINARY)["isobar"], solution(BINARY)
    change = diff(narrow, wide)
    assert "The range is wider" in change.summary and "x1" not in change.summary
    assert "m(glycine) 0-0.8 mol/kg (before" in change.summary and "m(glycine) 0-0.6 mol/kg)" in change.summary
    assert all("m(glycine) = " in movement.where for movement in change.movements)
    assert "m(glycine) 0-0.8 mol/kg" in repr(wide) and "m(glycine) 0-0.8 mol/kg" in wide._repr_html_()
