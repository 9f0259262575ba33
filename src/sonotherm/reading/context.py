"""The file being read: its name and settings, and what is to be said about it."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from sonotherm.config.raw_files import FileSettings
from sonotherm.config.tables import DescribedTable
from sonotherm.errors import InputError
from sonotherm.reading.formats.sheet import Sheet

UNKNOWN_SUBJECT = "<subject>"


class NoTable(InputError):
    """A file or a sheet holds no measurements. In a folder, this is only a notice."""


class OwnResults(NoTable):
    """A file or a sheet holds values that sonotherm calculated."""


class UnknownTable(InputError):
    """A header names nothing that is read. Beside other sheets of a workbook, this is only a notice."""


class OtherLiquid(InputError):
    """No row is a measurement of the folder's liquid. Beside other sheets of a workbook, this is only a notice."""


@dataclass
class Context:
    name: str
    subject: str = UNKNOWN_SUBJECT
    settings: FileSettings = field(default_factory=FileSettings)
    configurable: bool = True
    notices: list[str] = field(default_factory=list)
    settings_used: set[tuple[str, str]] = field(default_factory=set)
    references: dict[str, str] = field(default_factory=dict)  # by source
    is_understood: bool = False  # whether any header of it was
    assumed_encoding: str = ""  # of a text that is not in a form of UTF, unless the config names it
    sheet: Sheet | None = None
    tables: list[DescribedTable] = field(default_factory=list)  # as they were read
    labels: list[str] = field(default_factory=list)  # what the text calls the sample
    # For `inspect`: the file's dialect and the settings that say so, its headers, and the skipped lines by reason.
    facts: dict[str, str] = field(default_factory=dict)
    dialect: dict[str, str] = field(default_factory=dict)
    headers: set[tuple[int, str]] = field(default_factory=set)  # each with its column's number
    skipped: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))

    def note(self, text: str, lines: Sequence[int] | np.ndarray = ()) -> None:
        """Add a notice about the file, with the numbers of the `lines` that it concerns.

        A repeated notice is dropped.
        """
        notice = f"{self.name}{', ' + line_list(lines) if np.any(lines) else ''}: {text}"
        if notice not in self.notices:
            self.notices.append(notice)

    def skip(self, reason: str, lines: np.ndarray, notice: str) -> None:
        """Record that these lines are skipped for this reason, and add the notice."""
        self.skipped[reason] = list(dict.fromkeys([*self.skipped[reason], *lines.tolist()]))
        self.note(notice, lines)

    def setting_for(self, section: str, *keys: str) -> str | None:
        """The entry of `units` or `columns` under the first of `keys` that has one."""
        entries: dict[str, str] = getattr(self.settings, section)
        key = next((key for key in keys if key in entries), None)
        if key is None:
            return None
        self.settings_used.add((section, key))
        return entries[key]

    def unit_setting(self, key: str, unit: str) -> list[str]:
        """Return the line of config that gives a unit to the column `key`."""
        return [f"units: {{{yaml_text(key)}: {yaml_text(unit)}}}"]

    def column_setting(self, key: str, name: str) -> list[str]:
        """Return the line of config that says what the column `key` holds."""
        return [f"columns: {{{yaml_text(key)}: {yaml_text(name)}}}"]

    def refusal(
        self, line: int | None, text: str, setting: Iterable[str] = (), kind: type[InputError] = InputError
    ) -> InputError:
        """The error to raise. `setting` holds lines of config that settle the matter for this file.

        They hold only what the file gives evidence for. Anything else is a question in `<...>`, which cannot be
        pasted as it stands.
        """
        message = f"{self.name}{f', line {line}' if line else ''}: {text}"
        if self.assumed_encoding:
            message += (
                f" The text was read as {self.assumed_encoding}. If that garbles it, set `encoding` for this file, "
                "or save it as UTF-8."
            )
        if self.configurable and (lines := list(setting)):
            keys = ["subjects", self.subject, "files", self.name]
            asks = any(opening in line for line in lines for opening in (" <", "{<", "[<"))
            message += f"\nOr settle it in config/config.yaml{', with your answer in place of <...>' * asks}:"
            message += "".join(f"\n{'  ' * depth}{yaml_text(key)}:" for depth, key in enumerate(keys, 1))
            message += "".join(f"\n{'  ' * (len(keys) + 1)}{text}" for text in lines)
        return kind(message)


def yaml_text(text: str) -> str:
    """`text` as a YAML key or value, in quotes where it needs them."""
    plain = re.fullmatch(r"[^\W\d][\w./+-]*|\d[\w.+]*-[^\W\d][\w.+-]*|<subject>", text)
    reserved = text.lower() in {"yes", "no", "on", "off", "true", "false", "null"}
    return text if plain and not reserved else json.dumps(text, ensure_ascii=False)


def quoted(cell: object) -> str:
    """A cell for a message: short, on one line, and with nothing that a terminal would act on."""
    text = "".join(c if c.isprintable() else " " for c in str(cell)[:61])
    return f"`{text[:60]}{'…' if len(text) > 60 else ''}`"


def counted(number: int, noun: str) -> str:
    """Return a number with its noun, as in `1 value` or `1,200 values`."""
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def line_list(lines: Sequence[int] | np.ndarray, most: int = 6) -> str:
    """Return line numbers as words for a message, such as `lines 2-5, 9`. At most `most` ranges are named."""
    present = np.zeros(np.max(lines) + 3, bool)
    present[np.asarray(lines) + 1] = True
    edges = np.flatnonzero(present[1:] != present[:-1])[: 2 * most + 2].tolist()
    spans = [(first, end - 1) for first, end in zip(edges[::2], edges[1::2], strict=True)]
    words = [f"{first}" if first == last else f"{first}-{last}" for first, last in spans[:most]]
    several = len(spans) > 1 or spans[0][0] != spans[0][1]
    return f"line{'s' if several else ''} {', '.join(words)}{' and more' if len(spans) > most else ''}"
