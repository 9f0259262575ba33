"""The C and MATLAB exports, compiled and run, against what `eval` gives."""

import io
import re
import shutil
import subprocess
from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
import pytest
from support.fixtures import STORED_SETS
from support.lab import fit
from support.reference import CP, RHO, ROOT, W, grid
from support.sweeps import sampled

import sonotherm
from sonotherm.export.formats import WRITERS
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.model import States
from sonotherm.models.range import Range, sample
from sonotherm.registry import check_values, yaml_file

STRICT = ["-Wall", "-Wextra", "-pedantic", "-Werror"]
HOSTILE = "*/ exit(3); /* ??/\nexit(3)\r%{\n'); exit(3) % \x00\u2028\u202e <<body>> Хасаншин " + "*" * 150 + "/ \\"


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")


def with_hostile_text(one):
    sources = [source | {"source": HOSTILE} for source in one.provenance.sources]
    return replace(one, subject=HOSTILE, provenance=replace(one.provenance, notes=[HOSTILE], sources=sources))


@cache
def all_sets():
    sets = {path.stem: yaml_file.read(path) for path in STORED_SETS}
    edges = {"ceiling": ((260, 30), (300, 100), (380, 70)), "floor": ((260, 0.1), (330, 0.1), (380, 12))}
    sets["cut_corners"] = replace(sets["joint"], range=replace(sets["joint"].range, **edges))
    narrow = {CP: Range((320, 350), (0.1, 0.1))}
    sets["narrow_cp"] = replace(sets["isobar"], range=replace(sets["isobar"].range, by_column=narrow))
    faces = ((1.0, -1.0, 0.0, 0.3), (0.0, 0.5, 1.0, 0.8))
    sets["faces"] = replace(sets["mixture_tait"], range=replace(sets["mixture_tait"].range, faces=faces))
    sets["published"] = sonotherm.load("alkylbenzene-fraction-1/isobar@published")
    # With no pure component, the equation is a polynomial over the measured compositions.
    parts = [grid("Hexane&Octane", [290, 300, 310, 320], [0.1], [x, 1 - x]).assign(x=x) for x in (0.3, 0.4, 0.5, 0.6)]
    table = pd.concat(parts)[["x", "T_K", "p_MPa", RHO, W]].rename(columns={"x": "x_n-hexane"})
    sets["local"] = fit(table, "n-hexane+n-octane")["isobar"]
    for name in ("cut_corners", "local"):
        sets[name] = replace(sets[name], check_values=check_values.compute(sets[name]))
    return {name: with_hostile_text(one) for name, one in sets.items()}


def trial_states(one):
    """On the edges of the range, and at random in and around it."""
    edges, random, count = sample(one.range, 4, 3), np.random.default_rng(0), 300
    T, p = (random.uniform(a - 0.2 * (b - a), b + 0.2 * (b - a), count) for a, b in (one.range.T_K, one.range.p_MPa))
    p[::7], T[0], p[1] = random.uniform(0.08, 0.12, len(p[::7])), np.nan, np.inf
    z = random.integers(5, 18, count).astype(float) if one.range.by_carbons else None
    if one.components:
        z = random.dirichlet(np.ones(len(one.components)), count) * random.uniform(0.998, 1.002, (count, 1))
        z[2, :2] += [-1, 1]
    return States.joined([edges, States(T, p, z)])


def evaluated(one, states):
    rows = []
    for i, (T, p) in enumerate(zip(states.T, states.p, strict=True)):
        extra = {} if states.z is None else {"x" if one.components else "carbons": states.z[i]}
        try:
            rows.append([values[0] for values in one.results(T, p, **extra).values.values()])
        except sonotherm.SonothermError:
            rows.append([np.nan] * len(one.columns))
    return np.array(rows)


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


NAMES = [path.stem for path in STORED_SETS] + ["cut_corners", "narrow_cp", "faces", "published", "local"]


def test_every_equation_is_tried():
    assert {one.model.equation for one in all_sets().values()} == set(EQUATIONS)
    assert "axes_V" in all_sets()["local"].model.constants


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
