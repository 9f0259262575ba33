"""The folders that `import` made in release 3f51bbb. Their names were shorter, and their records have no names."""

import hashlib

from sonotherm.config.compounds import CompoundRecord
from sonotherm.reading.thermoml.compounds import Compound
from sonotherm.reading.thermoml.identity import safe_name, spellings_of

_LONGEST = 48


def earlier_spellings(compound: Compound) -> set[str]:
    """Return what that release may have called a folder of this compound, in lower case."""
    mark = hashlib.sha256(repr((compound.formula, compound.inchi_key)).encode()).hexdigest()[:6]
    names = [safe_name(name, _LONGEST) for name in (*compound.names, compound.name)]
    return {name.casefold() for name in (*names, f"{names[-1]}_{mark}")}


def was_named(name: str, record: CompoundRecord | None, compound: Compound) -> bool:
    """Tell whether that release gave this name to the compound. `record` is the one that the name has."""
    return bool(
        record
        and not record.names
        and (record.formula or "") == compound.formula
        and (record.inchi_key or compound.inchi_key) == (compound.inchi_key or record.inchi_key)
        and name.casefold() in spellings_of(compound) | earlier_spellings(compound)
    )
