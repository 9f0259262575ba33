"""XML to a tree of elements, without expanding entities."""

import math
from functools import cache
from xml.etree.ElementTree import Element, ParseError, TreeBuilder

from defusedxml.common import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from sonotherm.errors import InputError
from sonotherm.reading import limits
from sonotherm.reading.context import Context, quoted


class LeftOut(Exception):
    """Why a value is not imported."""


def _parser(context: Context) -> DefusedXMLParser:
    """It drops namespaces and attributes, and notes the line of each `PropertyValue`."""
    builder = TreeBuilder()
    parser = DefusedXMLParser(target=builder)
    expat, open_element, close_element = parser.parser, builder.start, builder.end
    local_name = cache(lambda tag: tag.rpartition("}")[2])
    depth = 0

    def start(tag: str, attributes: list[str]) -> None:
        nonlocal depth
        depth += 1
        if depth > limits.XML_DEPTH:
            raise context.refusal(
                expat.CurrentLineNumber, f"elements nest more than {limits.XML_DEPTH} deep, which ThermoML never does."
            )
        name = local_name(tag)
        open_element(name, {"line": expat.CurrentLineNumber} if name == "PropertyValue" else {})

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        close_element(local_name(tag))

    # The parser's own handlers of elements take several times as long. Those that guard against entities stay.
    expat.StartElementHandler = start
    expat.EndElementHandler = end
    return parser


def parse(content: bytes, context: Context) -> Element:
    """Return the root element of a ThermoML file. Damaged or other XML, entities and very large files are refused."""
    if len(content) > limits.XML_BYTES:
        raise context.refusal(
            None, f"it is larger than {limits.XML_BYTES // limits.MEGABYTE} MB. Split it by data set."
        )
    parser = _parser(context)
    expat = parser.parser
    remedy = "Download the article's XML file again."
    try:
        # Python's own writer declares `utf8`, a name that expat does not know.
        parser.feed(content.lstrip(b" \t\r\n").replace(b"encoding='utf8'", b"encoding='UTF-8'", 1))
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
    finally:
        # They refer to the parser, and such a circle would keep the tree in memory.
        expat.StartElementHandler = expat.EndElementHandler = None
    if root.tag != "DataReport":
        raise context.refusal(None, f"this is not ThermoML: it holds {quoted(root.tag)}, not `DataReport`. {remedy}")
    return root


def text(element: Element | None, path: str) -> str:
    """Return the text at `path` on one line. It is empty if there is no such element."""
    written = element.findtext(path) if element is not None else None
    if not written:
        return ""
    line = " ".join(written.split())
    return line if line.isprintable() else "".join(filter(str.isprintable, line))


def number(element: Element | None, path: str) -> float | None:
    """Return the number at `path`, or None if nothing stands there. Raises `LeftOut` if it is not a finite number."""
    if not (written := text(element, path)):
        return None
    try:
        if math.isfinite(value := float(written)):
            return value
    except ValueError:
        pass
    raise LeftOut(f"{quoted(written)} is not a number")
