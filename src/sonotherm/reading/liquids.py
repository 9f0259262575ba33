"""Which substance a name means, to compare what a file says with the name of its folder."""

import re
from functools import lru_cache

from sonotherm.reading.notation.spelling import folded, plain
from sonotherm.reading.notation.vocabulary import words
from sonotherm.substance.correlations import measured_constant
from sonotherm.substance.identity import identify
from sonotherm.substance.nomenclature import ABBREVIATIONS, is_systematic, looks_chemical

WATER = "7732-18-5"
_WATER_WORDS = words("water")
_ROOM_K = 298.15
# `2,2-dimethyl` is one word, and `hexane-B` and `hexane2` are two.
_WORD = re.compile(r"(?:\d+(?:,\d+)*-|(?:[^\W\d_]|iso|sec|tert|cis|trans)-)*(?:[^\W\d_]{4,}|[^\W_]+)")
_LONGEST_NAME = 6  # words
_FORMULAS = {"meoh": "methanol", "etoh": "ethanol", "nacl": "sodium chloride", "kcl": "potassium chloride"}


def squashed(name: str) -> str:
    """A name with its letters and digits alone. `n-` only says that a chain is straight, as no prefix does."""
    return re.sub(r"^n[-_ ]|[\W_]", "", folded(plain(name)))


@lru_cache(maxsize=4096)
def cas_of(name: str) -> str | None:
    """The CAS number, if this is a chemist's name for a substance."""
    name = plain(name).lower().replace("_", " ")
    if _WATER_WORDS.fullmatch(folded(name)):
        return WATER
    english = re.sub(r"(?<=[ae]n)o?$", "e", name)  # Hexan, hexano
    for text in dict.fromkeys((_FORMULAS.get(name, name), english)):
        # A look-up is slow, and most words in a file are no names.
        likely = is_systematic(text) or text in ABBREVIATIONS or re.fullmatch(r"[\d-]{7,}", text)
        if (likely or (" " not in text and looks_chemical(text))) and (identity := identify(text)):
            return identity.cas
    return None


def component_named(name: str, components: list[str]) -> str | None:
    """The one of `components` that `name` means."""
    for key in (str, str.casefold, squashed, cas_of):
        if key(name) and len(alike := [component for component in components if key(component) == key(name)]) == 1:
            return alike[0]
    return None


def substances_in(text: str, components: list[str]) -> tuple[list[str], str]:
    """The substances that `text` names, each as one of `components` or else as written; and the other words."""
    text = plain(text[:300])
    tokens = list(_WORD.finditer(text))
    substances = []
    rest = []
    start = 0
    while start < len(tokens):
        for end in range(min(len(tokens), start + _LONGEST_NAME), start, -1):
            name = text[tokens[start].start() : tokens[end - 1].end()]
            if known := component_named(name, components):
                substances.append(known)
                break
            if cas_of(name):
                # `butanol` in the folder `2-butanol` is short for it.
                short_for = [
                    component for component in components if name.lower() in re.split(r"[-_ ]", component.lower())
                ]
                substances.append(short_for[0] if len(short_for) == 1 else name.lower())
                break
        else:
            rest.append(tokens[start][0])
        start = end
    return substances, " ".join(rest)


def likeliest_solvent(components: list[str]) -> str:
    """Return the likeliest solvent: water; else a liquid rather than a solid or an unknown substance; else the last."""

    def rank(name: str) -> tuple[bool, bool]:
        cas = cas_of(name)
        return cas == WATER, cas is not None and not is_solid(name)

    return max(reversed(components), key=rank)


def evident_solvent(components: list[str]) -> str | None:
    """Return the solvent if it is water, or the one liquid beside solids. None where either component could be it."""
    solvent = likeliest_solvent(components)
    others_are_solid = all(is_solid(name) for name in components if name != solvent)
    return solvent if cas_of(solvent) == WATER or (others_are_solid and not is_solid(solvent)) else None


def is_solid(name: str) -> bool:
    """Whether it is known to be solid at room temperature."""
    cas = cas_of(name)
    return bool(cas and (measured_constant(cas, "Tm") or 0) > _ROOM_K)
