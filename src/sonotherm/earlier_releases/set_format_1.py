"""Sets in format version 1, which marked a predicted set only by how a note began."""

from sonotherm.models.provenance import Entry


def upgraded(document: Entry) -> Entry:
    """Return the document of a set as the present format has it."""
    if "predicted" in document:
        return document
    by_series = any(note.startswith("Predicted by the series") for note in document["notes"])
    return document | {"predicted": "series" if by_series else None}
