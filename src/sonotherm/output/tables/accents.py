"""Letters such as Ș and ễ, which authors' names need, and which pylatexenc and the standard fonts lack."""

import unicodedata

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


def accented(letter: str) -> str:
    """Return the LaTeX for a letter, built from its accents. It is empty if LaTeX cannot print one of them."""
    base, *marks = list(unicodedata.normalize("NFD", letter))
    if not (base.isascii() and marks and all(mark in _ACCENTS for mark in marks)):
        return ""
    above = [mark for mark in marks if unicodedata.combining(mark) == _ABOVE]
    text = r"\i" if base == "i" and above else base
    if len(above) > 1:
        # TeX puts an accent on one letter only, so the upper one is raised and laid over the rest.
        upper = _ACCENTS[above[1]] % ""
        lift = "1.05ex" if base.isupper() else ".5ex"
        text = rf"{{\ooalign{{{_ACCENTS[above[0]] % text}\cr\hfil\raise{lift}\hbox{{{upper}}}\hfil}}}}"
    elif above:
        text = _ACCENTS[above[0]] % text
    for mark in (mark for mark in marks if mark not in above):
        text = _ACCENTS[mark] % text
    return rf"{{\leavevmode{text}}}"
