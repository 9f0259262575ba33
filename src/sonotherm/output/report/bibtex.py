"""References as a BibTeX file. Nothing is looked up: an entry holds what the raw files say."""

import re
import unicodedata
from collections.abc import Iterable

from sonotherm.output.report.references import Reference
from sonotherm.output.tables.escaping import escaped

# Another document must not need our preamble. Its own fonts decide whether it can print Cyrillic.
_PREAMBLE = r'@preamble{"\providecommand{\cyrillic}[2]{#1}"}'
# BibTeX counts escaped braces too, and some readers take any @ for the start of an entry.
_FOR_BIBTEX = {r"\{": r"\textbraceleft{}", r"\}": r"\textbraceright{}", "@": r"{\char64}", r"\allowbreak{}": ""}
# The `doi` field is read verbatim, so it may hold nothing that TeX would act on.
_PLAIN_DOI = re.compile(r"[A-Za-z0-9./()_:;<>+-]+")


def keys_of(references: Iterable[Reference]) -> dict[str, str]:
    """Return the BibTeX key of each source that can be cited. Sources with the same reference share one entry."""
    keys: dict[str, str] = {}
    papers: dict[tuple[str, str], str] = {}
    for reference in sorted(references, key=lambda reference: reference.source):
        if (paper := (reference.text, reference.doi)) not in papers and any(paper):
            name = (
                reference.surnames[0] + reference.year if reference.author_year else reference.doi or reference.source
            )
            letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
            stem = re.sub("[^a-z0-9]+", "-", letters).strip("-")[:60] or "source"
            options = (stem + (f"-{n}" if n > 1 else "") for n in range(1, len(papers) + 2))
            papers[paper] = next(key for key in options if key not in papers.values())
        if any(paper):
            keys[reference.source] = papers[paper]
    return keys


def as_bibtex(references: Iterable[Reference]) -> str:
    """Return the text of a BibTeX file, with an entry for each reference that can be cited."""
    by_source = {reference.source: reference for reference in references}
    entries = {key: _entry(key, by_source[source]) for source, key in keys_of(by_source.values()).items()}
    text = "".join(f"{entry}\n\n" for entry in entries.values())
    return (f"{_PREAMBLE}\n\n" if r"\cyrillic" in text else "") + text


def _entry(key: str, reference: Reference) -> str:
    fields = {name: _text(value) for name, value in reference.fields.items()}
    if fields:
        names = (_name(name) for name in reference.fields["author"].split("; "))
        # The inner braces keep the capitals of formulas and units.
        fields |= {"author": " and ".join(names), "title": f"{{{fields['title']}}}", "year": reference.year}
        if "pages" in fields:
            fields["pages"] = re.sub("-+", "--", fields["pages"])
    else:
        fields = {"key": key, "note": _text(reference.text or f"doi:{reference.doi}")}
    if _PLAIN_DOI.fullmatch(reference.doi):
        fields["doi"] = reference.doi
    lines = "".join(f"  {name} = {{{value}}},\n" for name, value in fields.items())
    return f"@{'article' if reference.fields else 'misc'}{{{key},\n{lines}}}"


def _name(name: str) -> str:
    """BibTeX shortens a given name to its first byte, unless the letter is a command in braces."""
    text = re.sub(r"(?i)\band\b", r"{\g<0>}", _text(name))
    return re.sub(r"(?<![^ .-])[À-ž]", r"{\\relax \g<0>}", text)


def _text(text: str) -> str:
    return re.sub("|".join(map(re.escape, _FOR_BIBTEX)), lambda match: _FOR_BIBTEX[match[0]], escaped(text))
