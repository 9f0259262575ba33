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
    """The names of a mixture's columns of mole fractions, `x_<component>`. The list is empty for a liquid."""
    return [f"x_{component}" for component in components_of(subject)]


def in_words(fractions: Iterable[float]) -> str:
    """The mole fractions of one composition as text, such as `0.2500/0.5000`. The last fraction is left out."""
    return "/".join(f"{x:.3g}" if 0 < x < 0.01 else f"{x:.4f}" for x in list(fractions)[:-1])


def identification_notice(identified: Mapping[str, Sequence[str]]) -> str:
    """The sentence that tells the user which compounds were identified.

    For each liquid or component, `identified` has the name of the compound and some details.
    """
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
    """Whether the set of this name is for one composition of a mixture. Any other set is named by its kind."""
    return model not in KINDS
