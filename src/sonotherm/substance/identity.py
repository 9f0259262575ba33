"""Which compound of the `chemicals` package a name or a CAS number stands for."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from sonotherm.substance.large_table import lines_with
from sonotherm.substance.nomenclature import ABBREVIATIONS, FOLDER_NAMES, is_systematic, looks_chemical, refrigerant

# Tables of `chemicals` that are copied from handbooks. Their first columns are the CAS number and a chemist's name.
_HANDBOOKS = (
    "Misc/Physical Constants of Organic Compounds.csv",
    "Misc/Physical Constants of Inorganic Compounds.csv",
    "Critical Properties/Yaws Collection.tsv",
    "Critical Properties/IUPACOrganicCriticalProps.tsv",
    "Critical Properties/Appendix to PSRK Revision 4.tsv",
    "Density/Perry Parameters 105.tsv",
    "Density/VDI PPDS Density of Saturated Liquids.tsv",
)
_NO_STEREO = "UHFFFAOYSA"


@dataclass(frozen=True)
class Identity:
    cas: str
    name: str
    iupac_name: str
    formula: str
    molar_mass: float
    inchi_key: str


def is_cas(text: str) -> bool:
    from chemicals.identifiers import check_CAS

    return bool(re.fullmatch(r"[1-9][0-9]+-[0-9]{2}-[0-9]", text)) and check_CAS(text)


@cache
def identify(name: str) -> Identity | None:
    """The compound with this CAS number, or with this name if it is one that a chemist would use.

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
    """A folder may also be called `ether` or `R125`."""
    plain = name.lower().strip()
    return identify(name) or identify(FOLDER_NAMES.get(plain) or re.sub(r"^r(?=[- ]?\d)", "refrigerant ", plain))


@cache
def confirm(names: tuple[str, ...], molar_mass: float | None, inchi_key: str | None = None) -> Identity | None:
    """The compound that an article describes. Any synonym will do, if the molar mass and the structure agree."""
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
    """In g/mol; None if this is not the formula of a molecule."""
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
    import chemicals

    names: set[str] = set()
    for path in (Path(chemicals.__file__).parent / table for table in _HANDBOOKS):
        if path.exists():
            with path.open(encoding="utf-8", errors="replace") as file:
                rows = csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
                names.update(row[1].strip().lower() for row in rows if len(row) > 1)
    return frozenset(names)


def _search(kind: str, text: str, large: bool = True) -> Identity | None:
    from chemicals.identifiers import get_pubchem_db

    database = get_pubchem_db()
    if entry := getattr(database, f"search_{kind}")(text, autoload=False):
        return Identity(
            entry.CASs, entry.common_name, entry.iupac_name or "", entry.formula, entry.MW, entry.InChI_key or ""
        )
    return _search_large(database.main_db, kind, text) if large else None


@cache
def _search_large(path: str, kind: str, text: str) -> Identity | None:
    columns = {"CAS": slice(1, 2), "InChI_key": slice(6, 7), "name": slice(7, None)}[kind]
    # The last of two lines with one name is the one that `chemicals` keeps.
    for cells in lines_with(path, text):
        if text in cells[columns]:
            return Identity(cells[1], cells[8], cells[7], cells[2], float(cells[3]), cells[6])
    return None
