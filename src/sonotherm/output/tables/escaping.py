"""Any text as LaTeX that prints it, and does nothing else."""

import re
import unicodedata

_SPECIAL = {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "$": r"\mbox{$\mathdollar$}",
    '"': "''",
    # After \\ these would be taken for its arguments.
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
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
    "≤": r"$\leq$",
    "≥": r"$\geq$",
    "≈": r"$\approx$",
    "→": r"$\rightarrow$",
    "…": r"\dots{}",
    "‘": "`",
    "“": "``",
    "”": "''",
    "\N{NO-BREAK SPACE}": "~",
    "’": "'",
    "№": "No.",
    **{character: "\\" + character for character in "&%#_{}"},
}
_GREEK_CAPITALS = ("Gamma", "Delta", "Theta", "Xi", "Pi", "Sigma", "Phi", "Psi", "Omega")
_ONLY_IN_T1 = "ĄąĘęĮįŲųÐðÞþĐđŊŋ"
# By combining character. The standard fonts have no hook and no horn, so an apostrophe is set in their place.
_ACCENTS = {
    **{chr(0x300 + i): f"\\{name}{{%s}}" for i, name in enumerate("`'^~=")},
    **{chr(0x306 + i): f"\\{name}{{%s}}" for i, name in enumerate('u."')},
    **{chr(0x30A + i): f"\\{name}{{%s}}" for i, name in enumerate("rHv")},
    "\N{COMBINING HOOK ABOVE}": r"{\ooalign{%s\cr\hfil\raise.45ex\hbox{\scriptsize'}\hfil}}",
    "\N{COMBINING HORN}": r"{%s\kern-.14em\lower.2ex\hbox{'}\kern-.1em}",
    "\N{COMBINING DOT BELOW}": r"\d{%s}",
    "\N{COMBINING COMMA BELOW}": r"\textcommabelow{%s}",
    "\N{COMBINING CEDILLA}": r"\c{%s}",
    "\N{COMBINING MACRON BELOW}": r"\b{%s}",
}
_ABOVE = 230  # Unicode's class of the accents above a letter
# A longer word, such as a DOI or a chemical name, may be broken at the end of a line.
LONGEST_WORD = 16


def escaped(text: str) -> str:
    words = re.split(r"(\s+)", unicodedata.normalize("NFC", text))
    latex = "".join(r"\allowbreak{}".join(map(_escaped_piece, pieces(word))) for word in words)
    # A line must not end between a number and its percent sign.
    return re.sub(r"(?<=\d) (?=\\%)", "~", latex)


def pieces(word: str) -> list[str]:
    """The parts of a word that stay on one line."""
    if len(word) <= LONGEST_WORD:
        return [word]
    parts = re.split(r"(?<=[-/+_,.)\]])(?=[^\W_])", word)
    return [part[i : i + LONGEST_WORD] for part in parts for i in range(0, len(part), LONGEST_WORD)]


def _escaped_piece(text: str) -> str:
    return re.sub(r"[А-яЁё]+|.", _replacement, text, flags=re.DOTALL)


def _replacement(match: re.Match[str]) -> str:
    text = match[0]
    if text == "-" and match.string[match.end() :].startswith("-"):
        return "-{}"  # Two hyphens would be set as a dash.
    if text in _SPECIAL:
        return _SPECIAL[text]
    if text.isascii():
        return text if text.isprintable() else " "
    numbers = " ".join(rf"{{[}}U+{ord(character):04X}{{]}}\allowbreak{{}}" for character in text)
    name = unicodedata.name(text[0], "")
    if re.match("[А-яЁё]", text):
        return rf"\cyrillic{{{text}}}{{{numbers}}}"
    if name.startswith("LATIN") and ord(text) < 0x180 and text not in "ĦħĸĿŀŉŦŧſ":
        return rf"{{\fontencoding{{T1}}\selectfont {text}}}" if text in _ONLY_IN_T1 else text
    if name.startswith("LATIN") and (accented := _accented(text)):
        return accented
    letter = name.removeprefix("GREEK SMALL LETTER ").lower()
    if "α" <= text <= "ω" and letter not in ("omicron", "final sigma"):
        return f"$\\{letter}$"
    capital = name.removeprefix("GREEK CAPITAL LETTER ").capitalize()
    return f"$\\{capital}$" if capital in _GREEK_CAPITALS else numbers


def _accented(letter: str) -> str:
    """A letter such as Ș or ễ, built from its accents. Empty if LaTeX has no way to print one of them."""
    base, *marks = list(unicodedata.normalize("NFD", letter))
    if not (base.isascii() and marks and all(mark in _ACCENTS for mark in marks)):
        return ""
    above = [mark for mark in marks if unicodedata.combining(mark) == _ABOVE]
    text = r"\i" if base == "i" and above else base
    if len(above) > 1:
        # TeX puts an accent on one letter only, so the upper one is raised and laid over the rest.
        upper = _ACCENTS[above[1]] % r"\phantom{o}"
        lift = "1.05ex" if base.isupper() else ".5ex"
        text = rf"{{\ooalign{{{_ACCENTS[above[0]] % text}\cr\hfil\raise{lift}\hbox{{{upper}}}\hfil}}}}"
    elif above:
        text = _ACCENTS[above[0]] % text
    for mark in (mark for mark in marks if mark not in above):
        text = _ACCENTS[mark] % text
    return rf"{{\leavevmode{text}}}"
