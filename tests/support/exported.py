"""A set of each kind with hostile text, states to try it at, and what `eval` gives there."""

import shutil
from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
import pytest

import sonotherm
from sonotherm.models.model import States
from sonotherm.models.range import Range, sample
from sonotherm.registry import check_values, yaml_file
from support.fixtures import STORED_SETS
from support.lab import fit
from support.reference import CP, RHO, W, grid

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
    # Measured at a high altitude, so that both equations of an isobar have their term in the pressure.
    sets["altitude"] = fit(grid("n-Hexane", range(290, 330, 5), [0.083])[["T_K", "p_MPa", RHO, W]])["isobar"]
    sets["mixed_at_altitude"] = fit(table.assign(p_MPa=0.083), "n-hexane+n-octane")["isobar"]
    for name in ("cut_corners", "local", "altitude", "mixed_at_altitude"):
        sets[name] = replace(sets[name], check_values=check_values.compute(sets[name]))
    return {name: with_hostile_text(one) for name, one in sets.items()}


def trial_states(one):
    """On the edges of the range, and at random in and around it."""
    edges, random, count = sample(one.range, 4, 3), np.random.default_rng(0), 300
    T, p = (random.uniform(a - 0.2 * (b - a), b + 0.2 * (b - a), count) for a, b in (one.range.T_K, one.range.p_MPa))
    p[::7], T[0], p[1] = random.uniform(0.07, 0.12, len(p[::7])), np.nan, np.inf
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


NAMES = [path.stem for path in STORED_SETS]
NAMES += ["cut_corners", "narrow_cp", "faces", "published", "local", "altitude", "mixed_at_altitude"]
