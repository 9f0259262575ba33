"""A pure liquid's properties from CoolProp, where that is installed and knows the liquid. No set depends on it."""

import contextlib
import os
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Columns
from sonotherm.models.model import States

COLUMNS = (col.DENSITY, col.SOUND, col.CP, col.KAPPA_T, col.ALPHA)
# CoolProp spends two seconds on exact saturation curves as it is imported. No state here needs them.
_QUICK_START = "COOLPROP_DISABLE_SUPERANCILLARIES_ENTIRELY"
_ITS_PAPER = "Bell-IECR-2014"


@dataclass(frozen=True, eq=False)
class ReferenceEquation:
    """`key` is that of the equation's paper in CoolProp's own bibliography."""

    version: str
    fluid: str
    key: str
    _state: Any

    @property
    def limits(self) -> str:
        """The temperatures and pressures that the equation covers, as text."""
        return f"{self._state.Tmin():g}-{self._state.Tmax():g} K, up to {self._state.pmax() / 1e6:g} MPa"

    def evaluate(self, states: States) -> Columns:
        """Return density, sound speed, cp, κT and αp at the states, by column.

        They are NaN where the equation is not valid, or has no liquid.
        """
        state = self._state
        rows = np.full((len(states.T), len(COLUMNS)), np.nan)
        for i, (T, p) in enumerate(zip(states.T.tolist(), (1e6 * states.p).tolist(), strict=True)):
            if state.Tmin() <= T <= state.Tmax() and p <= state.pmax():
                with contextlib.suppress(ValueError, RuntimeError):
                    state.update(_coolprop().PT_INPUTS, p, T)
                    kappa = 1e6 * state.isothermal_compressibility()
                    alpha = state.isobaric_expansion_coefficient()
                    if kappa > 0 and state.rhomass() > state.rhomass_critical():
                        rows[i] = state.rhomass(), state.speed_sound(), state.cpmass(), kappa, alpha
        return dict(zip(COLUMNS, rows.T, strict=True))

    def bibtex(self) -> str:
        """The entries of the equation and of the program, as CoolProp gives them."""
        path = Path(_coolprop().__file__).with_name("CoolPropBibTeXLibrary.bib")
        library = path.read_text("utf-8", errors="replace") if path.is_file() else ""
        keys = "|".join(map(re.escape, [*self.key.split(","), _ITS_PAPER]))
        entries = re.findall(rf"^@\w+\{{(?:{keys}),.*?^\}}", library, re.MULTILINE | re.DOTALL)
        return "".join(f"{entry}\n\n" for entry in entries)


def reference_equation(cas: str) -> ReferenceEquation | None:
    """Return CoolProp's equation for the liquid with this CAS number.

    It is None if CoolProp is missing, or does not have it.
    """
    if not (coolprop := _coolprop()):
        return None
    try:
        state = coolprop.AbstractState("HEOS", cas)
    except (ValueError, RuntimeError):
        return None
    # A state on the vapour pressure curve is meant as a liquid.
    state.specify_phase(coolprop.iphase_liquid)
    return ReferenceEquation(coolprop.__version__, state.name(), state.fluid_param_string("BibTeX-EOS"), state)


@cache
def _coolprop() -> Any:
    try:
        with _quick_start():
            import CoolProp
    except (ImportError, OSError):
        return None
    return CoolProp


@contextlib.contextmanager
def _quick_start() -> Iterator[None]:
    """CoolProp announces the setting from C++, so the streams are closed to it below Python."""
    was_set = _QUICK_START in os.environ
    os.environ.setdefault(_QUICK_START, "1")
    sys.stdout.flush()
    kept = {stream: os.dup(stream) for stream in (1, 2)}
    try:
        with open(os.devnull, "wb") as nowhere:
            for stream in kept:
                os.dup2(nowhere.fileno(), stream)
        yield
    finally:
        for stream, copy in kept.items():
            os.dup2(copy, stream)
            os.close(copy)
        if not was_set:
            del os.environ[_QUICK_START]
