"""Release 3f51bbb kept no record of compounds, but a line in each imported file, with the formula and the InChIKey."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from sonotherm.names import components_of

_IMPORTED_FILE = re.compile(r".*_(speed_of_sound|density|cp)\.csv")
_COMPOUND_LINE = re.compile(r"^# compound: (\S+) = (\S+) (\S+)\s*?$", re.MULTILINE)
_SOURCE_LINE = re.compile(r"^# source: (.*?)\s*?$", re.MULTILINE)


def compounds_in_file_heads(folder: Path) -> Iterator[tuple[str, dict[str, Any]]]:
    """Yield the name of each liquid of a subject's folder that has such a line, and the fields of its record."""
    parts = components_of(folder.name) or [folder.name]
    for path in sorted(folder.glob("*.csv"), reverse=True):
        if _IMPORTED_FILE.fullmatch(path.name) and path.is_file():
            try:
                with path.open(encoding="utf-8", errors="replace") as stream:
                    head = stream.read(4096)
            except OSError:  # the run reports it, for this subject alone
                continue
            source = source_line[1] if (source_line := _SOURCE_LINE.search(head)) else path.name
            for name, *stated in _COMPOUND_LINE.findall(head):
                formula, key = (None if text == "-" else text for text in stated)
                if name in parts:
                    kind = "polymer" if name.lower().startswith("poly") else "compound"
                    yield name, {"kind": kind, "formula": formula, "inchi_key": key, "source": source}
