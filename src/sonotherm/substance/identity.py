"""Which compound of the `chemicals` package a name or a CAS number stands for."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from sonotherm.substance.lookups import remembered
from sonotherm.substance.nomenclature import ABBREVIATIONS, FOLDER_NAMES, is_systematic, looks_chemical, refrigerant

_NO_STEREO = "UHFFFAOYSA"


@dataclass(frozen=True)
class Identity:
    """A compound as `chemicals` knows it. The molar mass is in g/mol."""

    cas: str
    name: str
    iupac_name: str
    formula: str
    molar_mass: float
    inchi_key: str
    smiles: str


def is_cas(text: str) -> bool:
    """Tell whether the text is a CAS number with the right check digit."""
    from chemicals.identifiers import check_CAS

    return bool(re.fullmatch(r"[1-9][0-9]+-[0-9]{2}-[0-9]", text)) and check_CAS(text)


@cache
def identify(name: str) -> Identity | None:
    """Return the compound with this CAS number, or with this name if it is one that a chemist would use.

    That is a name in a handbook, the compound's main name, or a synonym built from the parts of nomenclature.
    """
    plain = name.lower().strip()
    spellings = _spellings(plain)
    if cas := plain if is_cas(plain) else ABBREVIATIONS.get(plain) or ABBREVIATIONS.get(spellings[-1]):
        return _search("CAS", cas)
    if numbered := refrigerant(plain):
        return _refrigerant(*numbered)
    if not re.search(r"[a-z]{4}", spellings[-1]):
        return None
    for large in (False, True):
        for spelling in spellings:
            if (identity := _search("name", spelling, large)) and _is_chemists_name(spelling, identity):
                return identity
    return None


@cache
def identify_folder(name: str) -> Identity | None:
    """Return the compound that a folder's name means. Unlike other text, it may be `ether` or `R125`."""
    plain = name.lower().strip()
    return identify(name) or identify(FOLDER_NAMES.get(plain) or re.sub(r"^r(?=[- ]?\d)", "refrigerant ", plain))


@cache
def confirm(names: tuple[str, ...], molar_mass: float | None, inchi_key: str | None = None) -> Identity | None:
    """Return the compound that an article describes. Any synonym will do, if the molar mass and the structure agree."""
    skeleton, stereo, _ = (*(inchi_key or "").split("-"), "", "")[:3]

    def candidates() -> Iterator[Identity | None]:
        for name in names:
            yield identify(name)
            if molar_mass:
                yield from (_search("name", spelling) for spelling in _spellings(name.lower()))
        if inchi_key:
            yield _search("InChI_key", inchi_key)

    for candidate in filter(None, candidates()):
        has_structure = not inchi_key or candidate.cas in names or candidate.inchi_key == inchi_key
        is_unspecified_isomer = stereo == _NO_STEREO and candidate.inchi_key.startswith(skeleton)
        if (has_structure or is_unspecified_isomer) and abs(
            candidate.molar_mass / (molar_mass or candidate.molar_mass) - 1
        ) < 5e-4:
            return candidate
    return None


@cache
def formula_mass(formula: str) -> float | None:
    """Return the molar mass of a formula in g/mol, or None if this is not the formula of a molecule."""
    from chemicals.elements import molecular_weight, nested_formula_parser

    if not re.fullmatch(r"[A-Z][A-Za-z0-9()]{0,60}", formula):
        return None
    try:
        return molecular_weight(nested_formula_parser(formula)) or None
    except (ValueError, KeyError, IndexError):
        return None


def _spellings(plain: str) -> list[str]:
    spellings = [plain, re.sub(r"(?<=[a-z]{3})[-_](?=[a-z]{3})", " ", plain)]
    spellings.append(re.sub(r"\b(tert|sec|cis|trans) ", r"\1-", spellings[-1]))
    if inner := re.fullmatch(r"([a-z]+)-([\d,]+)-([a-z]+)", plain):  # hex-1-ene is 1-hexene
        spellings.append(f"{inner[2]}-{inner[1]}{inner[3]}")
    return list(dict.fromkeys(spellings))


def _is_chemists_name(name: str, compound: Identity) -> bool:
    name = re.sub(r" \([a-z\d]+\)$", "", name)  # a formula may follow the name
    # Even the main name is a brand, for some compounds.
    is_title = name in (compound.name.lower(), compound.iupac_name.lower()) and looks_chemical(name)
    # A number at the end is a sample's, or a product's.
    is_numbered = re.search(r"[-_ ]\d+$", name)
    return is_title or (is_systematic(name) and not is_numbered) or name in _handbook_names()


def _refrigerant(spellings: list[str], atoms: dict[str, int]) -> Identity | None:
    from chemicals.elements import simple_formula_parser

    for spelling in spellings:
        if identity := _search("name", spelling):
            formula = simple_formula_parser(identity.formula)
            if all(formula.get(element, 0) == count for element, count in atoms.items()):
                return identity
    return None


@cache
def _handbook_names() -> frozenset[str]:
    """The first column of each of these tables is a chemist's name, as the handbook prints it."""
    from chemicals import critical, miscdata, volume

    tables = (
        miscdata.CRC_organic_data,
        miscdata.CRC_inorganic_data,
        critical.critical_data_Yaws,
        critical.critical_data_IUPAC,
        critical.critical_data_PSRKR4,
        volume.rho_data_Perry_8E_105_l,
        volume.rho_data_VDI_PPDS_2,
    )
    return frozenset(name.strip().lower() for table in tables for name in table.iloc[:, 0].dropna().tolist())


def _search(kind: str, text: str, large: bool = True) -> Identity | None:
    """`chemicals` knows the common compounds at once. It takes a second to load its `large` table of the others."""
    from chemicals.identifiers import get_pubchem_db

    fields = _fields(getattr(get_pubchem_db(), f"search_{kind}")(text, autoload=False))
    if large and not fields:
        fields = remembered(
            f"structure by {kind} {text}", lambda: _fields(getattr(_all_compounds(), f"search_{kind}")(text))
        )
    return Identity(*fields) if fields else None


@cache
def _all_compounds() -> Any:
    """A database apart from the shared one, whose answers would otherwise depend on what was asked before."""
    from chemicals.identifiers import ChemicalMetadataDB

    return ChemicalMetadataDB()


def _fields(entry: Any) -> list[Any]:
    if not entry:
        return []
    names = [entry.CASs, entry.common_name, entry.iupac_name or ""]
    return [*names, entry.formula, entry.MW, entry.InChI_key or "", entry.smiles or ""]
