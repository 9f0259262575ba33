"""What all the fits of one solution share: its constants, its rows, and whether its data give a limit."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from sonotherm.methods.mixture.related import components_for
from sonotherm.methods.plan.solution import Roles, levels_of
from sonotherm.methods.solution.breaks import Break, find_break
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.equations.molality import molalities
from sonotherm.models.provenance import NO_LIMIT, Entry
from sonotherm.reading.preparation.composition import FOLDER
from sonotherm.reading.preparation.roles import fitted_rows
from sonotherm.substance import Substance
from sonotherm.substance.electrolyte import Electrolyte, electrolyte

# Another folder's rows are taken up to this multiple of the solution's own highest molalities.
_BORROWED_REACH = 1.5
# The fewest molalities that give a limit: of a smooth series, and below a break.
_FOR_A_LIMIT, _BELOW_A_BREAK = 3, 4


@dataclass(frozen=True, eq=False)
class Description:
    """`rows` are those of every folder that the fits may take, and `constants` go into each of the solution's sets."""

    substances: list[Substance]
    roles: Roles
    electrolytes: dict[int, Electrolyte]
    constants: Entry
    rows: pd.DataFrame
    found_break: Break | None = None

    @classmethod
    def of(cls, substances: list[Substance], roles: Roles, rows: pd.DataFrame) -> "Description":
        """The description of a solution with these `rows` of every folder."""
        indices = range(len(substances))
        electrolytes = {a: electrolyte(substances[a]) for a in roles.solutes}
        constants: Entry = {
            "components": components_for(substances),
            "solvent": roles.solvent + 1,
            "solutes": [a + 1 for a in roles.solutes],
            "ionic_strengths": [electrolytes[i].strength if i in electrolytes else 0.0 for i in indices],
        }
        first = cls(substances, roles, electrolytes, constants, rows)
        rows = first._within_reach()
        solutions = fitted_rows(rows[rows[first.fractions[roles.solvent]] > 0])
        z = solutions[first.fractions].to_numpy(float)
        highest = {a: float(f"{m.max():.6g}") for a, m in molalities(constants, z).items()}
        constants = constants | {"m_scales": [highest.get(i) or 1.0 for i in indices]}
        if found := find_break(solutions, z, constants):
            constants["m_break"] = found.m
        return replace(first, constants=constants, rows=rows, found_break=found)

    @property
    def fractions(self) -> list[str]:
        """The columns of the mole fractions."""
        return [f"x_{substance.name}" for substance in self.substances]

    @property
    def solvent(self) -> Substance:
        """The component that molalities refer to."""
        return self.substances[self.roles.solvent]

    @property
    def solute(self) -> int:
        """The index of the component whose apparent molar properties are given."""
        return self.roles.solutes[-1]

    @property
    def notes(self) -> list[str]:
        """What was assumed of the ions, where the structure does not say."""
        return [
            f"{self.substances[a].name} is taken to be a salt whose ionic strength is {strength:g} times its molality, "
            "with an uncertain limiting slope. If you know its ions, give its `ionic_strength` in config/config.yaml."
            for a, (strength, is_certain) in self.electrolytes.items()
            if not is_certain
        ]

    def lack_for_limit(self, z: Array, result: str) -> str | None:
        """The note that the samples with the mole fractions z give no limit of a `result`; or None, if they do."""
        name = self.substances[self.solute].name
        m = molalities(self.constants, z)[self.solute]
        if (found := self.found_break) and (found.below < _BELOW_A_BREAK or len(self.roles.solutes) > 1):
            where = f"near {found.m:g} mol/kg" if found.below else f"between the solvent and {found.m:g} mol/kg"
            return (
                f"{NO_LIMIT}: the {col.label(found.column)} has a break {where} of {name}, which no smooth curve "
                f"follows. If micelles form there, measure {_BELOW_A_BREAK} solutions or more below the break, in the "
                "pure solvent. Otherwise check the solvent and the samples there."
            )
        below = m[(m > 0) & (m < (found.m if found else np.inf))]
        if not len(below) or len(set(levels_of(below))) < _FOR_A_LIMIT:
            return f"{NO_LIMIT} of the {col.label(result)}: it needs {_FOR_A_LIMIT} molalities of {name} or more."
        return None

    def _within_reach(self) -> pd.DataFrame:
        """The own rows, pure components, and the other folders' solutions that are as dilute as the own."""
        z = self.rows[self.fractions].to_numpy(float)
        is_own = (self.rows[FOLDER] == "").to_numpy()
        has_solvent = z[:, self.roles.solvent] > 0
        m = np.column_stack(list(molalities(self.constants, z[has_solvent]).values()))
        is_near = has_solvent.copy()
        is_near[has_solvent] = (m <= _BORROWED_REACH * m[is_own[has_solvent]].max(axis=0)).all(axis=1)
        # Another folder's apparent molar volumes may be those of another solute.
        is_alone = (z[:, self.solute] > 0) & ((z > 0).sum(axis=1) == 2)
        is_near &= is_own | is_alone | (self.rows["property"] != col.APPARENT_VOLUME).to_numpy()
        return self.rows[is_near | (z.max(axis=1) == 1)]
