"""Whether a solute is a salt or a strong acid, and the ionic strength of its solutions."""

import re
from typing import NamedTuple

from sonotherm.substance import Substance

_CHARGE = re.compile(r"\[[^\]]*?([+-])(\d?)(?::\d+)?\]")
_METAL = re.compile(r"(?:Li|Na|K|Rb|Cs|Be|Mg|Ca|Sr|Ba|Al|Ga|Sc|Y|La|Ce|Nd|Cr|Mn|Fe|Co|Ni|Cu|Zn|Ag|Cd|Tl|Pb)(?![a-z])")
_SALT_IN_NAME = re.compile(r"(?<!hel)(?<!deuter)ium\b|hydro(?:chlor|brom|iod)ide|cholin|\bsalt\b")
# By SMILES. Each gives its proton to water, or to a base that it is listed with.
_STRONG_ACIDS = {"Cl", "Br", "I", "[N+](=O)(O)[O-]", "OCl(=O)(=O)=O", "CS(=O)(=O)O"}
_SULFURIC_ACID = "OS(=O)(=O)O"


class Electrolyte(NamedTuple):
    """`strength` is the ionic strength over the molality: 1 for NaCl, 3 for CaCl2, and 0 for a solute without ions.

    If it is not `is_certain`, the solute has ions, but their charges or their degree of dissociation are not known.
    """

    strength: float
    is_certain: bool = True


def electrolyte(substance: Substance) -> Electrolyte:
    """The ions of a solute: from the config, else from its structure, else from its formula and its names."""
    if substance.settings.ionic_strength is not None:
        return Electrolyte(substance.settings.ionic_strength)
    identity, article = substance.identity, substance.settings.compound
    if identity and identity.smiles and (found := _from_structure(identity.smiles)):
        return found
    formula = identity.formula if identity else article.formula if article else None
    names = " ".join([substance.name, *(article.names if article else ())]).lower()
    if _METAL.search(formula or "") or _SALT_IN_NAME.search(names):
        return Electrolyte(1.0, is_certain=False)
    return Electrolyte(0.0)


def _from_structure(smiles: str) -> Electrolyte | None:
    """A zwitterion is one fragment whose charges cancel, and so no electrolyte."""
    fragments = smiles.split(".")
    charges = [sum(int(sign + (size or "1")) for sign, size in _CHARGE.findall(one)) for one in fragments]
    acids = sum(one in _STRONG_ACIDS for one in fragments)
    if any(charges) and not acids:
        return Electrolyte(sum(charge**2 for charge in charges) / 2)
    if _SULFURIC_ACID in fragments or (acids and (acids > 1 or any(charges))):
        return Electrolyte(3.0, is_certain=False)
    return Electrolyte(1.0) if acids else None
