"""Numbers from outside the code: CoolProp, the papers' tables, and published measurements."""

import json
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

ROOT = Path(__file__).parents[2]
SHARED = ROOT.parent / "shared"
PAPERS = json.loads((ROOT / "scripts/paper_tables.json").read_text("utf-8"))
HOSTILE_SOURCE = "</script><b>x</b>"
HOSTILE_REFERENCE = r"A. Author and B. Writer, <b>50%</b> of }, \input{x} & $y_ @misc{z, (2001) 1"
W, RHO, CP, KAPPA, ALPHA = "speed_of_sound_m_s", "density_kg_m3", "cp_J_kgK", "kappa_T_1_MPa", "alpha_p_1_K"


def shared(name):
    if not (SHARED / name).exists():
        pytest.skip(f"../shared/{name} is absent; its data may not be redistributed")
    return SHARED / name


@cache
def fluid_state(fluid):
    import CoolProp

    state = CoolProp.AbstractState("HEOS", fluid)
    state.specify_phase(CoolProp.iphase_liquid)
    return state


def coolprop(fluid, T, p, x=None):
    """The liquid's properties at each pair of T and p, within the range of its equation."""
    import CoolProp

    state, rows = fluid_state(fluid), []
    if x is not None:
        state.set_mole_fractions(list(x))
    for t, q in zip(*(np.ravel(v).tolist() for v in np.broadcast_arrays(T, p)), strict=True):
        assert x is not None or (state.Tmin() <= t <= state.Tmax() and q * 1e6 <= state.pmax())
        state.update(CoolProp.PT_INPUTS, q * 1e6, t)
        kappa, alpha = state.isothermal_compressibility() * 1e6, state.isobaric_expansion_coefficient()
        rows.append([t, q, state.speed_sound(), state.rhomass(), state.cpmass(), kappa, alpha])
    return pd.DataFrame(rows, columns=["T_K", "p_MPa", W, RHO, CP, KAPPA, ALPHA])


def grid(fluid, T, p, x=None):
    return coolprop(fluid, np.asarray(T, float)[:, None], np.asarray(p, float), x)


def exact_inputs(fluid, T_range, p_range=(0.1, 100), isotherms=10, isobars=10):
    """Sound speeds on a grid, with density and cp on its lowest isobar."""
    table = grid(fluid, np.linspace(*T_range, isotherms), np.linspace(*p_range, isobars))
    table.loc[table["p_MPa"] > p_range[0], [RHO, CP]] = np.nan
    return table[["T_K", "p_MPa", W, RHO, CP]]


def percent(values, truth):
    return 100 * np.abs(np.asarray(values) / np.asarray(truth) - 1)


def rms(values):
    return np.sqrt(np.mean(np.square(values)))
