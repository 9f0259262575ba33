"""What a subject's name says."""

import re

# These stand beside the subjects' folders, under reports/ and logs/.
_RESERVED = ("_assets", "index.html", "index.log", "plotting_library.log", "run.log", "snakemake.log")
# In a subject's folder: what `import` has kept of its compounds. It holds no measurements.
COMPOUND_RECORDS = "thermoml-compounds.json"


def components_of(subject: str) -> list[str]:
    """The components of a mixture; none for a liquid. The `+` in `(+)-limonene` joins nothing."""
    parts = [part.strip() for part in re.split(r"\+(?![^()]*\))", subject)]
    return parts if len(parts) > 1 and all(parts) else []


def name_fault(name: str) -> str | None:
    """Why `name` cannot be that of a subject, if so."""
    if found := re.search(r"[{}<>/\\\x00-\x1f\ud800-\udfff]", name):
        return f"holds the character {found[0]!r}"
    if not name.strip() or name.startswith(".") or name.lower() in _RESERVED:
        return "is empty, hidden or reserved"
    if len(set(components_of(name))) < len(components_of(name)):
        return "names a component twice"
    return None


def is_of_one_composition(model: str) -> bool:
    """Such a set of a mixture is named like `surface-x0.2500`."""
    return "-" in model
