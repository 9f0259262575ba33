"""Saying once what several tables of a section have in their notes."""

import re
from collections import Counter

from markupsafe import Markup

from sonotherm.output.report.document import Section
from sonotherm.output.report.formulas import as_html
from sonotherm.output.tables.table import Table

_BETWEEN_SENTENCES = re.compile(r"(?<=\.)(?<!et al\.) (?![\d(])")


class Notes:
    """A table keeps its whole note for a paper, where it must stand alone. On the page, they share the repeats."""

    def __init__(self, section: Section) -> None:
        notes = [block.note for block in section.walk() if isinstance(block, Table) and block.note]
        self._sentences = {note: _BETWEEN_SENTENCES.split(as_html(note)) for note in notes}
        self._counts = Counter(sentence for note in notes for sentence in dict.fromkeys(self._sentences[note]))

    def of(self, table: Table) -> Markup:
        """What is said of this table alone."""
        return Markup(" ".join(text for text in self._sentences.get(table.note, []) if self._counts[text] == 1))

    @property
    def shared(self) -> Markup:
        """The sentences that stand in the notes more than once, as HTML."""
        return Markup(" ".join(text for text, count in self._counts.items() if count > 1))
