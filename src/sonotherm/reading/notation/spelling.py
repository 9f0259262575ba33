"""Removing the differences of typography that do not change a meaning."""

import re
import unicodedata

_SUPERSCRIPTS = re.compile("[⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_FOOTNOTE_LETTERS = "ᵃᵇᶜᵈᵉ†‡"
_INVISIBLE = "\u200b\u200e\u200f\u2060\ufeff\u00ad"
_SIGNS = str.maketrans(
    dict.fromkeys("−–—‒‐‑―", "-")
    | dict.fromkeys("⋅∙•×", "·")
    | dict.fromkeys("º˚◦", "°")
    | dict.fromkeys(_FOOTNOTE_LETTERS + _INVISIBLE + "${}", "")
    | {"’": "'", "∕": "/", "⁄": "/"}
)
# Russian tables mix the two alphabets freely where the letters look alike.
_LOOKALIKES = str.maketrans("асеёоркмтх", "aceeopkmtx")
# Accents are often left out. That of `ü` stays: `bar ü` is gauge pressure, and `u` a sound speed.
_LOOKALIKES |= str.maketrans("áàâãäąçćéèêëęíìîïłñńóòôõöśúùûźż", "aaaaaacceeeeeiiiilnnooooosuuuzz")
# Chinese and Japanese, which put no spaces between words.
UNSPACED = "\u3040-\u30ff\u3400-\u9fff"
_MARKUP = re.compile(r"</?su[bp]>|\*\*(?![-\d])|\\(?:mathrm|text|rm)\b|\\(?=rho)", re.IGNORECASE)


def plain(text: str) -> str:
    """`text` with ordinary signs, digits and spaces, and with powers written as `^-3`."""
    if not text.isascii():
        text = _SUPERSCRIPTS.sub(r"^\g<0>", _decoded_once(text).translate(_SIGNS))
        text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
    return " ".join(_MARKUP.sub("", text).translate(_SIGNS).replace("**", "^").split())


def folded(text: str) -> str:
    """`text` in one letter case and one alphabet, with each character in its place."""
    return text.replace("İ", "I").lower().translate(_LOOKALIKES)


def pattern(expression: str) -> re.Pattern[str]:
    """A regular expression for folded text. Its words may be written as they are spelled."""
    return re.compile(expression.translate(_LOOKALIKES))


def _decoded_once(text: str) -> str:
    """Undo `Â°C`: UTF-8 that a spreadsheet opened as Western text and saved again."""
    try:
        return text.encode("cp1252").decode("utf-8")
    except UnicodeError:
        return text
