"""What a reference says: its authors and year, and its other fields where they are certain."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from urllib.parse import quote

_DOI = re.compile(r"(?:https?://(?:dx\.)?doi\.org/|doi: ?)?\b(10\.\d{4,9}/\S+)", re.IGNORECASE)
_YEAR = r"(?:1[89]|20)\d\d"
_BARE_YEAR = rf"(?<![\w.–-])({_YEAR})(?![\w–-]|\.\d| ?(?:K|[kM]Pa|bar|atm|m/s)\b)"
_CAPITAL = r"[A-ZÀ-ÖØ-ÞА-ЯЁĆČĐŁŐŘŚŞŠŹŻŽ]"
_WORD = rf"{_CAPITAL}[^\W\d_]*(?:['’-][^\W\d_]+)*"
_SURNAME = rf"(?:(?:[Dd][aeiou]s?|[Dd]e[lnr]|[Vv][ao]n|[Ll][ae]|[AE]l) )*(?={_CAPITAL}[^\W\d_]|O['’]){_WORD}"
_INITIALS = rf"(?:(?:{_CAPITAL}|Y[aeu]|[CKPSTZ]h)\.(?: ?-| )?)+"
_AND = r"(?:and|&|и) "
_ET_AL = r",? (?:et al\b|и др\b)"
# The ways to write one author, each with what stands between two of them.
_AUTHORS = (
    (rf"(?P<surname>{_SURNAME}(?: {_SURNAME})*), (?P<given>{_INITIALS})", rf" ?[,;]? ?(?:{_AND})?"),
    (rf"(?P<given>{_INITIALS})(?P<surname>{_SURNAME}(?: {_SURNAME})*)", rf"[,;]? (?:{_AND})?"),
    (rf"(?P<surname>{_SURNAME}) (?P<given>{_INITIALS}|{_CAPITAL}{{1,3}}\b)", rf" ?[,;] (?:{_AND})?| ?{_AND}"),
    (rf"(?P<surname>{_SURNAME}(?: {_SURNAME})?)(?={_ET_AL}| {_AND}|,? \(?{_YEAR}|,)(?P<given>)", rf" {_AND}"),
)
# As `thermoml/citation.py` writes it: "Authors. Title. Journal volume (year) pages."
_ARTICLE = re.compile(
    rf"(?P<authors>(?:(?![^;]*\. [^\W\d_]{{3}})[^;:()]{{1,80}}; )*"
    rf"[^;:,.()]{{1,60}}, (?:{_INITIALS}|[^;:,.()]{{1,40}}\. (?:{_INITIALS})?))"
    rf"(?<= )(?P<rest>.+?)(?: (?P<volume>\d[\d-]*))? \((?P<year>{_YEAR})\)(?: (?P<pages>[\w–-]+))?\.?"
)
# A title and a journal's name may both hold full stops. These are the journals of the ThermoML Archive.
_JOURNALS = (
    "J. Chem. Eng. Data",
    "J. Chem. Thermodyn.",
    "Fluid Phase Equilib.",
    "Thermochim. Acta",
    "Int. J. Thermophys.",
)


@dataclass(frozen=True)
class Reference:
    """`text` is the whole reference, if any was given. `fields` are BibTeX's, for an article that is fully parsed."""

    source: str
    text: str
    doi: str
    surnames: tuple[str, ...]
    year: str
    fields: Mapping[str, str]

    @property
    def author_year(self) -> str:
        """The authors and the year, as in `Dovnar et al. (2001)`.

        It is empty if either is not known. `surnames` ends in an empty one for "et al.".
        """
        if not (self.surnames and self.year):
            return ""
        is_whole = len(self.surnames) <= 2 and all(self.surnames)
        return f"{' and '.join(self.surnames) if is_whole else f'{self.surnames[0]} et al.'} ({self.year})"


class Named(str):
    """The name under which a source is shown."""

    link: str

    def __new__(cls, name: str, doi: str = "") -> "Named":
        text = super().__new__(cls, name)
        text.link = doi and f"https://doi.org/{quote(doi)}"
        return text


def reference_of(source: str, text: str = "") -> Reference:
    """Return a source's reference, with the DOI, authors and year that can be read from it.

    Without a text, the source's own name may be a reference: "Dovnar et al., ... 39 (2001) 899".
    """
    match = _DOI.fullmatch(source) or _DOI.search(text)
    doi = match[1].rstrip(".,;") if match else ""
    words = _DOI.sub("", text or source)[:2000].strip()
    if article := _ARTICLE.fullmatch(words):
        authors = [name.strip() for name in article["authors"].split("; ")]
        if all(name.count(",") <= 1 and len(name.split()) <= 8 for name in authors):
            surnames = tuple(name.partition(",")[0] for name in authors)
            return Reference(source, text or source, doi, surnames, article["year"], _fields(article, authors))
    surnames, has_initials = _surnames(words)
    years = re.findall(rf"\(({_YEAR})\)", words) or re.findall(_BARE_YEAR, words)
    year = years[0] if years else ""
    # "Run 2019" is no reference.
    if not text and not (year and (has_initials or len(surnames) > 1)):
        return Reference(source, "", doi, (), "", {})
    return Reference(source, text or source, doi, surnames, year, {})


def names_of(references: Iterable[Reference]) -> dict[str, Named]:
    """Return the name to show for each source.

    Papers of the same authors and year get a letter, and no two sources share a name.
    """
    ordered = sorted(references, key=lambda reference: reference.source)
    papers: dict[str, list[str]] = {}
    for reference in ordered:
        if reference.text != reference.source and reference.text not in (
            texts := papers.setdefault(reference.author_year, [])
        ):
            texts.append(reference.text)
    names = {}
    for reference in ordered:
        texts = papers.get(reference.author_year, [])
        name = reference.author_year
        if name and len(texts) > 1 and reference.text in texts and texts.index(reference.text) < 26:
            name = f"{name[:-1]}{chr(ord('a') + texts.index(reference.text))})"
        names[reference.source] = name or reference.source
    counts = Counter(names.values())
    for reference in ordered:
        if counts[name := names[reference.source]] > 1:
            names[reference.source] = (
                reference.source if reference.source in (reference.text, name) else f"{name}, {reference.source}"
            )
    return {reference.source: Named(names[reference.source], reference.doi) for reference in ordered}


def _surnames(text: str) -> tuple[tuple[str, ...], bool]:
    """Those of the authors with which the text begins, and whether they have initials with a full stop."""
    for author, between in _AUTHORS:
        authors = []
        rest = text
        while match := re.match(author, rest):
            authors.append(match)
            rest = rest[match.end() :]
            if re.match(rf" ?{_ET_AL}", rest) or rest.startswith(("et al", "и др")):
                return (*(author["surname"] for author in authors), ""), "." in authors[0]["given"]
            if not (gap := re.match(between, rest)):
                break
            rest = rest[gap.end() :]
            if ";" in gap[0] and not re.match(author, rest):  # a further author, whose name has another form
                return (*(author["surname"] for author in authors), ""), "." in authors[0]["given"]
        # "J. Chem. Eng. Data" is no author.
        authors = [
            author
            for author in authors
            if not (author.string.startswith("J. ") and author.string[author.end() :][:1] == ".")
        ]
        if authors:
            return tuple(author["surname"] for author in authors), "." in authors[0]["given"]
    return (), False


def _fields(article: re.Match[str], authors: list[str]) -> dict[str, str]:
    rest = article["rest"]
    journal = next((name for name in _JOURNALS if rest.endswith(f". {name}")), None)
    if not journal and rest.count(". ") == 1:
        journal = rest.partition(". ")[2]
    if not journal:
        return {}
    # The full stop after a whole given name ends the list, and is no part of the name.
    authors[-1] = re.sub(r"(?<=[a-z]{2})\.$", "", authors[-1])
    fields = {"author": "; ".join(authors), "title": rest.removesuffix(f". {journal}"), "journal": journal}
    return fields | {name: article[name] for name in ("volume", "pages") if article[name]}
