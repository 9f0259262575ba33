"""What a label says of the rows or the column that it belongs to: `Octane`, `water check`, `lit.`, `invalid`."""

import re
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from sonotherm.names import components_of
from sonotherm.reading.liquids import cas_of, squashed, substances_in
from sonotherm.reading.notation import vocabulary
from sonotherm.reading.notation.spelling import folded, pattern, plain
from sonotherm.reading.notation.vocabulary import any_of, words
from sonotherm.substance.nomenclature import is_systematic


class Says(Enum):
    """The values are reasons to leave rows out, in the words of a notice."""

    OTHER_LIQUID = "another liquid"
    CHECK = "a check of the instrument"
    OTHER_PHASE = "not liquid"
    NOT_MEASURED = "not measured"
    INVALID = "not valid"
    # No reason to leave anything out.
    THIS_LIQUID = 1
    MEASURED = 2
    NOTHING = 3  # `run 2`, or an empty cell
    UNKNOWN = 4
    UNKNOWN_SUBSTANCE = 5  # by its form: `C8H18`, `[C4mim][BF4]`


UNEXPLAINED = (Says.NOTHING, Says.UNKNOWN)


class Label(NamedTuple):
    """`bare` is true if the text has no other words: `water`, but not `the water bath was refilled`."""

    says: Says
    bare: bool
    substances: tuple[str, ...] = ()


_MOST_WORDS = 4  # of a name
_CHECK = words("check", "calibration")
_PHASE = words("other phase")
_VALID, _INVALID = words("valid"), words("invalid")
_DENIED = pattern(rf"{any_of('no')}[ -]?{any_of('invalid')}|{any_of('invalid')}[ -]free")
_IDLE = pattern(
    any_of("run", "mixture", "filler", "liquid", "saturation", "sample column", "liquid column")
    + f"|{any_of('mole fraction', 'mass fraction', 'density', 'sound', 'cp')}"
    + r"|\b(and|[^\W\d]|[a-z]?\d\w{0,3}|\d+|[ivx]{2,4})\b"
)
_LIKE_A_SUBSTANCE = re.compile(r"\bC\d*H\d+|\b[ni]-?C\d|\]\s?\[|[烷烯醇苯酸酯酮醚胺]|[タサノナカ]ン\b|ノール|(ан|ол)\b")
_DATE = pattern(rf"{any_of('date')}|\d[-./]\d+[-./]\d|\d:\d\d|{any_of('run')} (19|20)\d\d")
_RUN = words("run")
_SAMPLE = words("sample column", "liquid column")
_CITATION = re.compile(r"\[\d+\]|\bet al\b|\bи др\b")
_YEAR = re.compile(r"\b(19|20)\d\d[a-z]?\b")
_PLUS = pattern(rf"(?<![(%\d])\+(?![/-])|{any_of('with')}(?= \d[\d.,]* ?(\w+ ?)?%)")
_MEANINGS = {
    Says.CHECK: _CHECK,
    Says.OTHER_PHASE: _PHASE,
    Says.MEASURED: vocabulary.MEASURED,
    Says.NOT_MEASURED: vocabulary.NOT_MEASURED,
}


@lru_cache(maxsize=4096)
def read_label(text: str, subject: str) -> Label:
    """Return what a label says of its rows or its column, such as that they are of another liquid than `subject`."""
    if text and squashed(text) == squashed(subject):
        return Label(Says.THIS_LIQUID, True)
    components = components_of(subject) or [subject]
    names, rest = substances_in(_as_words(text), components)
    rest = folded(rest)
    meanings = []
    for says, expression in _MEANINGS.items():
        rest, count = expression.subn(" ", rest)
        if count:
            meanings.append(says)
    bare = not any(map(str.isalnum, _IDLE.sub(" ", rest)))
    ours = [name in components for name in names]
    others = tuple(name for name in names if name not in components)
    has_unknown_part = any(is_systematic(word) for word in rest.split() if len(word) > 5)
    if Says.OTHER_PHASE in meanings and bare:
        says = Says.OTHER_PHASE
    elif Says.CHECK in meanings and not (any(ours) and len(components) == 1 and not others):
        says = Says.CHECK
    # `hexane, dried over sodium` is hexane, and `hexane + octane` is not.
    elif others and (not any(ours) or bare or "+" in text):
        says = Says.OTHER_LIQUID
    elif any(ours) and _has_additive(text, components):
        says = Says.OTHER_LIQUID
        bare = len(text.split()) <= 2 * _MOST_WORDS
    elif Says.NOT_MEASURED in meanings and Says.MEASURED not in meanings and bare:
        says = Says.NOT_MEASURED
    # Two salts may share an anion.
    elif names and not (has_unknown_part and is_systematic(text) and len(components) == 1):
        says = Says.THIS_LIQUID
    elif _LIKE_A_SUBSTANCE.search(plain(text)) or has_unknown_part:
        says = Says.UNKNOWN_SUBSTANCE
        bare = len(text.split()) <= _MOST_WORDS
    else:
        says = Says.MEASURED if Says.MEASURED in meanings else Says.NOTHING if bare else Says.UNKNOWN
    return Label(says, bare, others)


def _as_words(text: str) -> str:
    """NIST's tables give the phase as a letter in brackets."""
    return text.replace("[G]", "gas").replace("[IG]", "gas").replace("[g]", "gas").replace("[ig]", "gas")


def _has_additive(text: str, components: list[str]) -> bool:
    """Whether more is added up than the folder has components, as in `hexane + 5 % additive`."""
    parts = _PLUS.sub("\n", folded(plain(text))).split("\n")
    return sum(bool(re.search(r"[^\W\d]{2}", _IDLE.sub(" ", part))) for part in parts) > len(components)


def names_a_run(text: str) -> bool:
    """Whether it tells measurements apart by their run or date, and names no sample or source."""
    if names_a_sample(text) or is_citation(text):
        return False
    return bool(_RUN.search(folded(text)) or _DATE.search(folded(text)) or not any(map(str.isalpha, text)))


def names_a_sample(text: str) -> bool:
    """Tell whether a text begins with a word for a sample or a liquid."""
    return bool(_SAMPLE.match(folded(text)))


def is_citation(text: str) -> bool:
    """Tell whether a text looks like a citation: it has `[12]`, `et al`, or a year among other words, but no date."""
    return bool(_CITATION.search(text) or (_YEAR.search(text) and not (_DATE.search(folded(text)) or text.isdecimal())))


def says_invalid(text: str) -> bool:
    """Tell whether a text has a word that marks values as invalid, and does not deny it."""
    return bool(_INVALID.search(_DENIED.sub("", folded(plain(text[:200])))))


def is_fault_mark(text: str, *, in_status: bool = False) -> bool:
    """Tell whether a text is a clear mark of a fault.

    `invalid`, `outlier (bubble)` and the status `filling error` are such marks, but `leak fixed` is not.
    """
    lower = folded(plain(text[:200])).replace("(", ":").partition(":")[0].strip(" .!#-0123456789")
    if in_status and len(lower.split()) == 2 and not _INVALID.fullmatch(lower) and not _DENIED.search(lower):
        lower = lower.split()[-1]
    return bool(_INVALID.fullmatch(lower))


def says_valid(text: str) -> bool:
    """Tell whether a text calls values valid or denies a fault, and does not also call them invalid."""
    lower = folded(plain(text[:200]))
    return bool(_VALID.search(lower) or _DENIED.search(lower)) and not says_invalid(text)


def is_known(subject: str) -> bool:
    """Whether the folder's name tells which substances it holds, so that any other is plainly foreign."""
    return all(map(cas_of, components_of(subject) or [subject]))
