"""XML to a tree of elements, without expanding entities."""

import math
from typing import Any
from xml.etree.ElementTree import Element, ParseError, TreeBuilder

from defusedxml.common import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from sonotherm.errors import InputError
from sonotherm.measurements import limits
from sonotherm.measurements.context import Context, quoted


class LeftOut(Exception):
    """Why a value is not imported."""


class _Builder(TreeBuilder):
    """Drops namespaces and attributes, and notes each element's line."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context, self.depth = context, 0
        self.expat: Any = None

    def start(self, tag: Any, attributes: Any, /) -> Element:
        self.depth += 1
        line = self.expat.CurrentLineNumber
        if self.depth > limits.XML_DEPTH:
            raise self.context.refusal(
                line, f"elements nest more than {limits.XML_DEPTH} deep, which ThermoML never does."
            )
        return super().start(tag.rpartition("}")[2], {"line": line})

    def end(self, tag: str, /) -> Element:
        self.depth -= 1
        return super().end(tag.rpartition("}")[2])


def parse(content: bytes, context: Context) -> Element:
    if len(content) > limits.XML_BYTES:
        raise context.refusal(
            None, f"it is larger than {limits.XML_BYTES // limits.MEGABYTE} MB. Split it by data set."
        )
    builder = _Builder(context)
    parser = DefusedXMLParser(target=builder)
    builder.expat = parser.parser
    remedy = "Download the article's XML file again."
    try:
        parser.feed(content.lstrip(b" \t\r\n"))
        root = parser.close()
    except InputError:
        raise
    except DefusedXmlException:
        raise context.refusal(None, f"it declares XML entities, which are not expanded. {remedy}") from None
    except (ParseError, ValueError, LookupError) as error:
        if not content.lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n").startswith(b"<"):
            raise context.refusal(
                None, "this is not ThermoML XML. A table needs no import: copy it into data/raw/<subject>/."
            ) from None
        line = error.position[0] if isinstance(error, ParseError) else None
        raise context.refusal(line, f"the XML is damaged ({str(error).partition(':')[0]}). {remedy}") from None
    if root.tag != "DataReport":
        raise context.refusal(None, f"this is not ThermoML: it holds {quoted(root.tag)}, not `DataReport`. {remedy}")
    return root


def text(element: Element | None, path: str) -> str:
    """On one line; empty if there is no such element."""
    found = element.findtext(path) if element is not None else None
    line = " ".join((found or "").split())
    return line if line.isprintable() else "".join(filter(str.isprintable, line))


def number(element: Element | None, path: str) -> float | None:
    if not (written := text(element, path)):
        return None
    try:
        if math.isfinite(value := float(written)):
            return value
    except ValueError:
        pass
    raise LeftOut(f"{quoted(written)} is not a number")
