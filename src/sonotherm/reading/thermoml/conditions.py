"""What a data set must say, beside a number, for that number to be a property of the liquid named."""

import re
from collections.abc import Sequence
from xml.etree.ElementTree import Element

import numpy as np

from sonotherm.config.schema import SubjectSettings
from sonotherm.models.columns import APPARENT_VOLUME, EXCESS_VOLUME, label
from sonotherm.reading.names import MIXTURE_VOLUMES
from sonotherm.reading.thermoml.compounds import Compound
from sonotherm.reading.thermoml.document import LeftOut, text
from sonotherm.reading.units import STANDARD_ATMOSPHERE
from sonotherm.substance import BOILING, CRITICAL, CRITICAL_DENSITY, Substance

FLUID = "Fluid (supercritical or subcritical phases)"
_LIQUID = re.compile(r"Liquid( mixture \d)?|Solution( \d)?")
_EXCESS_REFERENCE = "Pure components in the same proportion at the same temperature and pressure"
# Above this, many liquids relax too slowly to follow the wave, and sound is faster than thermodynamics says.
_HIGHEST_MHZ = 100
# Vapour pressures from handbooks are good to about this.
_VAPOUR_PRESSURE_MARGIN = 1.02


def is_liquid_phase(phase: str) -> bool:
    """Tell whether ThermoML's name of a phase is that of a liquid."""
    return bool(_LIQUID.fullmatch(phase))


def check_definition(definition: Element, components: Sequence[Compound], column: str | None) -> None:
    """Raise `LeftOut` unless the value is a direct one, of the whole liquid in its real state.

    `column` is that of the property. An apparent molar volume is of one component.
    """
    is_excess = column == EXCESS_VOLUME
    if not (presentation := text(definition, "ePresentation") or "Direct value").startswith("Direct value"):
        raise LeftOut(f"it is given as `{presentation}`")
    standard_state = text(definition, "eStandardState")
    if standard_state and (standard_state != "Pure compound" or (len(components) > 1 and not is_excess)):
        raise LeftOut(f"it is of the standard state `{standard_state}`")
    if is_excess and (reference := text(definition, "eRefStateType")) not in ("", _EXCESS_REFERENCE):
        raise LeftOut(f"it is an excess over `{reference}`")
    if column in MIXTURE_VOLUMES and len(components) == 1:
        raise LeftOut(f"a pure liquid has no {label(column)}")
    paths = (f"{part}/{key}" for part in ("Property-MethodID", "PropPhaseID") for key in ("RegNum", "nCompIndex"))
    is_of_one = any(definition.find(path) is not None for path in paths)
    if len(components) > 1 and is_of_one and column != APPARENT_VOLUME:
        raise LeftOut("it is of one component, not of the mixture")
    for compound in components:
        if compound.fault:
            raise LeftOut(f"{compound.name} is {compound.fault}")


def check_frequency(frequency_MHz: float) -> None:
    """Raise `LeftOut` if the frequency is so high that the sound speed may not be the thermodynamic one."""
    if frequency_MHz > _HIGHEST_MHZ:
        raise LeftOut(f"above {_HIGHEST_MHZ} MHz, the speed of sound may not be the thermodynamic one")


def check_fluid_is_liquid(components: Sequence[Compound], T_K: float, p_MPa: float, density: float | None) -> None:
    """Raise `LeftOut` unless a state of the phase `Fluid` is liquid. `density` is in kg/m³.

    A mixture is liquid if it is below every critical temperature, and above the sum of the vapour pressures.
    """
    substances = [Substance(component.name, SubjectSettings(compound=component.record(""))) for component in components]
    criticals = [substance.get(CRITICAL) for substance in substances]
    if any(critical and critical <= T_K for critical in criticals):
        raise LeftOut("the phase is `Fluid`, above a critical temperature")
    if len(substances) == 1 and density and criticals[0] and (divide := substances[0].get(CRITICAL_DENSITY)):
        is_liquid = density > divide
    else:
        # No component's partial pressure can exceed its own vapour pressure.
        highest = sum(_highest_vapour_pressure(substance, T_K) for substance in substances)
        if np.isnan(highest):
            raise LeftOut("the phase is `Fluid`, and no vapour pressure is known to tell whether it is liquid")
        is_liquid = p_MPa >= highest
    if not is_liquid:
        raise LeftOut("the phase is `Fluid`, in a state that may be vapour")


def _highest_vapour_pressure(substance: Substance, T_K: float) -> float:
    if (known := substance.vapour_pressure(np.array(T_K))) is not None and np.isfinite(known):
        return _VAPOUR_PRESSURE_MARGIN * float(known)
    return STANDARD_ATMOSPHERE if (substance.get(BOILING) or 0) > T_K else np.nan
