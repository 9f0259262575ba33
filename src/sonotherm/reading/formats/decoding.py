"""Bytes to text."""

import re

import chardet

from sonotherm.reading.context import Context

_WESTERN, _CYRILLIC = "cp1252", "cp1251"
_ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", _WESTERN, _CYRILLIC)
# What no Western language writes: three letters beyond ASCII in a row, or a short word such as К, м/с or Па.
_LETTER = "[A-Za-z\xc0-\xff]"
_CYRILLIC_WORD = re.compile(
    f"[\xc0-\xd6\xd8-\xff]{{3}}|(?<!{_LETTER})(?:[\xc0-\xd6\xd8-\xff]{{2}}|[ÊÐÑÒãìðñò]|[cC]ð|Ñp)(?!{_LETTER})"
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")


def decode(content: bytes, context: Context) -> str | None:
    """Return the file's text, with `\\n` for every line end, or None if it is not text.

    The encoding is that of the file's settings. Without one, it is a form of UTF, cp1252 or cp1251.
    """
    encoding = context.settings.encoding or _detected(content)
    is_assumed = not context.settings.encoding and encoding in (_WESTERN, _CYRILLIC)
    try:
        text = content.decode(encoding, errors="replace" if is_assumed else "strict")
    except UnicodeError as error:
        raise context.refusal(
            content.count(b"\n", 0, getattr(error, "start", 0)) + 1,
            f"the text is damaged, or is not {encoding}. Save the file again as CSV in UTF-8.",
        ) from None
    if _is_binary(text[:4096]):
        return None
    if is_assumed:
        context.assumed_encoding = context.dialect["encoding"] = encoding
    context.facts["encoding"] = encoding.replace("-sig", " with a byte-order mark")
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    return text.removeprefix("\ufeff").rstrip("\x1a\x00")


def _detected(content: bytes) -> str:
    found = chardet.detect(content, include_encodings=_ENCODINGS, compat_names=False, max_bytes=len(content) or 1)
    if (name := found["encoding"] or "").startswith("utf"):
        return name
    if content.isascii():
        return "utf-8"
    # A table has too few letters for the library's statistics, which take `kg/m³` or `barü` for Cyrillic.
    return _CYRILLIC if _CYRILLIC_WORD.search(content.decode("latin-1")) else _WESTERN


def _is_binary(start: str) -> bool:
    return len(_CONTROL.findall(start.rstrip("\x00"))) > len(start) / 50
