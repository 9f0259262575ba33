"""The explicit description of a raw file's tables. The guesser writes it, and so may the config."""

from typing import TYPE_CHECKING, Annotated, Literal, Self, get_args

from pydantic import Field, NonNegativeFloat, PositiveFloat, PositiveInt, field_validator, model_validator

from sonotherm.config.base import Section
from sonotherm.models.properties import PROPERTIES

State = Literal["temperature", "pressure"]
if TYPE_CHECKING:
    Property = str
else:
    Property = Literal[*(entry.label.name for entry in PROPERTIES.values())]
Composition = Literal["mole fraction", "mass fraction", "molality", "molarity"]
Origin = Literal["measured", "published", "reference-eos", "estimated", "reconstructed"]
TemperatureScale = Literal["ITS-90", "IPTS-68", "IPTS-48"]
Coverage = Annotated[float, Field(ge=0.5, le=10)]

# Under `at`, in place of a value: the file states it, in the column's header or in a heading.
ABOVE = "above"
# A composition is found by what the file calls it: `above as x1`.
ABOVE_AS = f"{ABOVE} as "
# The end of a range such as `5-`.
LAST_LINE = 10**9


class DescribedColumn(Section):
    holds: State | Property | Composition | Literal["uncertainty", "source", "origin", "role", "evaluator"]
    unit: str = ""
    factor: PositiveFloat = 1.0  # the cells hold the quantity times this
    header: str = ""
    component: str = ""
    in_solvent: bool = False
    of: PositiveInt | None = None
    k: Coverage = 1.0
    k_assumed: bool = False
    at: dict[str, str] = Field(default={})
    unless: list[PositiveInt] = Field(default=[])
    repeats: bool = False
    endings: list[str] = Field(default=[])
    saturation: list[str] = Field(default=[])

    @model_validator(mode="after")
    def _has_the_keys_of_its_kind(self) -> Self:
        is_share = self.holds in get_args(Composition)
        is_uncertainty = self.holds == "uncertainty"
        is_state = self.holds in get_args(State)
        is_value = self.holds in get_args(Property)
        needed = {"unit": is_state or is_value, "component": is_share, "of": is_uncertainty}
        allowed = needed | {"unit": needed["unit"] or is_uncertainty, "in_solvent": is_share}
        allowed |= dict.fromkeys(("k", "k_assumed"), is_uncertainty) | dict.fromkeys(("at", "unless"), is_value)
        allowed |= {"repeats": is_state or is_share, "saturation": self.holds == "pressure"}
        for key, is_needed in needed.items():
            if is_needed and not getattr(self, key):
                raise ValueError(f"a column that holds {self.holds} needs `{key}`")
        for key, is_allowed in allowed.items():
            if not is_allowed and getattr(self, key) != type(self).model_fields[key].default:
                raise ValueError(f"a column that holds {self.holds} takes no `{key}`")
        return self


class StatedUncertainty(Section):
    value: NonNegativeFloat
    unit: str = ""
    factor: PositiveFloat = 1.0
    k: Coverage = 1.0
    k_assumed: bool = False


class DescribedTable(Section):
    """docs/input-files.md explains the keys."""

    rows: str
    without: str = ""
    only: dict[PositiveInt, list[str]] = Field(default={})
    width: PositiveInt | None = None
    columns: dict[PositiveInt, DescribedColumn]
    at: dict[str, str] = Field(default={})
    uncertainty: dict[State | Property | Literal["mole fraction"], StatedUncertainty] = Field(default={})
    temperature_scale: TemperatureScale = "ITS-90"
    source: str | None = None
    origin: Origin = "measured"
    role: Literal["fit", "check"] = "fit"
    check_order: bool = False

    @field_validator("rows", "without")
    @classmethod
    def _are_lines(cls, text: str) -> str:
        line_ranges(text)
        return text

    @model_validator(mode="after")
    def _refers_to_its_own_columns(self) -> Self:
        if not any(column.holds in get_args(Property) for column in self.columns.values()):
            raise ValueError(f"no column holds one of: {', '.join(get_args(Property))}")
        targets = [column.of for column in self.columns.values() if column.of]
        for target in targets:
            measured = (*get_args(State), *get_args(Property), "mole fraction")
            if target not in self.columns or self.columns[target].holds not in measured:
                raise ValueError(f"`of: {target}` names no column of this table that can have an uncertainty")
            if targets.count(target) > 1:
                raise ValueError(f"two columns hold the uncertainty of column {target}")
        return self


def line_ranges(text: str) -> list[tuple[int, int]]:
    """The first and the last line of each range.

    >>> line_ranges("2-5, 9")
    [(2, 5), (9, 9)]
    """
    ranges: list[tuple[int, int]] = []
    for part in filter(None, text.replace(" ", "").split(",")):
        first, dash, last = part.partition("-")
        last = (last or str(LAST_LINE)) if dash else first
        previous = ranges[-1][1] if ranges else 0
        if not (first.isdecimal() and last.isdecimal() and previous < int(first) <= int(last)):
            raise ValueError(f"`{part}` is not a range of lines. Write them in rising order, as in `2-5, 9, 12-`")
        ranges.append((int(first), int(last)))
    return ranges
