"""The names of coefficients and constants, as the typeset equations have them."""

import re
from collections.abc import Sequence

from sonotherm.output.tables import typeset
from sonotherm.output.tables.typeset import Typeset

# A letter with any superscript, and the subscript that comes before the indices.
_STEMS = {
    "VE": (r"V^\mathrm{E}", ""),
    "Cp": ("C", "p"),
    "CpE": (r"C^\mathrm{E}", "p"),
    "dW": (r"\Delta W", ""),
    "dC": (r"\Delta C", ""),
    "dlnB": (r"(\Delta \ln B)", ""),
    "dv": (r"\mathrm{d}v", ""),
    "dc": (r"\mathrm{d}c", ""),
    "M_least": ("M", r"\mathrm{least}"),
    "B_of_x": ("B", ""),
    "b_N": ("b", "N"),
    "p0": ("p", "0"),
    "p_isobar": ("p", "0"),
    "kappa_ref": (r"\kappa", r"\mathrm{ref}"),
    "kappa_growth": (r"\beta", ""),
    "sound_ratio": ("r", ""),
    "rho_273": (r"\rho", "273"),
    "T_c": ("T", r"\mathrm{c}"),
    "T_c_of_N": ("T", r"\mathrm{c}"),
    "zero_T": ("T", r"\mathrm{zero}"),
    "zero_p": ("p", r"\mathrm{zero}"),
    "solvent": ("s", ""),
    "solutes": ("a", ""),
    "ionic_strengths": ("(I/m)", ""),
    "m_scales": ("m", r"\mathrm{scale}"),
    "m_break": ("m", r"\mathrm{break}"),
    **{f"{letter}_{word}": (letter, rf"\mathrm{{{word}}}") for letter in "Tpq" for word in ("ref", "scale")},
}
# Constants of the property that follows them in the name, as in `sizes_VE`.
_OF_A_PROPERTY = {"sizes": r"\lambda", "centre": r"\bar{x}", "axes": "e", "blends": "b", "dimensions": "d"}


def split(name: str) -> tuple[str, list[str]]:
    """The stem of a name such as `VE_1_2`, and the numbers of its components or of its member."""
    indexed = None if name in _STEMS else re.fullmatch(r"(.+?)((?:_\d+)+)", name)
    return (indexed[1], indexed[2].split("_")[1:]) if indexed else (name, [])


def symbol(stem: str, members: Sequence[object] = (), indices: Sequence[object] = ()) -> str:
    """Return the LaTeX symbol of a coefficient for math mode, with its members and indices as subscripts."""
    kind, _, of = stem.partition("_")
    if kind in _OF_A_PROPERTY:
        return f"{_subscripted(_OF_A_PROPERTY[kind], [_run(indices)])}({symbol(of)})"
    letter, first = _STEMS.get(stem, (stem if len(stem) == 1 else rf"\mathrm{{{typeset.latex_of(stem)}}}", ""))
    return _subscripted(letter, [first, _run(members), _run(indices)])


def named(name: str, unit: str = "") -> Typeset:
    """A name such as `a_1[2]`, divided by its unit."""
    stem, members = split(name.partition("[")[0])
    return with_unit(typeset.math(name, symbol(stem, members, re.findall(r"\[(\d+)\]", name))), unit)


def with_unit(quantity: Typeset, unit: str) -> Typeset:
    """Return the quantity divided by its unit, or the quantity alone if it has no dimension."""
    return quantity if unit in ("", "1") else typeset.joined(quantity, "/", typeset.divisor(unit))


def _subscripted(letter: str, parts: list[str]) -> str:
    return f"{letter}_{{{','.join(filter(None, parts))}}}" if any(parts) else letter


def _run(indices: Sequence[object]) -> str:
    texts = list(map(str, indices))
    return ("," if any(len(text) > 1 for text in texts) else "").join(texts)
