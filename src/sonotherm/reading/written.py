"""A composition as its file wrote it. The fits use the mole fractions alone, and the tables print this.

A row keeps each share under `written_<key>`, with its decimals under `decimals_<key>`. The key is that of the tidy
table, such as `m_glycine` or `sw_glucose`.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from sonotherm.models.arrays import Array
from sonotherm.reading.names import IN_SOLVENT, MOLALITY
from sonotherm.reading.table import DECIMALS, WRITTEN, composition_columns


class ShareOf(NamedTuple):
    """The share of one component, on one of the `BASES`. It may be a share of a mixed solvent, without the solutes."""

    basis: str
    component: str
    in_solvent: bool = False

    @classmethod
    def from_key(cls, key: str) -> "ShareOf":
        """Return the share that a column of the tidy table holds."""
        prefix, _, component = key.partition("_")
        return cls(prefix.removeprefix(IN_SOLVENT), component, prefix.startswith(IN_SOLVENT))

    @property
    def key(self) -> str:
        """Its column in the tidy table."""
        return f"{IN_SOLVENT if self.in_solvent else ''}{self.basis}_{self.component}"


def solvent_of(share: ShareOf, shares: Sequence[ShareOf], components: Sequence[str]) -> tuple[str, ...]:
    """Return the components that a share refers to, or none if it refers to the whole sample.

    `shares` are all those of its row. A molality is per kilogram of these components, and any other share of the
    solvent is a share of them.

    >>> shares = [ShareOf("m", "glycine"), ShareOf("m", "urea", in_solvent=True)]
    >>> [solvent_of(share, shares, ["water", "urea", "glycine"]) for share in shares]
    [('water', 'urea'), ('water',)]
    """
    if share.basis != MOLALITY and not share.in_solvent:
        return ()
    is_per_pure_solvent = share.basis == MOLALITY and share.in_solvent
    dissolved = {other.component for other in shares if is_per_pure_solvent or not other.in_solvent}
    return tuple(name for name in components if name not in dissolved)


def with_written(rows: pd.DataFrame, components: Sequence[str]) -> pd.DataFrame:
    """Return the rows with a copy of each share, before any is converted. A row that has such copies keeps them."""
    spellings = {name.casefold(): name for name in components}
    is_new = rows.filter(regex=f"^{WRITTEN}").isna().all(axis=1)
    copies: dict[str, pd.Series] = {}
    for key in composition_columns(rows):
        share = ShareOf.from_key(key)
        if name := spellings.get(share.component.casefold()):
            column = WRITTEN + share._replace(component=name).key
            values = rows[key].where(is_new)
            earlier = copies.get(column, rows.get(column))
            copies[column] = values if earlier is None else earlier.fillna(values)
    return rows.assign(**{column: values for column, values in copies.items() if values.notna().any()})


def written_columns(names: Iterable[str]) -> list[str]:
    """Return those of a table's columns that hold a composition as written, or its decimals."""
    names = list(names)
    keys = [name.removeprefix(WRITTEN) for name in names if name.startswith(WRITTEN)]
    return [prefix + key for key in keys for prefix in (WRITTEN, DECIMALS) if prefix + key in names]


def ways_of_writing(rows: pd.DataFrame, components: Sequence[str]) -> Iterator[tuple[list[ShareOf], Array]]:
    """Yield the shares that some rows of one file give, with the positions of those rows.

    The shares are in the order of the `components`, with those of a mixed solvent first.
    """
    shares = [ShareOf.from_key(name.removeprefix(WRITTEN)) for name in map(str, rows) if name.startswith(WRITTEN)]
    shares = [share for share in shares if share.component in components]
    shares.sort(key=lambda share: (not share.in_solvent, components.index(share.component)))
    is_given = [rows[WRITTEN + share.key].notna().to_numpy() for share in shares]
    for at in rows.groupby([rows["file"].to_numpy(), *is_given], sort=False).indices.values():
        yield [share for share, given in zip(shares, is_given, strict=True) if given[at[0]]], np.asarray(at)
