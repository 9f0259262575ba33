"""Symbols and units as journals print them: italic quantities, upright units, negative powers."""

import re
from collections.abc import Sequence

from sonotherm.models import columns as col
from sonotherm.output.tables.escaping import escaped

_APPARENT = [col.LABELS[name] for name in col.APPARENT]
# By plain symbol: those of the columns, and the few others that head a column of a table.
_SYMBOLS = {
    **{label.symbol: label.latex for label in col.LABELS.values() if label.latex},
    "ρ0": r"\rho_0",
    "σ": r"\sigma",
    "Tc": r"T_\mathrm{c}",
    "U95": "U_{95}",
    # A solute's limits at infinite dilution, their values of transfer, and their slopes.
    **{f"{label.symbol}°": rf"{label.latex}^\circ" for label in _APPARENT},
    **{f"Δtr{label.symbol}°": rf"\Delta_\mathrm{{tr}}{label.latex}^\circ" for label in _APPARENT},
    **{f"S{letter}": f"S_{letter}" for letter in "VKC"},
}
_BASE_UNIT = r"(kg|g|km|dm|cm|m|s|kJ|J|K|mol|GPa|MPa|Pa)([23²³]?|\^\d\.5)"


class Typeset(str):
    """Plain text that also has a LaTeX form. It may be a table's title, heading, cell or note."""

    latex: str

    def __new__(cls, plain: str, latex: str = "") -> "Typeset":
        text = super().__new__(cls, plain)
        text.latex = latex
        return text


class Marked(Typeset):
    """A number, with the raised letter of a footnote."""

    mark: str

    def __new__(cls, number: str, mark: str = "") -> "Marked":
        text = str.__new__(cls, number)
        text.latex = f"{number}$^{{{mark}}}$"
        text.mark = mark
        return text


def latex_of(text: str) -> str:
    """Return the LaTeX form of a `Typeset`, or else the text with its special characters escaped."""
    return text.latex if isinstance(text, Typeset) else escaped(text)


def joined(*parts: str) -> Typeset:
    """Join texts, and also their LaTeX forms. `+` and f-strings would keep the plain text alone."""
    return Typeset("".join(parts), "".join(map(latex_of, parts)))


def listed(items: Sequence[str]) -> Typeset:
    """Join the items with commas, and with `and` before the last."""
    gaps = [*[", "] * (len(items) - 2), " and ", ""][-len(items) :]
    return joined(*(part for pair in zip(items, gaps, strict=True) for part in pair))


def math(plain: str, formula: str) -> Typeset:
    """Return the text `plain`, which LaTeX prints as `formula` in math mode."""
    return Typeset(plain, f"${formula}$")


def symbol(name: str) -> str:
    """Typeset a column's name, or a plain symbol such as `κT`, `b2` or `U95(ρ)`. Other text is returned as it is."""
    if isinstance(name, Typeset):
        return name
    name = col.LABELS[name].symbol if name in col.LABELS else {col.T: "T", col.P: "p"}.get(name, name)
    if name in _SYMBOLS:
        return math(name, _SYMBOLS[name])
    if match := re.fullmatch(r"([A-Za-z])(\d*)", name):
        return math(name, match[1] + (f"_{{{match[2]}}}" if match[2] else ""))
    if match := re.fullmatch(r"(U95|[Uuxwm])\((.+)\)", name) or re.fullmatch(r"([xw])_(.+)", name):
        return Typeset(name, joined(symbol(match[1]), "(", symbol(match[2]), ")").latex)
    return name


def unit(text: str) -> str:
    """Typeset a unit: `J/(kg K)` is printed as J·kg⁻¹·K⁻¹. Text that is no unit is returned as it is."""
    whole = re.fullmatch(r"\((.+)\)([23²³]?)", text)
    above, _, below = (whole[1] if whole else text).partition("/")
    factors = []
    for side, sign in ((above, 1), (below, -1)):
        for word in side.strip("()").split():
            if match := re.fullmatch(_BASE_UNIT, word):
                power = sign * _power(match[2]) * _power(whole[2] if whole else "")
                factors.append(rf"\mathrm{{{match[1]}}}" + (f"^{{{power:g}}}" if power != 1 else ""))
            elif word != "1":
                return text
    return math(text, r"{\cdot}".join(factors)) if factors else text


def divisor(text: str) -> str:
    """Typeset a unit that stands after a slash. A product gets brackets."""
    typeset_unit = unit(text)
    return Typeset(typeset_unit, f"({latex_of(typeset_unit)})") if r"\cdot" in latex_of(typeset_unit) else typeset_unit


def heading_parts(heading: str) -> tuple[str, str]:
    """Return the quantity and its unit, if it has one, from a column's name or a heading such as `ρ / (kg/m³)`."""
    if isinstance(heading, Typeset):
        return heading, ""
    name = heading.removeprefix("U95_")
    quantity, slash, in_unit = col.heading(name).rpartition(" / ")
    quantity, in_unit = (quantity, divisor(in_unit)) if slash else (in_unit, "")
    return symbol(quantity if name == heading else f"U95({quantity})"), in_unit


def heading(text: str) -> Typeset:
    """Typeset a heading on one line, as the quantity divided by its unit."""
    quantity, in_unit = heading_parts(text)
    return joined(quantity, Typeset(" / ", "/"), in_unit) if in_unit else joined(quantity)


def _power(digit: str) -> float:
    if digit.startswith("^"):
        return float(digit[1:])
    return {"": 1, "2": 2, "²": 2}.get(digit, 3)
