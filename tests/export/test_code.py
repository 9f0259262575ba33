"""The C, MATLAB and Python exports, compiled and run, against what `eval` gives."""

import io
import re
from dataclasses import replace

import numpy as np
import pytest
from support.exported import LANGUAGES, NAMES, STRICT, Exported, all_sets, evaluated, needs, octave, run, trial_states
from support.reference import ROOT
from support.sweeps import sampled

import sonotherm
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.extrapolation.doubt import LARGEST_DOUBT
from sonotherm.models.model import States
from sonotherm.models.range import sample
from sonotherm.output.export.code import c, matlab, spreadsheet, tracing
from sonotherm.output.export.formats import WRITERS

RHO = "density_kg_m3"
MODULI = {"bulk_modulus_T_MPa": "kappa_T_1_MPa", "bulk_modulus_S_MPa": "kappa_S_1_MPa"}
UNDER_PRESSURE = ["cut_corners", "gibbs", "joint", "tait", "mixture_joint", "mixture_tait", "mixture_tait_nonideal"]
UNDER_PRESSURE += ["series_joint", "series_tait", "faces", "narrow_joint", "no_kappa", "twelve_components"]
each_language = pytest.mark.parametrize("language", LANGUAGES)
with_and_without = pytest.mark.parametrize("extrapolate", [False, True], ids=["in range", "extrapolated"])


def worst_gap(found, expected):
    """Relative to each value; for a column that passes through zero, to its largest."""
    assert np.array_equal(np.isnan(found), np.isnan(expected))
    assert 10 < np.isnan(expected[:, 0]).sum() < len(expected) - 10
    size = np.abs(expected)
    size = np.where(np.nanmin(size, axis=0) < 0.1 * np.nanmax(size, axis=0), np.nanmax(size, axis=0), size)
    return np.nanmax(np.abs(found - expected) / size)


def with_moduli(one):
    return [*one.columns, *(name for name, kappa in MODULI.items() if kappa in one.columns)]


def test_every_equation_is_tried():
    assert {one.model.equation for one in all_sets().values()} == set(EQUATIONS)
    assert "blends_v" in all_sets()["local"].model.constants


def test_every_language_has_every_operation():
    for forms in (c._FORMS, matlab._SYNTAX.forms, spreadsheet._SYNTAX.forms):
        assert set(forms) >= set(tracing.OPERATIONS)


@each_language
@with_and_without
@pytest.mark.parametrize("name", sampled(NAMES, every=5))
def test_the_properties_agree_with_eval(tmp_path, at_most, language, extrapolate, name):
    one = all_sets()[name]
    states, columns = trial_states(one, 0.6 if extrapolate else 0.2), with_moduli(one)
    found = Exported(language, one, tmp_path, extrapolate).call("properties", states, columns)
    expected = evaluated(one, states, columns, extrapolate)
    assert (np.isfinite(found).any(axis=1) & ~one.range.contains(*states)).any() or not extrapolate
    # Second differences in T magnify the rounding of an extrapolated value.
    at_most(f"{language}, {name}, {extrapolate}", worst_gap(found, expected), 1e-7 if extrapolate else 1e-10)


@each_language
@pytest.mark.parametrize("name", sampled(["cut_corners", "tait", "series_joint", "faces", "sound_cubed"], every=5))
def test_a_value_that_is_too_uncertain_is_refused(tmp_path, monkeypatch, language, name):
    """These sets are so smooth that only a stricter limit refuses any value."""
    one = all_sets()[name]
    states = trial_states(one, 0.4)
    given_before = np.isfinite(evaluated(one, states, extrapolate=True)).sum()
    for column, limit in LARGEST_DOUBT.items():
        monkeypatch.setitem(LARGEST_DOUBT, column, limit / 20)
    expected = evaluated(one, states, extrapolate=True)
    assert np.isfinite(expected).sum() < given_before - 5
    found = Exported(language, one, tmp_path, extrapolate=True).call("properties", states, one.columns)
    assert worst_gap(found, expected) < 1e-7


@needs("gcc")
def test_one_column_is_given_where_eval_refuses_only_another(tmp_path, monkeypatch):
    monkeypatch.setitem(LARGEST_DOUBT, "cp_J_kgK", 0.002)
    one = all_sets()["gibbs"]
    states = trial_states(one, 0.4)
    exported = Exported("c", one, tmp_path, extrapolate=True)
    for function, column in (("density", RHO), ("bulk_modulus_S", "bulk_modulus_S_MPa")):
        expected = evaluated(one, states, [column], extrapolate=True)
        assert np.isnan(expected).sum() < np.isnan(evaluated(one, states, extrapolate=True)[:, 0]).sum()
        assert worst_gap(exported.call(function, states), expected) < 1e-7


@each_language
@with_and_without
@pytest.mark.parametrize("name", sampled(UNDER_PRESSURE, every=7))
def test_the_pressure_is_that_at_which_eval_has_the_density(tmp_path, at_most, language, extrapolate, name):
    one = all_sets()[name]
    edges = sample(one.range.of(RHO), 7, 2)
    lowest = [edges._replace(p=np.full(len(edges.p), p)) for p in (0.0, 0.09)]
    states = States.joined([edges, *lowest, trial_states(one, 0.6)])
    given = evaluated(one, states, [RHO], extrapolate)[:, 0]
    # Where `eval` refuses a state, its density still leads there.
    refused = evaluated(one, states, [RHO], extrapolate=True)[:, 0] if not extrapolate else np.nan
    densities = np.where(np.isnan(given), refused, given)
    found = Exported(language, one, tmp_path, extrapolate).call("pressure", states._replace(p=densities))[:, 0]
    assert np.isfinite(given[: len(edges.p)]).sum() > 10
    assert np.array_equal(np.isnan(found), np.isnan(given))
    back = evaluated(one, states._replace(p=found), [RHO], extrapolate)[:, 0]
    assert np.nanmax(np.abs(found - states.p)) < 2e-7
    at_most(f"pressure, {language}, {name}, {extrapolate}", np.nanmax(np.abs(back / given - 1)), 1e-9)


@each_language
@with_and_without
def test_a_density_that_no_state_has_gives_no_pressure(tmp_path, language, extrapolate):
    one = all_sets()["joint"]
    T, densities = np.transpose([(300, rho) for rho in (0, -700, 1, 400, 1500, 1e300, np.inf, np.nan)] + [(900, 700)])
    assert np.isnan(Exported(language, one, tmp_path, extrapolate).call("pressure", States(T, densities))).all()


@each_language
def test_an_extrapolated_value_is_marked(tmp_path, language):
    one = all_sets()["narrow_joint"]
    exported = Exported(language, one, tmp_path, extrapolate=True)
    states = States(np.array([320.0, 320, 320, 385]), np.array([0.1, 70, 105, 0.1]))
    marks = exported.call("is_extrapolated", states, ["cp_J_kgK", RHO, "bulk_modulus_T_MPa"])
    assert marks.tolist() == [[0, 0, 0], [1, 0, 0], [1, 1, 1], [1, 1, 1]]
    assert language == "python" or exported.call("in_range", states)[:, 0].tolist() == [1, 1, 0, 0]
    assert "phase is not checked" in exported.path.read_text("utf-8")


def test_a_column_of_one_isobar_is_not_extrapolated_to_other_pressures():
    table = all_sets()["narrow_joint"].properties(355, [0.1, 50], extrapolate=True)
    assert table["cp_J_kgK"].isna().tolist() == [False, True]


def test_the_command_takes_the_extrapolation_along_or_refuses(lab):
    command = ["export", "1-decene/tait@published", "--to"]
    assert "EXTRAPOLATES" in lab.call(*command, "c", "--extrapolate").stdout
    assert "EXTRAPOLATES" not in lab.call(*command, "c").stdout
    for kind in ("xlsx", "thermoml"):
        assert "cannot take the extrapolation along" in lab.call(*command, kind, "--extrapolate", ok=False).stderr


@needs("g++")
@pytest.mark.parametrize("compiler", [["gcc", "-std=c99", "-O2"], ["g++", "-std=c++11", "-x", "c++"]], ids=["c", "c++"])
def test_headers_share_a_program(lab, compiler):
    """The densities are from table 4 of Khasanshin and Poddubskij, and table 2 of Dovnar et al."""
    lab.call("export", "1-alkenes/tait@published", "--to", "c", "--name", "liquid", "-o", lab.path / "a.h")
    (lab.path / "far.h").write_text(WRITERS["c"](all_sets()["narrow_joint"], "far", extrapolate=True), "utf-8")
    lab.call("export", "n-pentadecane/isobar@published", "--to", "c", "-o", lab.path / "Liquid.h")
    (lab.path / "mixed.h").write_text(WRITERS["c"](all_sets()["mixture_tait"], extrapolate=True), "utf-8")
    includes = '#include <stdio.h>\n#include "a.h"\n#include "Liquid.h"\n#include "mixed.h"\n#include "a.h"\n'
    includes += '#include "far.h"\n'
    (lab.path / "other.c").write_text(includes + "double other(void) { return Liquid_density(303.15, 0.1); }\n")
    main = 'int main(void) { printf("%f %f", liquid_density(373.15, 60, 13), other()); return liquid_check(); }\n'
    (lab.path / "main.c").write_text(includes + "double other(void);\n" + main)
    run([*compiler, *STRICT, "main.c", "other.c", "-lm", "-o", "main"], lab.path)
    assert list(map(float, run(["./main"], lab.path).split())) == pytest.approx([755.6, 761.7], abs=0.2)


@needs("gcc")
def test_two_sets_under_one_name_do_not_compile(tmp_path):
    (tmp_path / "both.c").write_text("".join(WRITERS["c"](all_sets()[n], "liquid") for n in ("tait", "joint")), "utf-8")
    with pytest.raises(AssertionError, match="liquid"):
        run(["gcc", "-std=c99", "-c", "both.c"], tmp_path)


@needs("gcc")
@needs("octave-cli")
def test_the_checks_notice_a_changed_coefficient(tmp_path):
    one = all_sets()["tait"]
    one = replace(one, model=one.model.with_vector(one.model.vector * (1 + 1e-6)))
    (tmp_path / "main.c").write_text(WRITERS["c"](one, "a") + "int main(void) { return !a_check(); }", "utf-8")
    run(["gcc", "main.c", "-lm", "-o", "main"], tmp_path)
    run(["./main"], tmp_path)
    (tmp_path / "liquid.m").write_text(WRITERS["matlab"](one, "liquid"), "utf-8")
    with pytest.raises(AssertionError, match="density_kg_m3 is"):
        octave("liquid('check')", tmp_path)


@each_language
def test_the_checks_notice_a_search_that_ends_too_early(tmp_path, language):
    one = all_sets()["joint"]
    exported = Exported(language, one, tmp_path)
    text, count = re.subn(r"(i < |= 1:|MOST_ROUNDS = )60\b", r"\g<1>1", exported.path.read_text("utf-8"))
    assert count == 1
    exported.path.write_text(text, "utf-8")
    with pytest.raises((AssertionError, ValueError)):
        exported.call("properties", sample(one.range, 2, 2), [RHO])


@needs("octave-cli")
def test_matlab_takes_its_name_from_the_file_and_makes_a_grid(lab):
    lab.call("export", "1-alkenes/tait@published", "--to", "matlab", "-o", lab.path / "alkene.m")
    printed = octave("disp(alkene([373.15; 900], int32([60 500]), 13).density_kg_m3)", lab.path)
    assert np.loadtxt(io.StringIO(printed)).ravel() == pytest.approx([755.6, *[np.nan] * 3], abs=0.2, nan_ok=True)


@pytest.mark.parametrize(
    ("language", "name"),
    [*(("c", name) for name in ("", "1a", "a b", "a\n", "a();", "ρ", "a__b")), ("matlab", "end"), ("matlab", "log")],
)
def test_a_name_that_is_not_one_is_refused(language, name):
    with pytest.raises(sonotherm.SonothermError, match="--name"):
        WRITERS[language](sonotherm.load("1-decene/tait@published"), name)


@needs("gcc")
@needs("octave-cli")
def test_the_examples_in_the_docs_run(tmp_path):
    examples = dict(re.findall(r"```(c|matlab)\n(.*?)```", (ROOT / "docs/exports.md").read_text("utf-8"), re.DOTALL))
    for language, name in (("c", "liquid.h"), ("matlab", "liquid.m")):
        (tmp_path / name).write_text(WRITERS[language](all_sets()["gibbs"], "liquid"), "utf-8")
    (tmp_path / "main.c").write_text(examples["c"])
    run(["gcc", "-std=c99", *STRICT, "main.c", "-lm", "-o", "main"], tmp_path)
    densities = np.loadtxt(io.StringIO(octave(examples["matlab"], tmp_path)))
    assert float(run(["./main"], tmp_path).split()[0]) == pytest.approx(densities[1, 1], abs=0.01)
