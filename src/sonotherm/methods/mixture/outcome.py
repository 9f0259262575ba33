"""What one step of a mixture's fits hands back."""

from dataclasses import dataclass, field

import pandas as pd
from numpy.typing import ArrayLike

from sonotherm.methods.shared.results import Results

MARKS = ["use", "role", "reason"]


@dataclass(frozen=True, eq=False)
class Outcome:
    """`marks` has the new `use`, `role` and `reason` of some of the mixture's rows."""

    results: Results = field(default_factory=Results)
    marks: pd.DataFrame = field(default_factory=lambda: pd.DataFrame(columns=MARKS))

    def __or__(self, other: "Outcome") -> "Outcome":
        marks = [outcome.marks for outcome in (self, other) if len(outcome.marks)]
        return Outcome(self.results | other.results, pd.concat(marks) if marks else self.marks)

    def applied_to(self, rows: pd.DataFrame) -> pd.DataFrame:
        """A copy of the rows with the marks applied.

        Of several marks on a row, the first that gives it a use counts.
        """
        if self.marks.empty:
            return rows.copy()
        marks = self.marks.sort_values("use", key=lambda use: use == "", kind="stable")
        marks = marks[~marks.index.duplicated()]
        return rows.assign(**{key: marks[key].reindex(rows.index).fillna(rows[key]) for key in MARKS})


def marked(rows: pd.DataFrame, labels: ArrayLike, use: str) -> pd.DataFrame:
    """The marks that give this `use` to the rows with these labels. Their `role` and `reason` stay as they are."""
    return rows.loc[rows.index.isin(labels), MARKS].assign(use=use)
