"""The compounds of a file."""

import re
from dataclasses import dataclass
from functools import cached_property
from xml.etree.ElementTree import Element

from sonotherm.config.compounds import CompoundRecord, Kind
from sonotherm.reading.thermoml.document import LeftOut, number, text
from sonotherm.substance.identity import Identity, confirm, formula_mass

# In g/mol. With a lighter formula, a name that starts with `poly` comes with the formula of its repeat unit.
_HEAVIEST_REPEAT_UNIT = 150


@dataclass(frozen=True)
class Compound:
    """`mean_molar_mass` is a polymer's number average. `fault` says why this is no liquid of its own, if so."""

    names: tuple[str, ...]
    formula: str
    cas: str
    inchi_key: str
    inchi: str = ""
    kind: Kind = "compound"
    mean_molar_mass: float | None = None
    fault: str = ""

    @property
    def name(self) -> str:
        """The compound's first name; or else its CAS number, its formula, or `unnamed`."""
        return next(iter(self.names), self.cas or self.formula or "unnamed")

    @property
    def molar_mass(self) -> float | None:
        """The molar mass in g/mol, or None if it is not known. For a polymer it is the number average."""
        return self.mean_molar_mass if self.kind == "polymer" else formula_mass(self.formula)

    def known_molar_mass(self) -> float:
        """Return the molar mass in g/mol. Raises `LeftOut` if it is not known."""
        if self.molar_mass is None:
            lacking = "number-average molar mass" if self.kind == "polymer" else "formula"
            raise LeftOut(f"converting it needs the {lacking} of {self.name}")
        return self.molar_mass

    @cached_property
    def identity(self) -> Identity | None:
        """The compound as the `chemicals` package knows it, or None if it is not confirmed there."""
        names = tuple(filter(None, (self.cas, *self.names[:5])))
        return confirm(names, self.molar_mass, self.inchi_key or None) if self.kind == "compound" else None

    def record(self, source: str, reference: str = "") -> CompoundRecord:
        """Return what is known of the compound as a record, with the article that it comes from."""
        return CompoundRecord(
            names=self.names or (self.name,),
            kind=self.kind,
            formula=self.formula or None,
            molar_mass_g_mol=self.molar_mass and round(self.molar_mass, 5),
            cas=self.identity.cas if self.identity else self.cas or None,
            inchi=self.inchi or None,
            inchi_key=self.inchi_key or None,
            source=source,
            reference=reference or None,
        )


def compounds_of(root: Element) -> dict[str, Compound]:
    """Return the compounds of a file, each under every key by which an element can point to it."""
    compounds: dict[str, Compound] = {}
    for entry in root.findall("Compound"):
        compounds |= dict.fromkeys(_keys(entry), _compound(entry))
    return compounds


def _compound(entry: Element) -> Compound:
    written = (text(name, ".") for tag in ("sCommonName", "sIUPACName", "sCASName") for name in entry.findall(tag))
    names = tuple(filter(None, written))
    formula = text(entry, "sFormulaMolec").replace(" ", "")
    digits = text(entry, "RegNum/nCASRNum").replace("-", "")
    key = text(entry, "sStandardInChIKey").removeprefix("InChIKey=")
    is_repeat_unit = re.match(r"(?i)poly", "".join(names[:1])) and (formula_mass(formula) or 0) < _HEAVIEST_REPEAT_UNIT
    is_polymer = entry.find("polymer") is not None or is_repeat_unit
    is_blend = entry.find("MulticomponentSubstance") is not None
    faults = {
        "an ion": entry.find("ion") is not None,
        "a single species, not the substance at equilibrium": text(entry, "eSpeciationState") == "single species",
    }
    return Compound(
        names,
        formula,
        f"{digits[:-3]}-{digits[-3:-1]}-{digits[-1]}" if re.fullmatch(r"[0-9]{5,10}", digits) else "",
        key if re.fullmatch(r"[A-Z-]{27}", key) else "",
        text(entry, "sStandardInChI"),
        "polymer" if is_polymer else "blend" if is_blend else "compound",
        _number_average(entry.find("polymer")),
        next((fault for fault, applies in faults.items() if applies), ""),
    )


def _number_average(polymer: Element | None) -> float | None:
    """Only this mean counts molecules, as a mole fraction does."""
    try:
        mass = number(polymer, "nMassAvgMolMass")
        dispersity = number(polymer, "nMolarMassDispersity")
        mean = number(polymer, "nNumberAvgMolMass") or (mass / dispersity if mass and dispersity else 0)
    except LeftOut:
        return None
    return mean if 1 <= mean < 1e12 else None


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
