"""Mixtures that the config declares, and that need no folder."""

from typing import Any, Self

from pydantic import Field, PositiveFloat, model_validator

from sonotherm.config.base import Section
from sonotherm.models.tolerances import SUM_TOLERANCE
from sonotherm.names import components_of, name_fault

# In bytes. It names folders, which have 255 at most.
_LONGEST_NAME = 240
_EXAMPLE = "{name: fuel, w: {decane: 0.4, dodecane: 0.6}}"


class Blend(Section):
    """An entry of `blends`. A plain text stands for an entry with that `name` alone."""

    name: str = Field(description="The components, joined by `+`; or any other name, for one composition.")
    x: dict[str, PositiveFloat] = Field({}, description="The mole fraction of each component, or its percentage.")
    w: dict[str, PositiveFloat] = Field({}, description="The mass fraction of each component, or its percentage.")

    @property
    def amounts(self) -> dict[str, float]:
        """The fraction of each component, by mole or by mass as it was given. A blend of any composition has none."""
        return self.x or self.w

    @property
    def components(self) -> list[str]:
        """The names of the components."""
        return list(self.amounts) or components_of(self.name)

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, entry: Any) -> Any:
        return {"name": entry} if isinstance(entry, str) else entry

    @model_validator(mode="after")
    def _is_one_mixture(self) -> Self:
        for name in (self.name, *self.amounts):
            if fault := name_fault(name):
                raise ValueError(f"the name {name!r} {fault}")
        if len(self.name.encode()) > _LONGEST_NAME:
            raise ValueError(f"the name has more than {_LONGEST_NAME} letters; shorten it, or write {_EXAMPLE}")
        if self.x and self.w:
            raise ValueError("give either the mole fractions `x` or the mass fractions `w`, not both")
        if len(self.components) < 2:
            raise ValueError(f"name two components or more, as in decane+dodecane, or in {_EXAMPLE}")
        if any(map(components_of, (self.name, *self.amounts))) and self.amounts:
            raise ValueError(f"with one composition, no name may have a `+`; write it as in {_EXAMPLE}")
        total = sum(self.amounts.values())
        if self.amounts and min(abs(total - 1), abs(total / 100 - 1)) > SUM_TOLERANCE:
            raise ValueError(f"the fractions sum to {total:g}, and must sum to 1 or to 100")
        return self
