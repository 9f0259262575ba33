"""The folder name of a compound: readable, valid everywhere, and not the name of another compound."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import count

from sonotherm.names import name_fault
from sonotherm.reading.thermoml.compounds import Compound
from sonotherm.substance.identity import identify

# The names of three components must fit into the 255 bytes of one folder's name.
_LONGEST = 80
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_GREEK = {"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "epsilon", "ω": "omega"}
_SHARED_LETTERS = 0.85


@lru_cache(maxsize=4096)
def safe_name(name: str, longest: int = _LONGEST) -> str:
    """Return a compound's name in a form that can name a folder.

    It is valid on Windows, with no sign that has a meaning to Snakemake, in a REF, or in a mixture's name.
    """
    text = _spelled(name)
    if not _is_usable(text, longest):
        start = text.encode()[: longest - 7].decode(errors="ignore").replace(".", "-").rstrip("-,")
        return f"{start or 'unnamed'}-{_hash(name)}"
    return text


def names_for(compound: Compound) -> Iterator[str]:
    """Folder names without end, the best first: one that tells `chemicals` the compound, else the article's."""
    known = compound.identity
    written = [_spelled(name) for name in compound.names[:5]]
    if known:
        for name in (*written, _spelled(known.name), _spelled(known.iupac_name)):
            if _is_usable(name) and name != known.cas and (identity := identify(name)) and identity.cas == known.cas:
                yield name
    mass = f"{compound.molar_mass:.0f}" if compound.kind == "polymer" and compound.molar_mass else ""
    for name in written:
        name += f"-{mass}" if mass not in name else ""
        # A name that `chemicals` gives to another substance would mislead, and bring that one's constants with it.
        if _is_usable(name) and not identify(name):
            yield name
    # A long name is cut between two of its words.
    start = re.sub(r"[^\w]*\w*$", "", whole[:51]) if len(whole := _spelled(compound.name)) > 50 else whole
    marked = safe_name(f"{start or whole[:50] or 'unnamed'}_{mass or compound.formula[:24] or 'other'}", _LONGEST - 3)
    yield marked
    yield from (f"{marked}_{number}" for number in count(2))


def spellings_of(compound: Compound) -> set[str]:
    """Return what a folder of this compound may be called, in lower case."""
    return {safe_name(name).casefold() for name in (*compound.names, compound.name)}


def seem_alike(name: str, other: str) -> bool:
    """For two names with one formula: the same locants, and nearly the same letters in whatever order.

    >>> seem_alike("3-hexyl-1-methylimidazolium-bromide", "1-hexyl-3-methyl-1H-imidazolium-bromide")
    True
    >>> seem_alike("1-ethyl-3-methylpyridinium-bromide", "1-ethyl-4-methylpyridinium-bromide")
    False
    """
    texts = [re.sub(r"\b\d+H\b", "", text).lower() for text in (name, other)]
    locants = [sorted(re.findall(r"\d+|\b(?:[omp]|alpha|beta|gamma|cis|trans|sec|tert)\b|iso", text)) for text in texts]
    first, second = (Counter(filter(str.isalpha, text)) for text in texts)
    shared = 2 * (first & second).total() / max(first.total() + second.total(), 1)
    return locants[0] == locants[1] and shared >= _SHARED_LETTERS


@lru_cache(maxsize=4096)
def _spelled(name: str) -> str:
    text = re.sub(r"\.(alpha|beta|gamma|delta|epsilon|omega)\.", r"\1", name)
    text = text.replace("(+)", "(plus)").replace("(+-)", "(rac)").replace("(±)", "(rac)").replace("(+/-)", "(rac)")
    text = unicodedata.normalize("NFKD", text.translate(str.maketrans(_GREEK | dict(zip("[]{}", "()()", strict=True)))))
    text = re.sub(r"[^\w,.()'-]+", "-", "".join(c for c in text if not unicodedata.combining(c)).replace(", ", " "))
    return re.sub(r"-{2,}", "-", text).strip("-._,")


def _is_usable(text: str, longest: int = _LONGEST) -> bool:
    return len(text.encode()) <= longest and not name_fault(text) and not _DEVICE.fullmatch(text)


def _hash(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:6]
