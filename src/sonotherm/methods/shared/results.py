"""What a step hands back."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, fields
from typing import NamedTuple

import pandas as pd

from sonotherm.errors import Contradiction, FitError, NotEnoughData
from sonotherm.methods.shared.record import with_range
from sonotherm.models.coefficient_set import CoefficientSet


class Shift(NamedTuple):
    """How far a set moves without one source, over the states that the other sources still cover.

    `percent` is each column's median change, and `of_U95` the largest of these as a multiple of U95. There are no
    figures if some columns are `lost`, which means that the other sources do not determine them.
    """

    percent: dict[str, float]
    of_U95: float | None
    lost: list[str]


@dataclass
class Results:
    """All but the notices are by model name.

    `points` holds each set's record, and `grids` the values that later fits read. `reasons` says what a set is made
    from, or why there is none. `failures` has the message of each step that the data allowed, but that failed.
    `shifts` says how far each set moves without each of its main sources.
    """

    sets: dict[str, CoefficientSet] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    points: dict[str, pd.DataFrame] = field(default_factory=dict)
    grids: dict[str, pd.DataFrame] = field(default_factory=dict)
    reasons: dict[str, str] = field(default_factory=dict)
    failures: dict[str, str] = field(default_factory=dict)
    shifts: dict[str, dict[str, Shift]] = field(default_factory=dict)

    def __or__(self, other: "Results") -> "Results":
        tables = [field.name for field in fields(self) if field.name != "notices"]
        joined = {name: getattr(self, name) | getattr(other, name) for name in tables}
        return Results(notices=self.notices + other.notices, **joined)

    def __ior__(self, other: "Results") -> "Results":
        vars(self).update(vars(self | other))
        return self

    @classmethod
    def of(cls, fitted: CoefficientSet, record: pd.DataFrame) -> "Results":
        """The results that hold one set and its record, to which the column `in_range` is added."""
        return cls({fitted.name: fitted}, points={fitted.name: with_range(record, fitted)})

    def add(self, *sets: CoefficientSet) -> None:
        """Add the sets, each in place of any that has the same name."""
        self.sets |= {fitted.name: fitted for fitted in sets}

    @contextmanager
    def attempting(self, name: str) -> Iterator[None]:
        """Keeps a failure to the set of this name. Data that contradict each other spoil every set, and pass on."""
        try:
            yield
        except NotEnoughData as lack:
            self.notices.append(str(lack))
            self.reasons[name] = str(lack)
        except Contradiction:
            raise
        except FitError as error:
            self.fail(name, str(error))

    def fail(self, name: str, message: str) -> None:
        """Record that the set of this name failed. The message is added to any earlier one."""
        self.failures[name] = " ".join(filter(None, [self.failures.get(name), message]))

    @classmethod
    def lost_with(cls, name: str, parent: str) -> "Results":
        """The result of a step that cannot be made without another."""
        reason = f"No `{name}`: it is built on `{parent}`, which could not be fitted."
        return cls(notices=[reason], reasons={name: reason})
