"""The article that a file reports."""

import re
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from sonotherm.reading.thermoml.document import text


@dataclass(frozen=True)
class Citation:
    """`source` is the DOI, or else a short reference."""

    source: str
    reference: str


def citation_of(root: Element, fallback: str) -> Citation:
    """Return the article's source name and its full reference.

    The name is the DOI; or else the first author and the journal; or else `fallback`.
    """
    entry = root.find("Citation")
    authors = [re.sub(r"\[.*?\]", "", text(author, ".")) for author in root.findall("Citation/sAuthor")]
    year, journal, volume, pages = (text(entry, tag) for tag in ("yrPubYr", "sPubName", "sVol", "sPage"))
    place = " ".join(filter(None, (journal, volume, year and f"({year})", pages)))
    first = authors[0].split(",")[0] + (" et al." if len(authors) > 1 else "") if authors else ""
    doi = re.sub(r"^(https?://(dx\.)?doi\.org/|doi: ?)", "", text(entry, "sDOI"), flags=re.IGNORECASE)
    return Citation(
        doi or ", ".join(filter(None, (first, place))) or fallback,
        " ".join(f"{part.rstrip('.')}." for part in ("; ".join(authors), text(entry, "sTitle"), place) if part),
    )
