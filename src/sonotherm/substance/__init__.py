"""A liquid's constants: from the config, else from the `chemicals` package, else from an imported article."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from sonotherm.config.schema import SubjectSettings
from sonotherm.errors import InputError
from sonotherm.models.arrays import Array
from sonotherm.models.provenance import Entry
from sonotherm.substance import correlations
from sonotherm.substance.identity import Identity, confirm, formula_mass, identify

MOLAR_MASS = "molar_mass_g_mol"
CRITICAL = "critical_temperature_K"
CRITICAL_PRESSURE = "critical_pressure_MPa"
CRITICAL_DENSITY = "critical_density_kg_m3"
BOILING = "boiling_point_K"
MELTING = "melting_point_K"

_GROUP_CONTRIBUTIONS = ("JOBACK", "WILSON_JASPERSON", "FEDORS")


@dataclass(frozen=True)
class Substance:
    name: str
    settings: SubjectSettings

    @property
    def identity(self) -> Identity | None:
        """The compound in `chemicals` that this is taken to be."""
        if (article := self.settings.compound) and self.name and not self.settings.cas:
            names = tuple(filter(None, (article.cas, self.name)))
            return confirm(names, self._stated_molar_mass, article.inchi_key) if article.kind == "compound" else None
        found = identify(self.settings.cas or self.name)
        if self.settings.cas and not found:
            raise InputError(
                f"config/config.yaml: `chemicals` does not know the CAS number {self.settings.cas} of "
                f"{self.name}. Correct it, or remove it and give the constants themselves."
            )
        return found

    def get(self, key: str) -> float | None:
        return self.record(key).get(key, {}).get("value")

    def record(self, *keys: str) -> dict[str, Entry]:
        """Those of the constants that are known, each with where it came from."""
        known = {}
        for key in keys:
            if (value := getattr(self.settings, key)) is not None:
                known[key] = {"value": value, "source": "config"}
            elif (compound := self.identity) and (value := _tabulated(compound, key)):
                known[key] = {"value": value, "source": f"chemicals: {compound.name}, CAS {compound.cas}"}
            elif key == MOLAR_MASS and (article := self.settings.compound) and (value := self._stated_molar_mass):
                stated = "the polymer's number average" if article.kind == "polymer" else article.formula
                known[key] = {"value": round(value, 5), "source": f"ThermoML: {stated}, in {article.source}"}
        return known

    def request(self, key: str) -> str:
        return f"Give it in config/config.yaml, as `subjects: {{{self.name!r}: {{{key}: ...}}}}`."

    def vapour_pressure(self, T_K: Array) -> Array | None:
        """In MPa; NaN outside the correlation's range and above Tc. None if there is no correlation."""
        if not (correlation := self._vapour_pressure):
            return None
        return np.where(np.asarray(T_K) > (self.get(CRITICAL) or np.inf), np.nan, correlation(T_K) / 1e6)

    @property
    def vapour_pressure_source(self) -> str | None:
        """The correlation behind `vapour_pressure`, in words that fit into a sentence."""
        return f"{one.name}, in `chemicals`" if (one := self._vapour_pressure) else None

    def liquid_density(self, T_K: float) -> float | None:
        """Of the saturated liquid, in kg/m3, within a few per cent. None where no handbook gives it."""
        if not (compound := self.identity):
            return None
        correlation = correlations.liquid_density(compound.cas, compound.molar_mass, self.get(CRITICAL))
        density = float(correlation(np.array(T_K))) if correlation else np.nan
        return density if density > 0 else None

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
    import chemicals

    value: float | None
    if key == MOLAR_MASS:
        value = compound.molar_mass
    elif key in (CRITICAL_PRESSURE, CRITICAL_DENSITY):
        is_pressure = key == CRITICAL_PRESSURE
        look_up, methods = (chemicals.Pc, chemicals.Pc_methods) if is_pressure else (chemicals.Vc, chemicals.Vc_methods)
        method = next((one for one in methods(compound.cas) if one not in _GROUP_CONTRIBUTIONS), None)
        value = method and look_up(compound.cas, method=method)
        value = value and (value / 1e6 if is_pressure else compound.molar_mass / 1000 / value)
    else:
        value = {CRITICAL: chemicals.Tc, BOILING: chemicals.Tb, MELTING: chemicals.Tm}[key](compound.cas)
    return round(float(value), 5) if value else None
