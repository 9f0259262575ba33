"""What a subject's name says."""

import re
from collections.abc import Iterable, Mapping, Sequence

# These stand beside the subjects' folders, under reports/ and logs/.
_RESERVED = ("_assets", "index.html", "index.log", "kept.log", "plotting_library.log", "run.log", "snakemake.log")
# In a subject's folder: what `import` has kept of its compounds. It holds no measurements.
COMPOUND_RECORDS = "thermoml-compounds.json"
# The kinds of set, from the one that says most.
KINDS = ("joint", "surface", "tait", "isobar", "sound")


def components_of(subject: str) -> list[str]:
    """The components of a mixture; none for a liquid. The `+` in `(+)-limonene` joins nothing."""
    parts = [part.strip() for part in re.split(r"\+(?![^()]*\))", subject)]
    return parts if len(parts) > 1 and all(parts) else []


def fraction_columns(subject: str) -> list[str]:
    return [f"x_{component}" for component in components_of(subject)]


def in_words(fractions: Iterable[float]) -> str:
    """A composition, by all its fractions but the last."""
    return "/".join(f"{x:.3g}" if 0 < x < 0.01 else f"{x:.4f}" for x in list(fractions)[:-1])


def identification_notice(identified: Mapping[str, Sequence[str]]) -> str:
    """For each liquid or component, `identified` has the name of the compound and some details."""
    return f"Identified as {'; '.join(f'{name} ({details})' for name, details in identified.values())}."


def name_fault(name: str) -> str | None:
    """Why `name` cannot be that of a subject, if so."""
    if forbidden := re.search(r"[{}<>/\\\x00-\x1f\ud800-\udfff]", name):
        return f"holds the character {forbidden[0]!r}"
    if not name.strip() or name.startswith(".") or name.lower() in _RESERVED:
        return "is empty, hidden or reserved"
    if len(set(components_of(name))) < len(components_of(name)):
        return "names a component twice"
    return None


def is_of_one_composition(model: str) -> bool:
    """For where only names are at hand: a set that is valid for its whole subject is named by its kind."""
    return model not in KINDS
