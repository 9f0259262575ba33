"""The answers of slow look-ups in `chemicals`, kept from one run of a workspace to the next."""

import hashlib
import json
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from sonotherm.files import write_atomically

# The folder is named in the environment, so that the processes that run the jobs know it too.
_FOLDER = "SONOTHERM_LOOKUPS"


@contextmanager
def kept_in(folder: Path) -> Iterator[None]:
    """Keep the answers in `folder` while the block runs. Outside such a block, nothing is read or written."""
    os.environ[_FOLDER] = str(folder.resolve())
    try:
        yield
    finally:
        os.environ.pop(_FOLDER, None)


def remembered(question: str, look_up: Callable[[], Any]) -> Any:
    """Return what `look_up` answered to this question with this version of `chemicals`, and call it if need be.

    The answer must be made of JSON's types. A file that is damaged or cannot be written only costs a new look-up.
    """
    import chemicals

    if not (folder := os.environ.get(_FOLDER)):
        return look_up()
    key = f"{chemicals.__version__} {question}"
    path = Path(folder, _digest(key))
    with suppress(OSError, ValueError):
        checksum, text = path.read_text("ascii").split("\n")
        if checksum == _digest(key + text):
            return json.loads(text)
    answer = look_up()
    text = json.dumps(answer)
    with suppress(OSError):
        write_atomically(path, f"{_digest(key + text)}\n{text}")
    return answer


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="backslashreplace")).hexdigest()
