"""Marks on values, as in `659.38a`, and the footnotes that explain them."""

import re

import numpy as np

from sonotherm.columns import P, T, is_atmospheric
from sonotherm.measurements.context import Context, quoted
from sonotherm.measurements.layout.block import Remark
from sonotherm.measurements.notation import vocabulary
from sonotherm.measurements.notation.conditions import SATURATION, Condition, find_conditions
from sonotherm.measurements.notation.labels import Says, says_invalid
from sonotherm.measurements.notation.numbers import readings
from sonotherm.measurements.notation.spelling import folded, pattern, plain

_RAISED = str.maketrans("ᵃᵇᶜᵈᵉᶠᵍʰ⁰¹²³⁴⁵⁶⁷⁸⁹", "abcdefgh0123456789")
_SIGN = r"\*{1,3}|[†‡§ᵃᵇᶜᵈᵉᶠᵍʰ]|\^[a-h]|\([a-h]\)|\[(?:[a-h]|\d{1,3})\]|(?<!10)[¹²³⁴⁵⁶⁷⁸⁹]"
_MARK = rf"{_SIGN}|[a-h]\)?"
_MARKED = re.compile(rf"(.*?[\d)]) ?((?:{_MARK})(?:,? ?(?:{_MARK})){{0,2}})")
_NOTE = re.compile(rf"(?:^|(?<=[.;]) )(?:({_SIGN})|([a-h])(?:[):.] ?| |(?=[A-Z][a-z]))|(\d)\) ?)")
# Narrower than for headers: a footnote may well say how a measured value was corrected, or name a reference.
_NOT_OURS = {
    Says.NOT_MEASURED: pattern(
        rf"^\W*((values?|data|taken|from|the|valeur|valor|wert|aus|de|la)\W+)*{vocabulary.any_of('not measured')}"
        r"(?<!corr)(?!\W+(from|with|using) (the )?(measured|period|time))"
    ),
    Says.OTHER_PHASE: pattern(rf"^\W*((in|the|sample|is|was|partly)\W+)*{vocabulary.any_of('other phase')}(?! press)"),
}


class Footnotes:
    def __init__(self, remarks: list[Remark], context: Context) -> None:
        self._context = context
        self._notes: dict[str, Remark] = {}
        for remark in remarks:
            text = remark.text[:2000]
            starts = list(_NOTE.finditer(text)) if _NOTE.match(text) else []
            for start, end in zip(starts, [*(one.start() for one in starts[1:]), len(text)], strict=False):
                note = remark._replace(text=text[start.end() : end].strip())
                self._notes.setdefault(_key(start[1] or start[2] or start[3]), note)

    def __bool__(self) -> bool:
        return bool(self._notes)

    def split(self, cell: str) -> tuple[str, list[str]]:
        """The cell without its marks, and those. A plain letter may be a slip, so it needs its footnote."""
        if not (found := _MARKED.fullmatch(cell[:80])):
            return cell, []
        marks = re.findall(_MARK, found[2])
        if all(re.fullmatch(_SIGN, mark) or _key(mark) in self._notes for mark in marks):
            return found[1], list(map(_key, marks))
        return cell, []

    def excluded(self, marks: dict[str, np.ndarray], lines: np.ndarray, wanted: np.ndarray) -> np.ndarray:
        """The rows whose mark says that the value is no measurement of the liquid. Other marks get a notice."""
        excluded = np.zeros(len(lines), bool)
        for mark, rows in marks.items():
            if not (rows := rows & wanted).any():
                continue
            if (note := self._notes.get(mark)) is None:
                self._context.note(f"the mark {quoted(mark)} has no footnote. The values are read.", lines[rows])
            elif why := _reason(note.text):
                self._context.note(f"a value is skipped: {why.value}, as {quoted(note.text)} says.", lines[rows])
                excluded |= rows
            else:
                self._context.note(f"read, with the footnote {quoted(note.text)}.", lines[rows])
        return excluded

    def check_state(self, marks: dict[str, np.ndarray], lines: np.ndarray, state: dict[str, np.ndarray]) -> None:
        """A footnote may give its values another temperature or pressure than their row has."""
        for mark, rows in marks.items():
            note = self._notes.get(mark)
            for condition in find_conditions(note.text)[0] if note and rows.any() else ():
                axis = condition.quantity
                if (
                    note
                    and axis in state
                    and condition.firm
                    and (wrong := rows & _differs(condition, state[axis])).any()
                ):
                    raise self._context.refusal(
                        int(lines[wrong.argmax()]),
                        f"the footnote {quoted(note.text)} gives this value another {vocabulary.SPOKEN[axis]} than "
                        "its row has. Write the right one in the row, and remove the mark.",
                    )


def _key(mark: str) -> str:
    return mark.translate(_RAISED).strip("^()[]")


def _reason(text: str) -> Says | None:
    lower = folded(plain(text))
    found = (why for why, expression in _NOT_OURS.items() if expression.search(lower))
    return next(found, Says.INVALID if says_invalid(text) and not re.search(r"\d|uncert", lower) else None)


def _differs(condition: Condition, values: np.ndarray) -> np.ndarray:
    if condition.number == SATURATION:
        return np.array([is_atmospheric(value) for value in values])
    numbers = [number for number in readings(condition.number) if number is not None]
    if not numbers or condition.unit is None or condition.unit.gauge:
        return np.zeros(len(values), bool)
    stated = condition.unit.convert(np.array(numbers))[:, None]
    slack = {T: 0.2, P: 0.012}[condition.quantity]
    return np.asarray(~(np.abs(values - stated) <= slack).any(axis=0))
