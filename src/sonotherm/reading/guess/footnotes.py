"""Marks on values, as in `659.38a`, and the footnotes that explain them."""

import re

import numpy as np

from sonotherm.models.columns import P, T, is_atmospheric
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.guess.block import Remark
from sonotherm.reading.names import SATURATION, SPOKEN
from sonotherm.reading.notation.conditions import Condition, find_conditions
from sonotherm.reading.notation.labels import Says, is_fault_mark, read_label
from sonotherm.reading.notation.numbers import Cell, readings
from sonotherm.reading.notation.spelling import folded
from sonotherm.reading.table import Piece

_RAISED = str.maketrans("ᵃᵇᶜᵈᵉᶠᵍʰ⁰¹²³⁴⁵⁶⁷⁸⁹", "abcdefgh0123456789")
_SIGN = r"\*{1,3}|[†‡§ᵃᵇᶜᵈᵉᶠᵍʰ]|\^[a-h]|\([a-h]\)|\[(?:[a-h]|\d{1,3})\]|(?<!10)[¹²³⁴⁵⁶⁷⁸⁹]"
_MARK = rf"{_SIGN}|[a-h]\)?"
_MARKS = re.compile(rf"({_SIGN})|([a-h]\)?)")
_SLACK = {T: 0.2, P: 0.012}  # K and MPa
_MARKED = re.compile(rf"(.*?[\d)]) ?((?:{_MARK})(?:,? ?(?:{_MARK})){{0,2}})")
_NOTE = re.compile(rf"(?:^|(?<=[.;]) )(?:({_SIGN})|([a-h])(?:[):.] ?| |(?=[A-Z][a-z]))|(\d)\) ?)")


class Footnotes:
    def __init__(self, remarks: list[Remark], context: Context) -> None:
        self._context = context
        self._notes: dict[str, Remark] = {}
        for remark in remarks:
            text = remark.text[:2000]
            starts = list(_NOTE.finditer(text)) if _NOTE.match(text) else []
            for start, end in zip(starts, [*(mark.start() for mark in starts[1:]), len(text)], strict=False):
                note = remark._replace(text=text[start.end() : end].strip())
                self._notes.setdefault(_key(start[1] or start[2] or start[3]), note)

    def __bool__(self) -> bool:
        return bool(self._notes)

    def is_marked(self, number: Cell) -> bool:
        """Tell whether a number has a footnote mark.

        A number is read without its raised letters, which still have a meaning.
        """
        return isinstance(number, str) and not number[-1].isdecimal() and bool(self.split(number)[1])

    def split(self, cell: str) -> tuple[str, list[str]]:
        """The cell without its marks, and those. A plain letter may be a slip, so it needs its footnote."""
        if not (marked := _MARKED.fullmatch(cell[:80])):
            return cell, []
        marks = _MARKS.findall(marked[2])
        if all(sign or _key(letter) in self._notes for sign, letter in marks):
            return marked[1], [_key(sign or letter) for sign, letter in marks]
        return cell, []

    def excluded(self, marks: dict[str, np.ndarray], lines: np.ndarray, wanted: np.ndarray) -> np.ndarray:
        """The rows whose mark says that the value is no measurement of the liquid. Other marks get a notice."""
        excluded = np.zeros(len(lines), bool)
        for mark, rows in marks.items():
            if not (rows := rows & wanted).any():
                continue
            if (note := self._notes.get(mark)) is None:
                self._context.note(f"the mark {quoted(mark)} has no footnote. The values are read.", lines[rows])
            elif why := _reason(note.text, self._context.subject):
                notice = f"a value is skipped: {why.value}, as {quoted(note.text)} says."
                self._context.skip("by a footnote", lines[rows], notice)
                excluded |= rows
            else:
                self._context.note(f"read, with the footnote {quoted(note.text)}.", lines[rows])
        return excluded

    def check_state(self, marks: dict[str, np.ndarray], piece: Piece, axes: tuple[str, ...]) -> None:
        """Refuse a value whose footnote gives it another temperature or pressure than its row has."""
        for note, rows in ((self._notes[mark], rows) for mark, rows in marks.items() if mark in self._notes):
            for condition in (c for c in find_conditions(note.text)[0] if c.firm and c.quantity in axes):
                axis = condition.quantity
                if (wrong := rows & differs(condition, piece[axis], _SLACK[axis])).any():
                    raise self._context.refusal(
                        int(piece["line"][wrong.argmax()]),
                        f"the footnote {quoted(note.text)} gives this value another {SPOKEN[axis]} than "
                        "its row has. Write the right one in the row, and remove the mark.",
                    )


def is_footnote(text: str) -> bool:
    """Tell whether a text begins with the mark of a footnote."""
    return bool(_NOTE.match(text))


def differs(condition: Condition, values: np.ndarray, slack: float | np.ndarray) -> np.ndarray:
    """Which of the states, in our unit, are not the one that the text gives."""
    if condition.number == SATURATION:
        return np.array([is_atmospheric(value) for value in values])
    numbers = [number for number in readings(condition.number) if number is not None]
    if not numbers or condition.unit is None or condition.unit.gauge:
        return np.zeros(len(values), bool)
    stated = condition.unit.convert(np.array(numbers))[:, None]
    return np.asarray(~(np.abs(values - stated) <= slack).any(axis=0))


def _key(mark: str) -> str:
    return mark.translate(_RAISED).strip("^()[]")


def _reason(text: str, subject: str) -> Says | None:
    """Only a footnote that says nothing else leaves a value out. `Corrected` is not `calculated`."""
    label = read_label(text, subject)
    if label.bare and label.says in (Says.NOT_MEASURED, Says.OTHER_PHASE) and not folded(text).startswith("corr"):
        return label.says
    return Says.INVALID if is_fault_mark(text) else None
