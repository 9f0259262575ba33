"""What differs between the things that two sets were made from."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.provenance import Entry
from sonotherm.models.range import Range
from sonotherm.registry.document import range_document


@dataclass(frozen=True)
class Change:
    """One item that differs between two sets, with its old and its new value as text."""

    kind: str
    item: str
    old: str
    new: str


def changed_inputs(old: CoefficientSet, new: CoefficientSet) -> list[Change]:
    """List the data, exclusions, settings, constants and parent sets that differ. File names do not count."""
    a, b = old.provenance, new.provenance
    # A setting that only one of the two knows comes from another release, and was not changed by anyone.
    settings = [
        {f"{s}.{k}": v for s, keys in provenance.settings.items() for k, v in keys.items()} for provenance in (a, b)
    ]
    shared = settings[0].keys() & settings[1].keys()
    return [
        *differences("data", *(_sources(provenance.sources) for provenance in (a, b))),
        *differences("exclusion", *(_exclusions(provenance.left_out) for provenance in (a, b))),
        *differences("setting", *({k: v for k, v in flat.items() if k in shared} for flat in settings)),
        *differences("constant", *({k: v["value"] for k, v in provenance.substance.items()} for provenance in (a, b))),
        *differences("built on", *(_parents(provenance.built_on) for provenance in (a, b))),
    ]


def differences(kind: str, old: Mapping[str, Any], new: Mapping[str, Any]) -> list[Change]:
    """Return a change of this `kind` for each key whose value differs between the two mappings."""

    def shown(values: Mapping[str, Any], key: str) -> str:
        return "none" if key not in values else "default" if values[key] is None else str(values[key])

    return [
        Change(kind, key, shown(old, key), shown(new, key)) for key in {**old, **new} if old.get(key) != new.get(key)
    ]


def same_range(old: Range, new: Range) -> bool:
    """Tell whether two ranges have the same limits, to five decimals."""

    def rounded(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: rounded(item) for key, item in value.items()}
        return [rounded(item) for item in value] if isinstance(value, list) else round(value, 5)

    return bool(rounded(range_document(old)) == rounded(range_document(new)))


def _sources(sources: list[Entry]) -> dict[str, str]:
    by_source: dict[str, list[str]] = {}
    for s in sources:
        item = f"{s['subject']}: " if "subject" in s else ""
        parts = [s["origin"]]
        if s.get("digest"):
            uncertainty = f"u {s['u_pct']:.2g} %" + ("" if s["u_stated"] else " assumed")
            parts += [f"{s['points']} points", uncertainty, f"digest {s['digest'][7:19]}"]
        by_source.setdefault(f"{item}{col.label(s['property'])} from {s['source']}", []).append(", ".join(parts))
    return {key: "; ".join(sorted(set(texts))) for key, texts in by_source.items()}


def _exclusions(left_out: list[Entry]) -> dict[str, str]:
    return {
        f"{col.label(entry['property'])} from {entry['source']} ({entry['reason']})": "excluded"
        for entry in left_out
        if "points" in entry
    }


def _parents(links: list[Entry]) -> dict[str, str]:
    return {
        link["ref"].rpartition("@")[0]: f"v{link['ref'].rpartition('@')[2]}, digest {(link['digest'] or '')[7:19]}"
        for link in links
    }
