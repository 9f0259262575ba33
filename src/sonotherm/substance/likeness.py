"""How alike two liquids are, by their structures. This decides what is expected of their mixture without any data.

The binaries that the expectation was learned from are of carbon, hydrogen and oxygen, and mix in all proportions.
"""

import re
from enum import Enum
from functools import cache
from typing import NamedTuple

from sonotherm.substance import Substance

# Oxygen atoms for each carbon atom. Above the first, a liquid may not mix with an oil, as acetone with hexadecane.
# Below the second, it is an oil. Two liquids of one family are alike if they differ by no more than the third.
_POLAR, _OILY, _LARGEST_DIFFERENCE = 0.3, 0.11, 0.2
# Carbon atoms. An alcohol with as many mixes with alkanes, and an aromatic with as many is an oil.
_CARBONS_OF_PROPANOL, _CARBONS_OF_OILY_AROMATIC = 3, 10


class Likeness(Enum):
    """`LIKE` liquids are of one family, such as two alkanes. The mixture of an `UNKNOWN` pair must be measured."""

    LIKE = "like"
    UNLIKE = "unlike"
    UNKNOWN = "unknown"


class _Structure(NamedTuple):
    """The counts of atoms and groups in a molecule of carbon, hydrogen and oxygen."""

    carbons: int
    oxygens: int
    hydroxyls: int
    carbonyls: int
    rings: int
    is_aromatic: bool

    @property
    def polarity(self) -> float:
        return self.oxygens / self.carbons

    @property
    def family(self) -> tuple[int, ...]:
        return self.oxygens, self.hydroxyls, self.carbonyls, self.rings, self.is_aromatic

    @property
    def is_polar(self) -> bool:
        if self.is_aromatic:
            return self.oxygens > 0
        is_higher_alcohol = self.oxygens == self.hydroxyls == 1 and self.carbons >= _CARBONS_OF_PROPANOL
        return self.polarity > _POLAR and not is_higher_alcohol

    @property
    def is_oily(self) -> bool:
        is_light_aromatic = self.is_aromatic and self.carbons < _CARBONS_OF_OILY_AROMATIC
        return self.polarity < _OILY and not (self.hydroxyls or is_light_aromatic)


def likeness(first: Substance, second: Substance) -> Likeness:
    """How alike two liquids are.

    >>> from sonotherm.config.schema import SubjectSettings
    >>> decane, *others = (Substance(name, SubjectSettings()) for name in ("decane", "hexane", "toluene", "water"))
    >>> [likeness(decane, other).value for other in others]
    ['like', 'unlike', 'unknown']
    """
    a, b = _structure_of(first), _structure_of(second)
    if not (a and b):
        is_one_series = first.series is not None and first.series == second.series
        return Likeness.LIKE if is_one_series else Likeness.UNKNOWN
    if a.family == b.family:
        is_close = not a.hydroxyls and abs(a.polarity - b.polarity) <= _LARGEST_DIFFERENCE
        return Likeness.LIKE if is_close else Likeness.UNLIKE
    may_separate = (a.is_polar and b.is_oily) or (b.is_polar and a.is_oily)
    return Likeness.UNKNOWN if may_separate else Likeness.UNLIKE


def why_unknown(first: Substance, second: Substance) -> str:
    """Why the mixture of an `UNKNOWN` pair cannot be predicted, as a clause."""
    for substance in (first, second):
        if not substance.identity:
            return f"{substance.name} is not identified (give its `cas` in the config)"
        if not _structure_of(substance):
            return f"{substance.name} is no hydrocarbon, ether, ester, ketone or simple alcohol"
    return "they may not mix in all proportions"


def chain_carbons(substance: Substance) -> int:
    """The number of carbon atoms of a molecule that has no ring, and 0 for any other."""
    structure = _structure_of(substance)
    return structure.carbons if structure and not structure.rings else 0


def _structure_of(substance: Substance) -> _Structure | None:
    return _parsed(compound.smiles) if (compound := substance.identity) else None


@cache
def _parsed(smiles: str) -> _Structure | None:
    """None for a molecule with other elements, or one that forms a network of hydrogen bonds: a diol or an acid."""
    plain = re.sub(r"\[C@+H?\]", "C", re.sub(r"[/\\]", "", smiles))
    if not re.fullmatch(r"[CO=#()\d]+", plain) or plain.count("C") < 1:
        return None
    carbonyls = len(re.findall(r"=O|^O=", plain))
    hydroxyls = len(re.findall(r"(?<!=)O(?=$|\))|^O(?=C)", plain))
    if hydroxyls > 1 or (hydroxyls and carbonyls):
        return None
    rings = len(re.findall(r"\d", plain)) // 2
    is_aromatic = rings > 0 and plain.count("=") - carbonyls >= 3
    return _Structure(plain.count("C"), plain.count("O"), hydroxyls, carbonyls, rings, is_aromatic)
