"""Writing a file whole or not at all. Results go through `workspace/writing.py`, which is built on this."""

import os
import re
import uuid
from collections.abc import Callable
from itertools import count
from pathlib import Path

_KEPT = re.compile(r"\.kept-\d+(\.[^.]*)?$")


def write_atomically(path: Path, content: str | bytes) -> None:
    """Replace `path` in one step, whatever it holds."""
    _write(path, content, Path.replace, durable=False)


def write_new(path: Path, content: str | bytes, *, durable: bool = False) -> None:
    """Write a file that does not exist yet.

    Raises `FileExistsError` if `path` exists. A `durable` file survives a power cut.
    """
    _write(path, content, _link_new, durable=durable)


def keep_aside(path: Path) -> Path:
    """Rename `paper.tex` to the first free name of `paper.kept-1.tex`, `paper.kept-2.tex`, ..., and return that."""
    names = (path.with_name(f"{path.stem}.kept-{number}{path.suffix}") for number in count(1))
    return path.rename(next(name for name in names if not os.path.lexists(name)))


def is_kept(name: str) -> bool:
    """Whether `keep_aside` gives such a name."""
    return bool(_KEPT.search(name))


def _write(path: Path, content: str | bytes, put_in_place: Callable[[Path, Path], object], *, durable: bool) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        with temporary.open("wb") as stream:
            stream.write(content.encode() if isinstance(content, str) else content)
            if durable:
                stream.flush()
                os.fsync(stream.fileno())
        put_in_place(temporary, path)
    finally:
        temporary.unlink(missing_ok=True)


def _link_new(temporary: Path, path: Path) -> None:
    try:
        os.link(temporary, path)
    except OSError:
        # Some file systems have no hard links.
        if path.exists():
            raise
        temporary.rename(path)
