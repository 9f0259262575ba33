"""A liquid's molar mass and fixed points: from the config, else from the `chemicals` package."""

import re
from dataclasses import dataclass
from functools import cache

from sonotherm.config.schema import SubjectSettings
from sonotherm.errors import InputError
from sonotherm.models.provenance import Entry

MOLAR_MASS = "molar_mass_g_mol"
CRITICAL = "critical_temperature_K"
BOILING = "boiling_point_K"
MELTING = "melting_point_K"


@dataclass(frozen=True)
class Substance:
    name: str
    settings: SubjectSettings

    def get(self, key: str) -> float | None:
        return self.record(key).get(key, {}).get("value")

    def record(self, *keys: str) -> dict[str, Entry]:
        """Those of the constants that are known, each with where it came from."""
        known = {}
        for key in keys:
            if (value := getattr(self.settings, key)) is not None:
                known[key] = {"value": value, "source": "config"}
            elif key in (found := self._tabulated()):
                known[key] = found[key]
        return known

    def request(self, key: str) -> str:
        return f"Give it in config/config.yaml, as `subjects: {{{self.name!r}: {{{key}: ...}}}}`."

    def _tabulated(self) -> dict[str, Entry]:
        found = _look_up(self.settings.cas or self.name)
        if self.settings.cas and not found:
            raise InputError(
                f"config/config.yaml: `chemicals` does not know the CAS number {self.settings.cas} of "
                f"{self.name}. Correct it, or remove it and give the constants themselves."
            )
        return found


def load_tables() -> None:
    """Read the tables of `chemicals` now, rather than at the first look-up."""
    _look_up("7732-18-5")


@cache
def _look_up(name: str) -> dict[str, Entry]:
    import chemicals
    from chemicals.identifiers import check_CAS, get_pubchem_db

    # Only names and CAS numbers: a folder called `S1` or `C7` must not be taken for a formula or a SMILES.
    database = get_pubchem_db()
    plain = name.lower()
    if re.fullmatch(r"\d+-\d\d-\d", name) and check_CAS(name):
        compound = database.search_CAS(name)
    elif re.search(r"[a-z]{4}", plain):
        spellings = [plain, re.sub(r"(?<=[a-z]{3})[-_](?=[a-z]{3})", " ", plain)]
        # The large table takes a second to load, and a name that ends in a number is a sample's.
        sizes = [False] if re.search(r"[-_ ]\d+$", plain) else [False, True]
        tries = (database.search_name(s, autoload=large) for large in sizes for s in spellings)
        compound = next(filter(None, tries), None)
    else:
        compound = None
    if not compound:
        return {}
    cas = compound.CASs
    values = {
        MOLAR_MASS: compound.MW,
        CRITICAL: chemicals.Tc(cas),
        BOILING: chemicals.Tb(cas),
        MELTING: chemicals.Tm(cas),
    }
    source = f"chemicals: {compound.common_name}, CAS {cas}"
    return {key: {"value": round(float(v), 5), "source": source} for key, v in values.items() if v}
