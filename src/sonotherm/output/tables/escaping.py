"""Any text as LaTeX that prints it, and does nothing else."""

import re
import unicodedata
from functools import lru_cache

from pylatexenc import latexencode
from pylatexenc.latexencode import UnicodeToLatexConversionRule as Rule

from sonotherm.output.tables.accents import accented

# A longer word, such as a DOI or a chemical name, may be broken at the end of a line.
LONGEST_WORD = 16

# LaTeX reads these letters as they are.
_LETTERS = re.compile("(?![×÷ĦħĸĿŀŉŦŧſ])[À-ž]")
# pylatexenc knows more signs, but its commands for them need further packages or fonts.
_SIGNS = re.compile("[ -~\xa0±–—‘’“”…Α-Ωα-ω⁰-₎∂∆−√∞≈≠≤≥]")
_ONLY_IN_T1 = re.compile("[ĄąĘęĮįŲųÐðÞþĐđŊŋ]")
_IN_STANDARD_FONTS = {
    "$": r"\mbox{$\mathdollar$}",
    "|": r"\textbar",
    "¹": "$^1$",
    "²": "$^2$",
    "³": "$^3$",
    "·": r"$\cdot$",
    "°": r"$^\circ$",
    "×": r"$\times$",
    "µ": r"$\mu$",
    "→": r"$\rightarrow$",
    "№": "No.",
}


@lru_cache(maxsize=4096)
def escaped(text: str) -> str:
    r"""Return LaTeX that prints `text` with pdfLaTeX. A character that it cannot print is shown by its number.

    >>> print(escaped("Müller & Co: 5 %"))
    Müller \& Co: 5~\%
    """
    words = re.split(r"(\s+)", unicodedata.normalize("NFC", text))
    latex = "".join(r"\allowbreak{}".join(map(_ENCODER.unicode_to_latex, pieces(word))) for word in words)
    # A line must not end between a number and its percent sign.
    return re.sub(r"(?<=\d) (?=\\%)", "~", latex)


def pieces(word: str) -> list[str]:
    """Split a word into the parts that stay on one line."""
    if len(word) <= LONGEST_WORD:
        return [word]
    parts = re.split(r"(?<=[-/+_,.)\]])(?=[^\W_])", word)
    return [part[i : i + LONGEST_WORD] for part in parts for i in range(0, len(part), LONGEST_WORD)]


def _numbers(text: str) -> str:
    return " ".join(rf"{{[}}U+{ord(character):04X}{{]}}\allowbreak{{}}" for character in text)


def _unknown(character: str) -> str:
    return accented(character) or _numbers(character)


def _known_signs() -> dict[int, str]:
    """Pages and figures find the formulas of a text by their dollar signs."""
    return {
        code: re.sub(r"^\\ensuremath\{(.*)\}$", r"$\1$", latex)
        for code, latex in latexencode.get_builtin_uni2latex_dict().items()
        if _SIGNS.fullmatch(chr(code))
    }


_IN_CONTEXT = [
    (re.compile(r"[\x00-\x1f\x7f]"), " "),
    # After \\ these would be taken for its arguments.
    (re.compile(r"[\[\]*]"), r"{\g<0>}"),
    # Two hyphens would be set as a dash.
    (re.compile("-(?=-)"), "-{}"),
    (re.compile("[А-яЁё]+"), lambda word: rf"\cyrillic{{{word[0]}}}{{{_numbers(word[0])}}}"),
    (_ONLY_IN_T1, r"{\\fontencoding{T1}\\selectfont \g<0>}"),
    (_LETTERS, r"\g<0>"),
]
_ENCODER = latexencode.UnicodeToLatexEncoder(
    conversion_rules=[
        Rule(latexencode.RULE_REGEX, _IN_CONTEXT),
        Rule(latexencode.RULE_DICT, _known_signs() | str.maketrans(_IN_STANDARD_FONTS)),
    ],
    replacement_latex_protection="braces-after-macro",
    unknown_char_policy=_unknown,
    unknown_char_warning=False,
)
