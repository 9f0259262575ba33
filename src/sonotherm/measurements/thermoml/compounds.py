"""The compounds of a file."""

import re
from dataclasses import dataclass
from functools import cached_property
from xml.etree.ElementTree import Element

from sonotherm.measurements.thermoml.document import LeftOut, text


@dataclass(frozen=True)
class Compound:
    names: tuple[str, ...]
    formula: str
    cas: str
    inchi_key: str

    @property
    def name(self) -> str:
        return next(iter(self.names), self.cas or self.formula or "unnamed")

    @cached_property
    def molar_mass(self) -> float | None:
        """In g/mol, from the formula."""
        from chemicals.elements import molecular_weight, nested_formula_parser

        if not re.fullmatch(r"[A-Z][A-Za-z0-9()]{0,60}", self.formula):
            return None
        try:
            return molecular_weight(nested_formula_parser(self.formula)) or None
        except (ValueError, KeyError, IndexError):
            return None

    def known_molar_mass(self) -> float:
        if self.molar_mass is None:
            raise LeftOut(f"converting it needs the formula of {self.name}")
        return self.molar_mass


def compounds_of(root: Element) -> dict[str, Compound]:
    """By each of the keys that `reference` gives."""
    found: dict[str, Compound] = {}
    for entry in root.findall("Compound"):
        names = [text(name, ".") for tag in ("sCommonName", "sIUPACName", "sCASName") for name in entry.findall(tag)]
        digits = text(entry, "RegNum/nCASRNum").replace("-", "")
        compound = Compound(
            tuple(filter(None, names)),
            text(entry, "sFormulaMolec").replace(" ", ""),
            f"{digits[:-3]}-{digits[-3:-1]}-{digits[-1]}" if re.fullmatch(r"[0-9]{5,10}", digits) else "",
            key
            if re.fullmatch(r"[A-Z-]{27}", key := text(entry, "sStandardInChIKey").removeprefix("InChIKey="))
            else "",
        )
        found |= dict.fromkeys(_keys(entry), compound)
    return found


def referenced(element: Element | None, compounds: dict[str, Compound]) -> list[Compound]:
    """The compounds that `element` points to, by register number or by index."""
    keys = _keys(element, first_only=True)
    if any(key not in compounds for key in keys):
        raise LeftOut("it names a compound that the file does not describe")
    return list(dict.fromkeys(compounds[key] for key in keys))


def _keys(element: Element | None, *, first_only: bool = False) -> list[str]:
    keys = []
    for child in element if element is not None else ():
        if child.tag == "nCompIndex":
            keys.append(f"index {text(child, '.')}")
        elif child.tag == "RegNum":
            numbers = [f"{tag} {value}" for tag in ("nOrgNum", "nCASRNum") if (value := text(child, tag))]
            keys += numbers[:1] if first_only else numbers
    return keys
