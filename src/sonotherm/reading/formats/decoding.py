"""Bytes to text."""

import codecs
import re

from sonotherm.reading.context import Context
from sonotherm.reading.notation.spelling import folded
from sonotherm.reading.notation.vocabulary import words

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = (
    "cp1252",
    "cp1251",
    "cp1250",
    "cp1253",
    "cp866",
    "koi8-r",
    "cp850",
    "mac-roman",
    "mac-cyrillic",
)
_EAST_ASIAN = ("gb18030", "cp932", "cp949", "cp950")
# A table has too few letters for statistics, but the right code page is the one that spells its header.
_FAMILIAR = re.compile(
    r"(?i:м/с|кг/м|г/см|дж/"
    r"|\bбар\b|\bатм\b|\b[мк]па\b)|\b[Тт], ?[КK]\b|[,/(] ?К\b|[°º][CFС]|℃|m[²³]|[a-zJ]·[a-zK]|ρ\W+k?g"
    r"|\d ?± ?\d|[\t,;][–—](?![^\s,;])"
)
_NAMES = words("temperature", "pressure", "sound", "density", "cp")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")


def decode(content: bytes, context: Context) -> str | None:
    """The file's text, with `\\n` for every line end. None if it is not text."""
    encoding = context.settings.encoding or _marked_encoding(content)
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeError as error:
        if encoding:
            raise context.refusal(
                content.count(b"\n", 0, getattr(error, "start", 0)) + 1,
                f"the text is damaged, or is not {encoding}. Save the file again as CSV in UTF-8.",
            ) from None
        if _is_binary(content[:4096].decode("latin-1")):
            return None
        encoding = _code_page(content, context)
        context.dialect["encoding"] = encoding
        text = content.decode(encoding, errors="replace")
    if _is_binary(text[:4096]):
        return None
    context.facts["encoding"] = (encoding or "utf-8").replace("-sig", " with a byte-order mark")
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    return text.removeprefix("\ufeff").rstrip("\x1a\x00")


def _is_binary(start: str) -> bool:
    return len(_CONTROL.findall(start.rstrip("\x00"))) > len(start) / 50


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # UTF-16 with no mark: digits leave every other byte zero.
    even, odd = content[0:4096:2], content[1:4096:2]
    for zeros, others, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > len(zeros) / 4 and others.count(0) < len(others) / 20:
            return encoding
    return None


def _familiarity(text: str) -> int:
    names = [text[slice(*match.span())] for match in _NAMES.finditer(folded(text))]
    return len(_FAMILIAR.findall(text)) + 2 * sum(len(name) > 1 and not name.isascii() for name in names)


def _code_page(content: bytes, context: Context) -> str:
    lines = (content[:100_000] + b"\n" + content[100_000:][-20_000:]).splitlines()
    sample = b"\n".join(line for line in lines if not line.isascii())[:20_000]
    scores = {page: _familiarity(sample.decode(page, errors="replace")) for page in _CODE_PAGES + _EAST_ASIAN}
    best = [page for page, score in scores.items() if score == max(scores.values())]
    has_words = re.search(rb"[\xc0-\xff]{3}|[\x80-\xff]{4}", sample)
    if has_words and len(best) > 1 and best[0] != "cp1251":
        from charset_normalizer import from_bytes

        guess = from_bytes(sample, cp_isolation=[codecs.lookup(page).name.replace("-", "_") for page in best]).best()
        best = [guess.encoding] if guess else best
    if not max(scores.values()):
        context.note(f"not UTF-8; read as {best[0]}. If names look wrong, set `encoding` for this file.")
    return best[0]
