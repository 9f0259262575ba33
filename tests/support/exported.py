"""A set of each kind with hostile text, states to try it at, and what `eval` gives there."""

import io
import runpy
import shutil
import subprocess
from dataclasses import replace
from functools import cache
from itertools import combinations

import numpy as np
import pandas as pd
import pytest

import sonotherm
from sonotherm.models.model import Model, States
from sonotherm.models.range import Range, sample
from sonotherm.output.export.formats import WRITERS
from sonotherm.registry import check_values, yaml_file
from support.fixtures import STORED_SETS
from support.lab import fit
from support.reference import CP, RHO, W, grid
from support.solution_sets import LIQUID_SOLUTE, toluene_in_hexane

HOSTILE = "*/ exit(3); /* ??/\nexit(3)\r%{\n'); exit(3) % \x00\u2028\u202e <<body>> Хасаншин " + "*" * 150 + "/ \\"
STRICT = ["-Wall", "-Wextra", "-pedantic", "-Werror"]


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")


def with_hostile_text(one):
    sources = [source | {"source": HOSTILE} for source in one.provenance.sources]
    return replace(one, subject=HOSTILE, provenance=replace(one.provenance, notes=[HOSTILE], sources=sources))


def with_twelve_components(binary):
    """Its components lie between those of the binary, and each pair has a tenth of the excess."""
    tables, constants = binary.coefficients, binary.model.constants
    shares = dict(enumerate(np.linspace(0, 1, 12), 1))
    components = [{"name": f"part-{i}", "M": 110.0 + 3 * i} for i in shares]
    coefficients = {}
    for stem in "vc":
        first, second = tables[f"{stem}_1"], tables[f"{stem}_2"]
        coefficients |= {f"{stem}_{i}": first + share * (second - first) for i, share in shares.items()}
    coefficients |= {f"v_{i}_{j}": tables["v_1_2"][:1, :6] / 10 for i, j in combinations(shares, 2)}
    columns = [name for name in constants["columns"] if not name.startswith("partial_")]
    model = Model("mixture_joint", coefficients, {**constants, "components": components, "columns": columns})
    compositions = tuple(map(tuple, [*np.eye(12).tolist(), [1 / 12] * 12]))
    return replace(binary, model=model, range=replace(binary.range, compositions=compositions), uncertainty=None)


@cache
def all_sets():
    sets = {path.stem: yaml_file.read(path) for path in STORED_SETS}
    edges = {"ceiling": ((260, 30), (300, 100), (380, 70)), "floor": ((260, 0.1), (330, 0.1), (380, 12))}
    sets["cut_corners"] = replace(sets["joint"], range=replace(sets["joint"].range, **edges))
    narrow = {CP: Range((320, 350), (0.1, 0.1))}
    sets["narrow_cp"] = replace(sets["isobar"], range=replace(sets["isobar"].range, by_column=narrow))
    narrow = {CP: Range((300, 350), (0.1, 0.1)), W: Range((280, 360), (0.1, 60)), RHO: Range((270, 370), (0.1, 80))}
    sets["narrow_joint"] = replace(sets["joint"], range=replace(sets["joint"].range, by_column=narrow))
    omitted = {"omitted": ["kappa_T_1_MPa", "h_J_kg"]}
    model = replace(sets["joint"].model, constants={**sets["joint"].model.constants, **omitted})
    sets["no_kappa"] = replace(sets["joint"], model=model)
    sets["twelve_components"] = with_twelve_components(sets["mixture_joint"])
    faces = ((1.0, -1.0, 0.0, 0.3), (0.0, 0.5, 1.0, 0.8))
    sets["faces"] = replace(sets["mixture_tait"], range=replace(sets["mixture_tait"].range, faces=faces))
    sets["published"] = sonotherm.load("alkylbenzene-fraction-1/isobar@published")
    # With no pure component, the equation is a polynomial over the measured compositions.
    parts = [grid("Hexane&Octane", [290, 300, 310, 320], [0.1], [x, 1 - x]).assign(x=x) for x in (0.3, 0.4, 0.5, 0.6)]
    table = pd.concat(parts)[["x", "T_K", "p_MPa", RHO, W]].rename(columns={"x": "x_n-hexane"})
    sets["local"] = fit(table, "n-hexane+n-octane")["isobar"]
    # Measured at a high altitude, so that both equations of an isobar have their term in the pressure.
    sets["altitude"] = fit(grid("n-Hexane", range(290, 330, 5), [0.083])[["T_K", "p_MPa", RHO, W]])["isobar"]
    sets["mixed_at_altitude"] = fit(table.assign(p_MPa=0.083), "n-hexane+n-octane")["isobar"]
    sets["liquid_solute"] = fit(toluene_in_hexane(), LIQUID_SOLUTE)["isobar"]
    fitted = ("local", "altitude", "mixed_at_altitude", "liquid_solute")
    for name in ("cut_corners", "no_kappa", "twelve_components", *fitted):
        sets[name] = replace(sets[name], check_values=check_values.compute(sets[name]))
    return {name: with_hostile_text(one) for name, one in sets.items()}


def trial_states(one, margin=0.2):
    """On the edges of the range, and at random in and around it."""
    edges, random, count = sample(one.range, 4, 3), np.random.default_rng(0), 300
    spans = (one.range.T_K, one.range.p_MPa)
    T, p = (random.uniform(a - margin * (b - a), b + margin * (b - a), count) for a, b in spans)
    p[::7], T[0], p[1] = random.uniform(0.07, 0.12, len(p[::7])), np.nan, np.inf
    z = random.integers(5, 18, count).astype(float) if one.range.by_carbons else None
    if one.components:
        z = random.dirichlet(np.ones(len(one.components)), count) * random.uniform(0.998, 1.002, (count, 1))
        z[2, :2] += [-1, 1]
    if one.solvent:
        m = {name: random.uniform(0, (1 + margin) * ends[1], count - 5) for name, ends in one.range.molalities.items()}
        z[5:] = one.request(300, 0.1, m=m)[1].z
    return States.joined([edges, States(T, p, z)])


def predicted(one, measured):
    return replace(one, measured=measured, provenance=replace(one.provenance, predicted="components"))


def options_at(one, states, i):
    return {} if states.z is None else {"x" if one.components else "carbons": states.z[i]}


def evaluated(one, states, columns=None, extrapolate=False):
    columns = columns or one.columns
    rows = []
    for i, (T, p) in enumerate(zip(states.T, states.p, strict=True)):
        try:
            results = one.results(T, p, **options_at(one, states, i), columns=columns, extrapolate=extrapolate)
            rows.append([values[0] for values in results.values.values()])
        except sonotherm.SonothermError:
            rows.append([np.nan] * len(columns))
    return np.array(rows)


def run(command, folder, text=""):
    done = subprocess.run(command, cwd=folder, input=text, capture_output=True, errors="replace", timeout=120)
    assert done.returncode == 0, done.stderr[-1500:]
    return done.stdout


def octave(code, folder):
    return run(["octave-cli", "--no-init-file", "--no-history", "--quiet", "--eval", code], folder)


class Exported:
    """A set in one language. `call` runs a function at some states, and gives a row of its `fields` for each.

    For `pressure`, the states have the density in the place of p. A function that gives one number has no fields.
    """

    def __init__(self, language, one, folder, extrapolate=False):
        self.one, self.folder = one, folder
        self.call = {"c": self._c, "matlab": self._matlab, "python": self._python}[language]
        self.path = folder / {"c": "liquid.h", "matlab": "liquid.m", "python": "liquid.py"}[language]
        name = {} if language == "python" else {"name": "liquid"}
        self.path.write_text(WRITERS[language](one, **name, extrapolate=extrapolate), "utf-8")

    def _c(self, function, states, fields=()):
        count = 2 + (len(self.one.components) or bool(self.one.range.by_carbons))
        extra = ", a + 2" if self.one.components else ", (int) a[2]" if self.one.range.by_carbons else ""
        call = f"liquid_{function}(a[0], a[1]{extra})"
        prints = "".join(f'printf("%.17g ", (double) {value});' for value in [f"{call}.{f}" for f in fields] or [call])
        (self.folder / "main.c").write_text(
            f'#include <stdio.h>\n#include "liquid.h"\nint main(void) {{ double a[{count}]; for (;;) {{\n'
            f'for (int i = 0; i < {count}; i++) if (scanf("%lf", a + i) != 1) return liquid_check();\n'
            f'{prints} puts(""); }} }}\n'
        )
        run(["gcc", "-std=c99", *STRICT, "main.c", "-lm", "-o", "main"], self.folder)
        return np.loadtxt(io.StringIO(run(["./main"], self.folder, _as_text(states))), ndmin=2)

    def _matlab(self, function, states, fields=()):
        (self.folder / "states.txt").write_text(_as_text(states))
        request = "" if function == "properties" else f"'{function}', "
        # The warning is raised for syntax that MATLAB does not have.
        code = (
            "a = load('states.txt'); warning('error', 'Octave:language-extension'); liquid('check'); warning('off'); "
            f"v = liquid({request}a(:, 1), a(:, 2){'' if states.z is None else ', a(:, 3:end)'}); "
            f"v = [{', '.join(f'v.{field}' for field in fields) or 'v'}]; assert(isreal(v)); "
            r"fprintf([repmat('%.17g ', 1, columns(v)) '\n'], v')"
        )
        return np.loadtxt(io.StringIO(octave(code, self.folder)), ndmin=2)

    def _python(self, function, states, fields=()):
        module = runpy.run_path(self.path)
        module["check"]()
        rows = []
        for i, (T, given) in enumerate(zip(states.T, states.p, strict=True)):
            try:
                found = module[function](T, given, **options_at(self.one, states, i))
                rows.append([found[field] for field in fields] or [found])
                assert fields or np.isfinite(found)
            except ValueError:
                rows.append([np.nan] * max(len(fields), 1))
        return np.array(rows, float)


def _as_text(states):
    return "\n".join(" ".join(map(repr, row)) for row in np.column_stack([c for c in states if c is not None]).tolist())


LANGUAGES = [pytest.param("c", marks=needs("gcc")), pytest.param("matlab", marks=needs("octave-cli")), "python"]
NAMES = [path.stem for path in STORED_SETS]
NAMES += ["cut_corners", "narrow_cp", "narrow_joint", "no_kappa", "twelve_components"]
NAMES += ["faces", "published", "local", "altitude", "mixed_at_altitude", "liquid_solute"]
