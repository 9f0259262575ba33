"""Tables as LaTeX that compiles with pdfLaTeX and the standard packages."""

import re
import unicodedata
from collections.abc import Sequence

from sonotherm.tables.table import Table

_SPECIAL = {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    # After \\ these would be taken for its arguments, and two hyphens for a dash.
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
    "-": "-{}",
    "/": r"/\allowbreak{}",
    "²": "$^2$",
    "³": "$^3$",
    "−": "$-$",
    "–": "--",
    "—": "---",
    "∂": r"$\partial$",
    "·": r"$\cdot$",
    "°": r"$^\circ$",
    "±": r"$\pm$",
    "×": r"$\times$",
    "µ": r"$\mu$",
    "λ": r"$\lambda$",
    "’": "'",
    "№": "No.",
    **{character: "\\" + character for character in "&%$#_{}"},
}
_GREEK_CAPITALS = ("Gamma", "Delta", "Theta", "Xi", "Pi", "Sigma", "Phi", "Psi", "Omega")
_PREAMBLE = r"""\documentclass[a4paper]{article}
\usepackage[margin=15mm%s]{geometry}
\usepackage{amsmath,array,booktabs,longtable}
%% Cyrillic needs the T2A encoding; without it, the letters are shown by their numbers.
\newcommand{\cyrillicletters}[2]{{\fontencoding{T2A}\selectfont #1}}
\newcommand{\cyrillicnumbers}[2]{#2}
\IfFileExists{t2aenc.def}
  {\usepackage[T2A,T1]{fontenc}\let\cyrillic\cyrillicletters}
  {\usepackage[T1]{fontenc}\let\cyrillic\cyrillicnumbers}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setlength{\LTcapwidth}{\textwidth}
\setlength{\tabcolsep}{4pt}
\begin{document}
"""
_WRAP_BEYOND = 32


def escaped(text: str) -> str:
    return re.sub(r"[А-яЁё]+|.", _replacement, unicodedata.normalize("NFC", text), flags=re.DOTALL)


def document(parts: Sequence[str], landscape: bool = False) -> str:
    return _PREAMBLE % (",landscape" * landscape) + "\n\n".join(parts) + "\n\\end{document}\n"


def as_latex(table: Table) -> str:
    cells, numeric = table.shown(), table.numeric_columns()
    columns = []
    for i, is_number in enumerate(numeric):
        longest = max((len(row[i]) for row in cells), default=0)
        wrapped = r">{\raggedright\arraybackslash}p{0.24\textwidth}"
        columns.append("r" if is_number else wrapped if longest > _WRAP_BEYOND else "l")
    lines = [
        " & ".join(_number(c) if n else escaped(c) for c, n in zip(row, numeric, strict=True)) + r" \\" for row in cells
    ]
    header = " & ".join(r"\shortstack{%s}" % r"\\".join(map(escaped, _folded(h))) for h in table.header)  # noqa: UP031
    return "\n".join(
        [
            r"{\small\begin{longtable}{" + "".join(columns) + "}",
            r"\caption{" + escaped(table.title) + r"} \\",
            rf"\toprule {header} \\ \midrule \endfirsthead",
            rf"\toprule {header} \\ \midrule \endhead",
            r"\bottomrule \endfoot",
            *lines,
            r"\end{longtable}",
            escaped(table.note) + "}",
        ]
    )


def _folded(heading: str) -> list[str]:
    """A unit goes on a line of its own."""
    name, slash, unit = heading.partition(" / ")
    return [name, f"/ {unit}"] if slash and len(heading) > 10 else [heading]


def _number(text: str) -> str:
    parts = re.fullmatch(r"([-+]?[\d.]+)(?:e([-+]\d+))?", text)
    if not parts:
        return escaped(text)
    return f"${parts[1]}" + (rf" \times 10^{{{int(parts[2])}}}$" if parts[2] else "$")


def _replacement(found: re.Match[str]) -> str:
    text = found[0]
    if text in _SPECIAL:
        return _SPECIAL[text]
    if text.isascii():
        return text if text.isprintable() else " "
    numbers = " ".join(f"{{[}}U+{ord(character):04X}{{]}}" for character in text)
    name = unicodedata.name(text[0], "")
    if re.match("[А-яЁё]", text):
        return rf"\cyrillic{{{text}}}{{{numbers}}}"
    if name.startswith("LATIN") and ord(text) < 0x180 and text not in "ĦħĸĿŀŉŦŧſ":
        return text
    letter = name.removeprefix("GREEK SMALL LETTER ").lower()
    if "α" <= text <= "ω" and letter not in ("omicron", "final sigma"):
        return f"$\\{letter}$"
    capital = name.removeprefix("GREEK CAPITAL LETTER ").capitalize()
    return f"$\\{capital}$" if capital in _GREEK_CAPITALS else numbers
