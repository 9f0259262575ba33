"""What a set came from, and how well it fits."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from sonotherm.models.columns import ORIGINS, label

Entry = dict[str, Any]
# The opening of the note of a set whose highest pressures are those of a melting line.
FREEZING = "The range ends where the liquid may freeze"
# The opening of the note of a solution's set whose apparent molar properties do not reach a molality of zero.
NO_LIMIT = "No limit at infinite dilution"
# The key under `checks` of a surface that the densities contradict: their median gap to it.
MISSED_DENSITIES = "missed_densities_pct"
# The value of `predicted` for a mixture or a blend whose range reaches beyond its own measurements.
FROM_COMPONENTS = "components"
_NAMED = 3
_ORIGINS_IN_WORDS = {
    "measured": "measurements",
    "published": "published values",
    "reference-eos": "values calculated with a reference equation of state",
    "estimated": "estimates",
    "reconstructed": "reconstructed values",
}


@dataclass(frozen=True)
class Provenance:
    """Plain values, as they stand in the YAML file; `registry/schema.py` gives their fields."""

    sources: list[Entry] = field(default_factory=list)
    left_out: list[Entry] = field(default_factory=list)
    built_on: list[Entry] = field(default_factory=list)
    substance: dict[str, Entry] = field(default_factory=dict)
    settings: Entry = field(default_factory=dict)
    statistics: dict[str, Entry] = field(default_factory=dict)
    selection: list[Entry] = field(default_factory=list)
    checks: dict[str, float] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    predicted: str | None = None

    @property
    def origins(self) -> list[str]:
        """The distinct origins of the sources, in the order of `ORIGINS`."""
        present = {source["origin"] for source in self.sources}
        return [origin for origin in ORIGINS if origin in present]

    @property
    def basis(self) -> str:
        """The origins in plain words, to follow "based on"."""
        *others, last = [_ORIGINS_IN_WORDS[origin] for origin in self.origins] or ["no data"]
        return f"{', '.join(others)} and {last}" if others else last


def disagreement(sources: Iterable[Entry]) -> list[str]:
    """One sentence on the sources that lie far from the fit, if any do.

    It blames no one, and does not say how they were used: only the record of a fit knows that.
    """
    own_sources = [s for s in sources if "subject" not in s]
    apart = sorted((s for s in own_sources if s.get("discordant")), key=lambda s: -_distance(s) / s["u_pct"])
    if not apart:
        return []
    texts: dict[str, str] = {}
    for s in apart:
        how = (
            f"{s['bias_pct']:+.2g} % off" if _distance(s) == abs(s["bias_pct"]) else f"scatters by {_distance(s):.2g} %"
        )
        u = f"states {s['u_pct']:.2g} %" if s["u_stated"] else f"states no uncertainty, {s['u_pct']:.2g} % assumed"
        texts.setdefault(s["source"], f"{s['source']} ({label(s['property'])} {how}; {u})")
    more = f" and {len(texts) - _NAMED} more" if len(texts) > _NAMED else ""
    return [
        f"Some sources differ from the fit by more than twice their uncertainty ({len(texts)} of "
        f"{len({s['source'] for s in own_sources})}): {', '.join(list(texts.values())[:_NAMED])}{more}."
    ]


def _distance(source: Entry) -> float:
    return float(max(abs(source["bias_pct"]), source["scatter_pct"]))
