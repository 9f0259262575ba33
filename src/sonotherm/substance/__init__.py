"""A liquid's constants: from the config, else from the `chemicals` package, else from an imported article."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from sonotherm.config.schema import SubjectSettings
from sonotherm.errors import InputError
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.provenance import Entry
from sonotherm.substance import correlations
from sonotherm.substance.identity import Identity, confirm, formula_mass, identify_folder

MOLAR_MASS = "molar_mass_g_mol"
CRITICAL = "critical_temperature_K"
CRITICAL_PRESSURE = "critical_pressure_MPa"
CRITICAL_DENSITY = "critical_density_kg_m3"
BOILING = "boiling_point_K"
MELTING = "melting_point_K"

_SYMBOLS = {CRITICAL: "Tc", CRITICAL_PRESSURE: "Pc", CRITICAL_DENSITY: "Vc", BOILING: "Tb", MELTING: "Tm"}


@dataclass(frozen=True)
class Substance:
    """A liquid with its settings, which gives its constants and the handbooks' values of its properties.

    `series` is the homologous series that the config makes it a member of, if any.
    """

    name: str
    settings: SubjectSettings
    series: str | None = None

    @property
    def identity(self) -> Identity | None:
        """The compound in `chemicals` that this liquid is taken to be, or None if there is none."""
        if self.settings.blend:
            return None
        if (article := self.settings.compound) and self.name and not self.settings.cas:
            names = tuple(filter(None, (article.cas, self.name)))
            return confirm(names, self._stated_molar_mass, article.inchi_key) if article.kind == "compound" else None
        identity = identify_folder(self.settings.cas or self.name)
        if self.settings.cas and not identity:
            raise InputError(
                f"config/config.yaml: `chemicals` does not know the CAS number {self.settings.cas} of "
                f"{self.name}. Correct it, or remove it and give the constants themselves."
            )
        return identity

    def get(self, key: str) -> float | None:
        """Return a constant in the unit that its `key` names, or None if it is not known."""
        return self.record(key).get(key, {}).get("value")

    def record(self, *keys: str) -> dict[str, Entry]:
        """Return the value and the source of each of these constants that is known, by its key."""
        known = {}
        for key in keys:
            if (value := getattr(self.settings, key)) is not None:
                known[key] = {"value": value, "source": "config"}
            elif key == MELTING and (line := self.settings.melting_line) and line[0][1] <= col.ATMOSPHERIC[1]:
                known[key] = {"value": line[0][0], "source": "config"}
            elif (compound := self.identity) and (value := _tabulated(compound, key)):
                known[key] = {"value": value, "source": f"chemicals: {compound.name}, CAS {compound.cas}"}
            elif key == MOLAR_MASS and (article := self.settings.compound) and (value := self._stated_molar_mass):
                stated = "the polymer's number average" if article.kind == "polymer" else article.formula
                known[key] = {"value": round(value, 5), "source": f"ThermoML: {stated}, in {article.source}"}
        return known

    def request(self, key: str) -> str:
        """Return a sentence that tells the user how to give this constant in the config."""
        return f"Give it in config/config.yaml, as `subjects: {{{self.name!r}: {{{key}: ...}}}}`."

    def vapour_pressure(self, T_K: Array) -> Array | None:
        """Return the vapour pressure in MPa at these temperatures, or None if there is no correlation.

        It is NaN outside the correlation's range, and above the critical temperature.
        """
        if not (correlation := self._vapour_pressure):
            return None
        return np.where(np.asarray(T_K) > (self.get(CRITICAL) or np.inf), np.nan, correlation(T_K) / 1e6)

    @property
    def vapour_pressure_source(self) -> str | None:
        """The correlation behind `vapour_pressure`, in words that fit into a sentence."""
        return f"{correlation.name}, in `chemicals`" if (correlation := self._vapour_pressure) else None

    def liquid_density(self, T_K: float) -> float | None:
        """Return the density of the saturated liquid in kg/m3, within a few per cent, or None if no handbook has it."""
        if not (compound := self.identity):
            return None
        correlation = correlations.liquid_density(compound.cas, compound.molar_mass, self.get(CRITICAL))
        density = float(correlation(np.array(T_K))) if correlation else np.nan
        return density if density > 0 else None

    def handbook_value(self, column: str, T_K: float) -> tuple[float, float] | None:
        """Return a temperature at or near `T_K`, and the liquid's density, cp or sound speed there, at a low pressure.

        The value is in the unit of the `column`. The result is None if no handbook has one.
        """
        if not (compound := self.identity):
            return None
        if column == col.DENSITY:
            return (T_K, density) if (density := self.liquid_density(T_K)) else None
        if column == col.SOUND:
            return (T_K, speed) if (speed := correlations.sound_speed(compound.cas, T_K)) else None
        cp = correlations.liquid_cp(compound.cas)
        return (correlations.STANDARD_K, 1000 * cp / compound.molar_mass) if cp else None

    def ideal_gas_cp(self, T_K: Array, *, molar: bool) -> Array | None:
        """Return the cp of the ideal gas, in J/(mol K) if `molar`, and else in J/(kg K).

        The result is None unless cp is tabulated at all these temperatures.
        """
        if not (compound := self.identity) or not (correlation := correlations.ideal_gas_cp(compound.cas)):
            return None
        cp = correlation(T_K) * (1 if molar else 1000 / compound.molar_mass)
        return cp if np.isfinite(cp).all() else None

    @property
    def _stated_molar_mass(self) -> float | None:
        if not (article := self.settings.compound):
            return None
        return article.molar_mass_g_mol or (formula_mass(article.formula or "") if article.kind != "polymer" else None)

    @property
    def _vapour_pressure(self) -> correlations.Correlation | None:
        return correlations.vapour_pressure(compound.cas) if (compound := self.identity) else None


def load_tables() -> None:
    """Read the tables of `chemicals` now, rather than at the first look-up."""
    water = Substance("water", SubjectSettings())
    water.record(CRITICAL, BOILING, MELTING)
    water.vapour_pressure(np.array(300.0))
    water.liquid_density(300.0)


@cache
def _tabulated(compound: Identity, key: str) -> float | None:
    if key == MOLAR_MASS:
        return round(compound.molar_mass, 5)
    if not (value := correlations.measured_constant(compound.cas, _SYMBOLS[key])):
        return None
    if key == CRITICAL_PRESSURE:
        value /= 1e6
    elif key == CRITICAL_DENSITY:
        value = compound.molar_mass / 1000 / value
    return round(value, 5)
