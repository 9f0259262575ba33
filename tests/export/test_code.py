"""The C and MATLAB exports, compiled and run, against what `eval` gives."""

import io
import re
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from support.exported import NAMES, all_sets, evaluated, needs, trial_states
from support.reference import ROOT
from support.sweeps import sampled

import sonotherm
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.output.export.formats import WRITERS

STRICT = ["-Wall", "-Wextra", "-pedantic", "-Werror"]


def as_text(states):
    return "\n".join(" ".join(map(repr, row)) for row in np.column_stack([c for c in states if c is not None]).tolist())


def worst_gap(one, states, printed):
    """Relative to each value; for a column that passes through zero, to its largest."""
    found, expected = np.loadtxt(io.StringIO(printed), ndmin=2), evaluated(one, states)
    assert np.array_equal(np.isnan(found), np.isnan(expected))
    assert 10 < np.isnan(expected[:, 0]).sum() < len(expected) - 10
    size = np.abs(expected)
    size = np.where(np.nanmin(size, axis=0) < 0.1 * np.nanmax(size, axis=0), np.nanmax(size, axis=0), size)
    return np.nanmax(np.abs(found - expected) / size)


def run(command, folder, text=""):
    done = subprocess.run(command, cwd=folder, input=text, capture_output=True, errors="replace", timeout=120)
    assert done.returncode == 0, done.stderr[-1500:]
    return done.stdout


def octave(code, folder):
    return run(["octave-cli", "--no-init-file", "--no-history", "--quiet", "--eval", code], folder)


def test_every_equation_is_tried():
    assert {one.model.equation for one in all_sets().values()} == set(EQUATIONS)
    assert "blends_v" in all_sets()["local"].model.constants


@needs("gcc")
@pytest.mark.parametrize("name", sampled(NAMES, every=3))
def test_the_c_agrees_with_eval(tmp_path, at_most, name):
    one = all_sets()[name]
    states = trial_states(one)
    count = 2 + (len(one.components) or bool(one.range.by_carbons))
    extra = ", a + 2" if one.components else ", (int) a[2]" if one.range.by_carbons else ""
    prints = "".join(f'printf("%.17g ", liquid_properties(a[0], a[1]{extra}).{column});' for column in one.columns)
    (tmp_path / "liquid.h").write_text(WRITERS["c"](one, "liquid"), "utf-8")
    (tmp_path / "main.c").write_text(
        f'#include <stdio.h>\n#include "liquid.h"\nint main(void) {{ double a[{count}]; for (;;) {{\n'
        f'for (int i = 0; i < {count}; i++) if (scanf("%lf", a + i) != 1) return liquid_check();\n'
        f'{prints} puts(""); }} }}\n'
    )
    run(["gcc", "-std=c99", *STRICT, "main.c", "-lm", "-o", "main"], tmp_path)
    at_most(f"C, {name}", worst_gap(one, states, run(["./main"], tmp_path, as_text(states))), 1e-10)


@needs("octave-cli")
@pytest.mark.parametrize("name", sampled(NAMES, every=3))
def test_the_matlab_agrees_with_eval(tmp_path, at_most, name):
    one = all_sets()[name]
    states = trial_states(one)
    (tmp_path / "liquid.m").write_text(WRITERS["matlab"](one, "liquid"), "utf-8")
    (tmp_path / "states.txt").write_text(as_text(states))
    # The warning is raised for syntax that MATLAB does not have.
    code = (
        "a = load('states.txt'); warning('error', 'Octave:language-extension'); liquid('check'); warning('off'); "
        f"v = struct2cell(liquid(a(:, 1), a(:, 2){'' if states.z is None else ', a(:, 3:end)'})); "
        r"fprintf([repmat('%.17g ', 1, numel(v)) '\n'], [v{:}]')"
    )
    at_most(f"MATLAB, {name}", worst_gap(one, states, octave(code, tmp_path)), 1e-10)


@needs("g++")
@pytest.mark.parametrize("compiler", [["gcc", "-std=c99", "-O2"], ["g++", "-std=c++11", "-x", "c++"]], ids=["c", "c++"])
def test_headers_share_a_program(lab, compiler):
    """The densities are from table 4 of Khasanshin and Poddubskij, and table 2 of Dovnar et al."""
    lab.call("export", "1-alkenes/tait@published", "--to", "c", "--name", "liquid", "-o", lab.path / "a.h")
    lab.call("export", "n-pentadecane/isobar@published", "--to", "c", "-o", lab.path / "Liquid.h")
    (lab.path / "mixed.h").write_text(WRITERS["c"](all_sets()["mixture_tait"]), "utf-8")
    includes = '#include <stdio.h>\n#include "a.h"\n#include "Liquid.h"\n#include "mixed.h"\n#include "a.h"\n'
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
