"""Which substance a compound is, and a safe name that `chemicals` knows it by."""

import hashlib
import re
import unicodedata
from functools import cache

from sonotherm.config.schema import SubjectSettings
from sonotherm.measurements.thermoml.compounds import Compound
from sonotherm.names import name_fault
from sonotherm.substance import MOLAR_MASS, Substance

# Three names and a file name must fit in a path on Windows.
_LONGEST = 48
_NO_STEREO = "UHFFFAOYSA"
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_GREEK = {"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "epsilon", "ω": "omega"}


def safe_name(name: str, longest: int = _LONGEST) -> str:
    """Valid on Windows, with no sign that has a meaning to Snakemake, in a REF, or in a mixture's name."""
    text = re.sub(r"\.(alpha|beta|gamma|delta|epsilon|omega)\.", r"\1", name)
    text = text.replace("(+)", "(plus)").replace("(+-)", "(rac)").replace("(±)", "(rac)").replace("(+/-)", "(rac)")
    text = unicodedata.normalize("NFKD", text.translate(str.maketrans(_GREEK | dict(zip("[]{}", "()()", strict=True)))))
    text = re.sub(r"[^\w,.()'-]+", "-", "".join(c for c in text if not unicodedata.combining(c)).replace(", ", " "))
    text = re.sub(r"-{2,}", "-", text).strip("-._,")
    if len(text.encode()) > longest or name_fault(text) or _DEVICE.fullmatch(text):
        start = text.encode()[: longest - 7].decode(errors="ignore").replace(".", "-").rstrip("-,")
        return f"{start or 'unnamed'}-{hashlib.sha256(name.encode()).hexdigest()[:6]}"
    return text


@cache
def looked_up(name: str) -> tuple[str, float] | None:
    """The CAS number and molar mass that a run finds for a folder of this name."""
    entry = Substance(name, SubjectSettings.model_validate({})).record(MOLAR_MASS).get(MOLAR_MASS)
    return (entry["source"].rpartition("CAS ")[2], entry["value"]) if entry else None


def fits(compound: Compound, molar_mass: float) -> bool:
    return compound.molar_mass is None or abs(molar_mass / compound.molar_mass - 1) < 5e-4


@cache
def cas_of(compound: Compound) -> str | None:
    """The compound's number in `chemicals`. A name counts only if the formula and structure agree."""
    from chemicals.identifiers import get_pubchem_db

    database = get_pubchem_db()
    by_name = [found for name in compound.names[:5] if (found := looked_up(name)) and fits(compound, found[1])]
    if compound.cas and (found := looked_up(compound.cas)) and fits(compound, found[1]):
        return found[0]
    if not compound.inchi_key:
        return by_name[0][0] if by_name else None
    skeleton, stereo, _ = (*compound.inchi_key.split("-"), "", "")[:3]
    for cas, _ in by_name:
        known = database.search_CAS(cas).InChI_key or ""
        if known == compound.inchi_key or (stereo == _NO_STEREO and known.startswith(skeleton)):
            return cas
    entry = database.search_InChI_key(compound.inchi_key)
    return entry.CASs if entry and fits(compound, entry.MW) else None


def names_for(compound: Compound) -> list[str]:
    """Folder names, the best first. If `chemicals` has the compound, a run finds it by each of them."""
    from chemicals.identifiers import get_pubchem_db

    if cas := cas_of(compound):
        entry = get_pubchem_db().search_CAS(cas)
        names = map(safe_name, (*compound.names[:5], entry.common_name or cas, entry.iupac_name or cas, cas))
        return [name for name in names if (found := looked_up(name)) and found[0] == cas] or [cas]
    name = safe_name(compound.name)
    marked = f"{name}_{hashlib.sha256(repr((compound.formula, compound.inchi_key)).encode()).hexdigest()[:6]}"
    # A name that `chemicals` gives to another substance would bring that one's constants with it.
    return [marked] if looked_up(name) else [name, marked]
