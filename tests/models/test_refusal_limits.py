"""A refusal gives the limit at the state that was asked for."""

import re
import runpy
from dataclasses import replace

import pytest
from support.fixtures import STORED_SETS

import sonotherm
from sonotherm.models.range import Range
from sonotherm.output.export.formats import WRITERS
from sonotherm.registry import yaml_file

# The ceiling rises by 3 MPa/K, and the floor by 0.1 MPa/K.
CUT = Range((310, 420), (0.1, 100), ceiling=((310, 10), (340, 100)), floor=((400, 0.1), (420, 2.1)))
LIMITS = [
    (315, 50, "At 315 K the set ends at 25 MPa."),
    (380, 120, "At 380 K the set ends at 100 MPa."),
    (410, 0.1, "At 410 K the set starts at 1.1 MPa."),
    (300, 5, "The set starts at 310 K."),
    (425, 500, "The set ends at 420 K."),
]


def stored(kind, **changes):
    one = yaml_file.read(next(path for path in STORED_SETS if path.stem == kind))
    return replace(one, range=replace(one.range, **changes))


def refusal(one, *state, **options):
    with pytest.raises(sonotherm.OutOfRangeError) as raised:
        one.density(*state, **options)
    return str(raised.value)


@pytest.mark.parametrize(("T", "p", "sentence"), LIMITS)
def test_the_limit_in_T_or_p_is_that_of_the_first_refused_state(T, p, sentence):
    assert sentence in refusal(replace(stored("gibbs"), range=CUT), [350, T, 200], [50, p, 1])


def test_the_python_module_gives_the_same_limits(tmp_path):
    (tmp_path / "exported.py").write_text(WRITERS["python"](replace(stored("gibbs"), range=CUT)), "utf-8")
    density = runpy.run_path(tmp_path / "exported.py")["density"]
    for T, p, sentence in LIMITS:
        with pytest.raises(ValueError, match=re.escape(sentence)):
            density([350, T, 200], [50, p, 1])


def test_the_stated_limit_can_be_asked_for():
    one, T = replace(stored("gibbs"), range=CUT), 310 + 5 / 9
    assert "ends at 11.6666 MPa" in refusal(one, T, 50)
    assert one.density(T, 11.6666) > 0


def test_a_state_too_far_to_extrapolate_to_gets_its_limit_too():
    one = replace(stored("gibbs"), range=CUT)
    assert "At 315 K the set ends at 25 MPa." in refusal(one, 315, 200, extrapolate=True)


def test_a_column_a_member_and_an_isobar_have_their_own_limits():
    narrow = stored("gibbs", by_column={"density_kg_m3": CUT})
    assert "At 315 K the set ends at 25 MPa." in refusal(narrow, 315, 30)
    series = stored("series_tait", by_carbons={8: CUT, 10: Range((300, 430), (0.1, 100))})
    assert "At 315 K the set ends at 25 MPa." in refusal(series, 315, 50, carbons=[10, 8])
    assert "The set is valid at 0.1 MPa alone." in refusal(stored("isobar"), 350, 5)


def test_the_limit_in_composition_is_named():
    inner = stored("mixture_tait", compositions=((0.2, 0.3, 0.5), (0.6, 0.2, 0.2), (0.2, 0.6, 0.2)), faces=())
    first, second, third = inner.components
    assert f"The set ends at x_{first} = 0.6." in refusal(inner, 310, 20, x=[0.8, 0.1, 0.1])
    assert f"The set starts at x_{third} = 0.2." in refusal(inner, 310, 20, x=[0.5, 0.5, 0])
    faced = replace(inner, range=replace(inner.range, faces=((0, -1, 0, -0.25),)))
    assert "the nearest is x = 0.6, 0.2, 0.2." in refusal(faced, 310, 20, x=[0.55, 0.2, 0.25])
    binaries = stored("mixture_tait", compositions=((1, 0, 0), (0.5, 0, 0.5), (0, 0.5, 0.5), (0, 1, 0)), faces=())
    assert f"No mixture with both {first} and {second}" in refusal(binaries, 310, 20, x=[0.4, 0.4, 0.2])
