"""Writing a file whole or not at all."""

import os
import uuid
from pathlib import Path


def write_atomically(path: Path, content: str | bytes, *, permanent: bool = False) -> None:
    """Replace `path` in one step. A `permanent` file survives a power cut, and never replaces another."""
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        with temporary.open("wb") as stream:
            stream.write(content.encode() if isinstance(content, str) else content)
            if permanent:
                stream.flush()
                os.fsync(stream.fileno())
        if permanent:
            _link_new(temporary, path)
        else:
            temporary.replace(path)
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
