"""A solution's exports, given molalities."""

import io
import runpy
from dataclasses import replace

import numpy as np
import pytest
from support.exported import LANGUAGES, STRICT, Exported, evaluated, needs, octave, run, with_hostile_text
from support.latex import compiled_text
from support.solution_sets import BINARY, TERNARY, apparent_volume, salt_under_pressure, solution, without_limit
from support.solutions import V_PHI
from support.workbook import recalculated

from sonotherm.models import columns as col
from sonotherm.output.export.formats import WRITERS

T = 303.0
SETS = {"binary": lambda: solution(BINARY), "ternary": lambda: solution(TERNARY), "no_limit": without_limit}


def molalities(one):
    """A row for each composition: at infinite dilution, in range, near it, and far from it."""
    glycine = np.array([0, 0.1, 0.3, 0.45, 0.8, 0.9, 3])
    return np.column_stack([*[[0.5, 0, 0.25, 0.5, 0, 0.25, 0]] * (len(one.solutes) - 1), glycine])


def states_at(one, m, T_K=T):
    return one.request(T_K, None, m=dict(zip(one.solutes, m.T, strict=True)))[1]


def in_c(one, m, folder):
    (folder / "main.c").write_text(
        '#include <stdio.h>\n#include "liquid.h"\n'
        f"int main(void) {{ double m[{m.shape[1]}], x[{len(one.components)}]; for (;;) {{\n"
        f'for (int i = 0; i < {m.shape[1]}; i++) if (scanf("%lf", m + i) != 1) return liquid_check();\n'
        f'liquid_mole_fractions(m, x); printf("%.17g\\n", liquid_apparent_volume({T}, 0.101325, x)); }} }}\n'
    )
    run(["gcc", "-std=c99", *STRICT, "main.c", "-lm", "-o", "main"], folder)
    return np.loadtxt(io.StringIO(run(["./main"], folder, " ".join(map(str, m.ravel())))))


def in_matlab(one, m, folder):
    np.savetxt(folder / "m.txt", m)
    code = f"out = liquid({T}, 0.101325, liquid('mole_fractions', load('m.txt'))); fprintf('%.17g\\n', out.{V_PHI})"
    return np.loadtxt(io.StringIO(octave(code, folder)))


def in_python(one, m, folder):
    value = runpy.run_path(folder / "liquid.py")["value"]

    def at(row):
        try:
            return value(V_PHI, T, m=dict(zip(one.solutes, row, strict=True)) if len(row) > 1 else row[0])
        except ValueError:
            return np.nan

    return np.array([at(row) for row in m])


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("extrapolate", [False, True])
@pytest.mark.parametrize("name", SETS)
def test_a_program_agrees_with_eval(tmp_path, name, extrapolate, language):
    one = with_hostile_text(SETS[name]())
    m = molalities(one)
    exported = Exported(language, one, tmp_path, extrapolate)
    assert "m(glycine) 0-0." in exported.path.read_text("utf-8")

    volumes = {"c": in_c, "matlab": in_matlab, "python": in_python}[language](one, np.vstack([m, -m[3]]), tmp_path)
    expected = evaluated(one, states_at(one, m), [V_PHI], extrapolate)[:, 0]
    np.testing.assert_allclose(volumes, [*expected, np.nan], rtol=1e-8)
    assert volumes[3] == pytest.approx(apparent_volume(T, 0.45, m[3, :-1].sum()), abs=0.05)
    assert np.isnan(volumes[0]) == (name == "no_limit")

    states = states_at(one, np.vstack([m, m]), np.repeat([T, 321], len(m)))
    found = exported.call("properties", states, one.columns)
    np.testing.assert_allclose(found, evaluated(one, states, extrapolate=extrapolate), rtol=1e-7)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_salt_under_pressure(tmp_path, language):
    one = salt_under_pressure()
    states = one.request(T, [[0.101325], [35], [60]], m=[0, 0.001, 0.5, 0.8, 2])[1]
    expected = evaluated(one, states)
    assert V_PHI in one.columns and np.isfinite(expected).all(axis=1).sum() == 8
    np.testing.assert_allclose(
        Exported(language, one, tmp_path).call("properties", states, one.columns), expected, 1e-8
    )


def test_the_python_module_says_what_is_wrong(tmp_path):
    binary = runpy.run_path(Exported("python", without_limit(), tmp_path).path)
    ternary = runpy.run_path(Exported("python", solution(TERNARY), tmp_path).path)
    assert binary["density"](T, m=[0.1, 0.2, 0.3]).shape == (3,)
    with pytest.raises(ValueError, match=r"0.2-0.8 mol/kg.*No limit at infinite dilution"):
        binary["value"](V_PHI, T, m=0)
    for m in (0.1, {"glycine": 0.1}):
        with pytest.raises(ValueError, match="molality of each of"):
            ternary["density"](T, m=m)


@needs("soffice")
@pytest.mark.parametrize("name", ["ternary", "no_limit"])
def test_the_workbook_agrees_with_eval(tmp_path, name):
    one = SETS[name]()
    m = molalities(one)
    states = states_at(one, m)
    by_heading = recalculated(one, np.column_stack([states.T, states.p, m]), tmp_path)
    assert by_heading["m(glycine) / (mol/kg)"] == tuple(m[:, -1])
    for column, expected in zip(one.columns, evaluated(one, states).T, strict=True):
        cells = [np.nan if cell == "out of range" else cell for cell in by_heading[col.heading(column)]]
        np.testing.assert_allclose(cells, expected, rtol=1e-8)


@pytest.mark.parametrize("name", SETS)
def test_the_latex_compiles_and_has_symbols_for_the_constants(tmp_path, name):
    (tmp_path / "set.tex").write_text(WRITERS["latex"](SETS[name]()), "utf-8")
    text = " ".join(compiled_text(tmp_path / "set.tex").split())
    assert "m(glycine) 0–0." in text and "per kilogram of water" in text
    assert not any(word in text for word in ("scales", "strengths", "solutes["))


def test_the_latex_defines_the_terms_of_a_break(tmp_path):
    one = solution(BINARY)
    assert r"\mathrm{break}" not in WRITERS["latex"](one)
    one = replace(one, model=replace(one.model, constants={**one.model.constants, "m_break": 0.2}))
    (tmp_path / "set.tex").write_text(WRITERS["latex"](one), "utf-8")
    assert compiled_text(tmp_path / "set.tex").count("break") == 2


def test_the_csv_has_the_range_in_molality():
    text = WRITERS["csv"](solution(BINARY))
    assert "m(glycine) 0-0.8 mol/kg" in text and "apparent molar properties are those of glycine" in text
