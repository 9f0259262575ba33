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
# A longer word, such as a DOI or a chemical name, may be broken at the end of a line.
LONGEST_WORD = 16


def escaped(text: str) -> str:
    words = re.split(r"(\s+)", unicodedata.normalize("NFC", text))
    return "".join(r"\allowbreak{}".join(map(_escaped_piece, pieces(word))) for word in words)


def pieces(word: str) -> list[str]:
    """The parts of a word that stay on one line."""
    if len(word) <= LONGEST_WORD:
        return [word]
    parts = re.split(r"(?<=[-/+_,.)\]])(?=[^\W_])", word)
    return [part[i : i + LONGEST_WORD] for part in parts for i in range(0, len(part), LONGEST_WORD)]


def _escaped_piece(text: str) -> str:
    return re.sub(r"[А-яЁё]+|.", _replacement, text, flags=re.DOTALL)


def _replacement(found: re.Match[str]) -> str:
    text = found[0]
    if text == "-" and found.string[found.end() :].startswith("-"):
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
    letter = name.removeprefix("GREEK SMALL LETTER ").lower()
    if "α" <= text <= "ω" and letter not in ("omicron", "final sigma"):
        return f"$\\{letter}$"
    capital = name.removeprefix("GREEK CAPITAL LETTER ").capitalize()
    return f"$\\{capital}$" if capital in _GREEK_CAPITALS else numbers
