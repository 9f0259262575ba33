"""Keeping a setting that names a line, such as `exclude: {file, line}`, to the point that it was written for.

The first run records the numbers on that line, in the registry. If the line later holds others, the run is refused,
and the message gives the setting that is now right.
"""

import json
import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import pandas as pd
import yaml

from sonotherm.config.schema import Exclusion
from sonotherm.config.tables import LAST_LINE, line_ranges
from sonotherm.earlier_releases.excluded_lines import lines_in_last_run
from sonotherm.errors import InputError
from sonotherm.files import write_atomically
from sonotherm.models import columns as col
from sonotherm.reading.context import Context
from sonotherm.reading.folder import FolderReading
from sonotherm.reading.formats.sheet import ParsedRows, Row
from sonotherm.reading.notation.numbers import NUMBER, is_number, readings
from sonotherm.reading.notation.spelling import plain
from sonotherm.reading.strict.rows import Rows, may_be_data
from sonotherm.workspace import paths
from sonotherm.workspace.access import require_writable

# The reason of a line that a file's description passes over.
_DESCRIBED = "left out by `tables`"
# The reasons of the two lines between which a table's `rows` begin or end.
_BEFORE_END, _AFTER_END = _AT_ENDS = "before an end of `rows`", "after an end of `rows`"
_LEADING_NUMBER = re.compile(NUMBER)


class LeftOutLine(NamedTuple):
    """`numbers` are those on the line as they are written, so that a corrected unit changes nothing."""

    file: str
    line: int
    reason: str
    numbers: list[float]


def record_path(subject: str) -> str:
    """Return the path, within the workspace, of the record of a subject's left-out lines.

    It stands beside the sets, so that it is shared with them and outlives data/processed/.
    """
    return f"registry/{subject}/left-out-lines.json"


class LeftOutLines:
    """The lines that a subject's settings leave out: as they are `present`, and as they were `recorded`."""

    def __init__(self, workspace: Path, subject: str, reading: FolderReading, exclude: list[Exclusion]) -> None:
        self._subject = subject
        self._table = reading.table
        self._entries = {
            (entry.file, entry.line, entry.reason): entry for entry in exclude if entry.file and entry.line
        }
        described = [(part.name, line, _DESCRIBED) for part in reading.parts for line in _passed_over(part)]
        at_ends = [(part.name, *line) for part in reading.parts for line in _at_ends(part)]
        named = [*self._entries, *described, *at_ends]
        files = {file for file, _, _ in named}
        self._numbers = {
            part.name: _numbers_by_line(part, reading.table) for part in reading.parts if part.name in files
        }
        self._named = [
            LeftOutLine(file, line, reason, self._numbers[file].get(line, []))
            for file, line, reason in named
            if file in self._numbers
        ]
        self.present = [line for line in self._named if line.numbers]
        recorded = _read(workspace / record_path(subject)) or self._in_last_run(workspace)
        self.recorded = [self._renamed(then, {part.name for part in reading.parts}) for then in recorded]

    def refuse_if_moved(self) -> None:
        """Raises `InputError` if a line no longer holds its recorded point."""
        present, recorded = (
            [line for line in lines if line.reason not in _AT_ENDS] for lines in (self._named, self.recorded)
        )
        faults = [
            _fault(self._subject, now, then, self._numbers[now.file], self._entries.get(now[:3]), self._table)
            for now, then in _moved(present, recorded, self._numbers)
        ]
        if faults := faults or list(self._crossed_ends()):
            raise InputError("\n".join(faults))

    def _crossed_ends(self) -> Iterator[str]:
        """A message for each point that has moved into a table or out of it, while its `rows` stayed."""
        unchanged = {now[:3] for now in self._named if now.reason in _AT_ENDS}
        for then in self.recorded:
            places = _places(then, self._numbers[then.file]) if then[:3] in unchanged else []
            onward = 1 if then.reason == _BEFORE_END else -1
            if places and all((line - then.line) * onward > 0 for line in places):
                yield (
                    f"{paths.RAW}/{self._subject}/{then.file}, line {then.line}: this line stands {then.reason} in the "
                    f"config, and held `{_spoken(then)}`. That point is now in line {places[0]}, on the other side. "
                    "Correct `rows` of its table."
                )

    def _renamed(self, then: LeftOutLine, files: set[str]) -> LeftOutLine:
        """The record of a file that is gone follows its setting to the file's new name."""
        heirs = (now.file for now in self._named if (now.line, now.reason) == (then.line, then.reason))
        holding = (file for file in heirs if _places(then, self._numbers[file]))
        return then if then.file in files else then._replace(file=next(holding, then.file))

    def _in_last_run(self, workspace: Path) -> list[LeftOutLine]:
        """With no record, the last run may still show where each excluded point stood."""
        moves = lines_in_last_run(workspace, self._subject, self._table) if self._entries else []
        return [
            LeftOutLine(file, line, reason, self._numbers[file][line_now])
            for file, line, reason, line_now in moves
            if (file, line, reason) in self._entries
        ]


def record_lines(workspace: Path, subject: str, lines: list[LeftOutLine]) -> None:
    """Write the record of the lines that a subject leaves out, if it has changed.

    A subject that leaves out no line has no record.
    """
    path = workspace / record_path(subject)
    if sorted(lines) == sorted(_read(path)):
        return
    require_writable(workspace, [path.parent.relative_to(workspace)])
    if lines:
        entries = (json.dumps(line._asdict()) for line in sorted(lines))
        write_atomically(path, "[\n" + ",\n".join(entries) + "\n]\n")
    else:
        path.unlink()


def _read(path: Path) -> list[LeftOutLine]:
    try:
        return [LeftOutLine(**entry) for entry in json.loads(path.read_bytes())] if path.exists() else []
    except (ValueError, TypeError):
        raise InputError(
            f"{path} is damaged. Restore it. Or delete it, and check that each `line` in the config is the right one."
        ) from None


def _passed_over(part: Context) -> Iterator[int]:
    """The lines of numbers that a description names under `without`, or leaves between its ranges of `rows`."""
    gaps = []
    for table in part.settings.tables:
        ranges = line_ranges(table.rows)
        gaps += [*line_ranges(table.without), *((a[1] + 1, b[0] - 1) for a, b in pairwise(ranges))]
    if gaps and part.sheet and part.sheet.rows:
        end = Rows(part.sheet.rows).lines[-1]
        yield from sorted({line for first, last in gaps for line in range(first, min(last, end) + 1)})


def _at_ends(part: Context) -> Iterator[tuple[int, str]]:
    """The lines on both sides of each table's end, and of its start if that follows a row of numbers."""
    if not (part.settings.tables and part.sheet):
        return
    ends = set()
    for ranges in filter(None, (line_ranges(table.rows) for table in part.settings.tables)):
        before, last = ranges[0][0] - 1, ranges[-1][1]
        above = (row for row in may_be_data(part.sheet) if row.line <= before)
        if any(isinstance(row, ParsedRows) or any(map(is_number, row.cells)) for row in above):
            ends.add(before)
        if last != LAST_LINE:
            ends.add(last)
    for end in sorted(ends):
        yield from ((end, _BEFORE_END), (end + 1, _AFTER_END))


def _numbers_by_line(part: Context, table: pd.DataFrame) -> dict[int, list[float]]:
    if not part.sheet:  # ThermoML
        rows = table[table["file"] == part.name]
        return {
            int(line): sorted(at[[col.T, "value"]].to_numpy().ravel().tolist()) for line, at in rows.groupby("line")
        }
    numbers = {}
    for row in may_be_data(part.sheet):
        by_line = [row.cells] if isinstance(row, Row) else zip(*row.columns, strict=True)
        for line, cells in enumerate(by_line, row.line):
            figures = (_LEADING_NUMBER.match(plain(str(cell))) for cell in cells)
            numbers[line] = [_value(figure[0]) for figure in figures if figure and is_number(figure[0])]
    return numbers


def _value(figure: str) -> float:
    """`1,234` counts as 1.234, with either decimal mark."""
    return min((value for value in readings(figure) if value is not None), key=abs)


def _places(then: LeftOutLine, numbers: dict[int, list[float]]) -> list[int]:
    """The lines that hold a recorded point: with just its numbers, or else with more, as after a column was added."""
    wanted = Counter(then.numbers)
    holding = [line for line, on_line in numbers.items() if then.numbers[0] in on_line and wanted <= Counter(on_line)]
    return [line for line in holding if len(numbers[line]) == len(then.numbers)] or holding


def _moved(
    present: list[LeftOutLine], recorded: list[LeftOutLine], numbers: dict[str, dict[int, list[float]]]
) -> list[tuple[LeftOutLine, LeftOutLine]]:
    """Each setting whose line has lost its point, with its record. None if the settings have all been put right."""
    places = {index: _places(then, numbers.get(then.file, {})) for index, then in enumerate(recorded)}

    def holds(now: LeftOutLine, index: int) -> bool:
        return now.file == recorded[index].file and now.line in places[index]

    moved = []
    is_wrong = False
    for now in present:
        at_its_line = [index for index, then in enumerate(recorded) if then[:2] == now[:2]]
        if not at_its_line or any(holds(now, index) for index in at_its_line):
            continue
        index = max(at_its_line, key=lambda index: recorded[index].reason == now.reason)
        # With a new reason it is a new setting, if the old point is gone or is left out by another.
        is_cared_for = not places[index] or any(holds(other, index) for other in present)
        if recorded[index].reason == now.reason or not is_cared_for:
            moved.append((now, recorded[index]))
            # The user may have moved a neighbouring setting onto this line.
            is_wrong |= not any(holds(now, other) and recorded[other].reason == now.reason for other in places)
    return moved if is_wrong else []


def _spoken(line: LeftOutLine) -> str:
    return ", ".join(f"{number:.10g}" for number in line.numbers[:8])


def _fault(
    subject: str,
    now: LeftOutLine,
    then: LeftOutLine,
    numbers: dict[int, list[float]],
    entry: Exclusion | None,
    table: pd.DataFrame,
) -> str:
    place = f"{paths.RAW}/{subject}/{now.file}, line {now.line}"
    opening = f"{place}: the config leaves out this line, which held `{_spoken(then)}`."
    if not (places := _places(then, numbers)):
        again = "give its entry a new `reason`" if entry else "run once without that setting"
        remedy = f"If the line is still to be left out, {again}. If not, correct or remove it"
        return f"{opening} No line has those numbers now. {remedy}."
    line = min(places, key=lambda line: abs(line - now.line))
    if not entry:
        return f"{opening} That point is now in line {line}. Correct `rows` and `without` of its table."
    keys = entry.model_dump(exclude_none=True, exclude={"reason"}) | {"line": line}
    states = table.loc[(table["file"] == now.file) & (table["line"] == line), [col.T, col.P]]
    # With its state, the entry can be checked even where there is no record.
    for name, values in states.items():
        if values.nunique(dropna=False) == values.nunique() == 1:
            keys[str(name)] = round(float(values.iloc[0]), 4)
    keys["reason"] = now.reason
    right = yaml.safe_dump(keys, default_flow_style=True, sort_keys=False, allow_unicode=True, width=1000)
    return f"{opening} That point is now in line {line}. Change its entry under `exclude` to:\n  - {right.strip()}"
