"""Release a49df28 kept no ledger of the files that it wrote."""

import json
from contextlib import suppress
from pathlib import Path

from sonotherm.workspace import digests, paths


def digests_without_ledger(workspace: Path, folder: Path) -> set[str]:
    """Return the digests of the files that it wrote into `folder`, from its receipts and its record of `report`."""
    subject = "_assets" if folder == workspace / paths.REPORTS else folder.name
    records = dict.fromkeys((workspace / paths.RECEIPTS / subject).glob("*.json"), "files")
    written: set[str] = set()
    for path, key in (records | {folder / paths.REQUEST: "written"}).items():
        with suppress(OSError, ValueError, LookupError, TypeError, AttributeError):
            written.update(json.loads(path.read_bytes())[key].values())
    # It recorded no digest of its note of the recommended set. An edited note differs from this text.
    with suppress(OSError, ValueError, LookupError, TypeError):
        note = json.loads((folder / "recommended.json").read_bytes())
        written.add(digests.of_content(json.dumps({key: note[key] for key in ("now", "before")})))
    return written
