"""A paper names the compound and says what an equation is. It does not print the REF of a set."""

from dataclasses import replace
from typing import TypeVar

from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.names import components_of, in_words
from sonotherm.output.report.document import Figure
from sonotherm.output.report.findings import Findings
from sonotherm.output.tables.escaping import escaped
from sonotherm.output.tables.table import Table
from sonotherm.output.tables.typeset import Typeset, joined

_MODELS = {
    "sound": "the sound-speed equation",
    "isobar": "the isobar equations",
    "surface": "the integrated surface",
    "joint": "the joint equation",
    "tait": "the Tait equation",
}
_BREAK = r"\allowbreak{}"
Captioned = TypeVar("Captioned", bound=Table | Figure)


def subject_name(findings: Findings, subject: str | None = None) -> str:
    """Return the subject's name in a paper, such as `methanol (1) + water (2)`."""
    if subject in (None, findings.name) and findings.paper.name:
        return findings.paper.name
    if components := components_of(subject or findings.name):
        return " + ".join(f"{name} ({number})" for number, name in enumerate(components, 1))
    return subject or findings.name


def words_for_equation(fitted: CoefficientSet) -> str:
    """Return what a paper calls the set's equation, such as `the Gibbs function`."""
    words = _MODELS[fitted.kind]
    if fitted.kind == "joint" and not fitted.components:
        words = "the Gibbs function"
    return words.replace("the ", "the predicted ", 1) if fitted.is_predicted else words


def words_for(fitted: CoefficientSet) -> str:
    """Return what a paper calls the set: its equation, and its composition if it is for a single one."""
    words = words_for_equation(fitted)
    if fitted.composition:
        words += f" at x = {in_words(fitted.composition.values())}"
    return words


class PlainWords:
    """Puts words in the place of each REF of a page."""

    def __init__(self, findings: Findings) -> None:
        sets = [
            *findings.sets.values(),
            *(coefficient_set for _, sets in findings.members.values() for coefficient_set in sets.values()),
        ]
        longest_first = sorted(sets, key=lambda coefficient_set: -len(coefficient_set.ref))
        self._words = {
            coefficient_set.ref: f"{words_for(coefficient_set)} for {subject_name(findings, coefficient_set.subject)}"
            for coefficient_set in longest_first
        }
        self._names = [subject_name(findings), *(name for name, _ in findings.members.values())]
        if solution := findings.solution:
            self._names.append(f" of {solution.solute} ")

    def text(self, text: str) -> str:
        """Return the text with words in the place of each REF, in its LaTeX form too."""
        plain = str(text)
        latex = text.latex if isinstance(text, Typeset) else ""
        for ref, words in self._words.items():
            if ref in plain:
                words = words[0].upper() + words[1:] if plain.startswith(ref) else words
                plain = plain.replace(ref, words)
                latex = latex.replace(_BREAK, "").replace(escaped(ref).replace(_BREAK, ""), escaped(words))
        return Typeset(plain, latex) if isinstance(text, Typeset) else plain

    def block(self, block: Captioned) -> Captioned:
        """Return a figure or a table with words in the place of each REF in its caption, or its title and note."""
        if isinstance(block, Figure):
            return replace(block, caption=self.text(block.caption))
        return replace(block, title=self.text(block.title), note=self.text(block.note))

    def naming_the_subject(self, table: Table) -> Table:
        """Return the table in plain words, with the subject in its title, as a paper's table must stand alone."""
        table = self.block(table)
        if any(name in table.title for name in self._names):
            return table
        return replace(table, title=joined(table.title, f" for {self._names[0]}"))
