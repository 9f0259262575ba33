"""An article's densities of the samples that it gives by molarity, and the molalities that follow from them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sonotherm.reading.molarity import ONE_SAMPLE, density_as_made_up, is_one_isotherm, molalities
from sonotherm.reading.thermoml.composition import MOLALITY_MEASURE, OF_SOLVENT, StatedShare
from sonotherm.reading.thermoml.compounds import Compound
from sonotherm.reading.thermoml.document import LeftOut

MOLARITY_MEASURE = "Amount concentration (molarity), mol/dm3"
# The density that a molality is calculated from seldom has more.
_DIGITS = 6


class _Sample(NamedTuple):
    """A liquid, whichever data set describes it. A solvent without its solute is the same liquid as that mixture."""

    components: frozenset[Compound]
    shares: frozenset[tuple[str, Compound, float]]


def has_molarity(shares: Sequence[StatedShare]) -> bool:
    """Tell whether any of the shares is a molarity."""
    return any(share.measure.endswith(MOLARITY_MEASURE) for share in shares)


class Densities:
    def __init__(self) -> None:
        self._measured: dict[_Sample, list[tuple[float, float, float]]] = {}

    def add(
        self, components: Sequence[Compound], shares: Sequence[StatedShare], T_K: float, p_MPa: float, density: float
    ) -> None:
        """Add a density in kg/m³. A pressure that is not stated is NaN."""
        self._measured.setdefault(_sample(components, shares), []).append((T_K, p_MPa, density))

    def by_molality(
        self, components: Sequence[Compound], shares: Sequence[StatedShare], T_K: float
    ) -> tuple[tuple[StatedShare, ...], list[str]]:
        """Return the shares of a value at `T_K` with molalities in place of molarities, and remarks on that.

        Raises `LeftOut` if the article has no density of the sample.
        """
        of_solvent = [share for share in shares if share.measure.startswith(OF_SOLVENT)]
        of_solutes = [share for share in shares if share not in of_solvent]
        solvent = [c for c in components if all(c != share.compound for share in of_solutes)]
        converted: list[StatedShare] = []
        remarks = []
        for part, liquid, sample, words in (
            (of_solvent, solvent, _sample(solvent, of_solvent), "the solvent without its solutes"),
            (of_solutes, components, _sample(components, shares), "the same sample"),
        ):
            if not has_molarity(part):
                converted += part
                continue
            if not all(has_molarity([share]) for share in part):
                raise LeftOut("its composition is given partly by molarity, and partly in another way")
            values = np.array([share.value for share in part])
            if values.any():
                if sample not in self._measured:
                    raise LeftOut(f"its molarity cannot be converted, as the article has no density of {words}")
                temperatures, pressures, densities = np.array(self._measured[sample]).T
                made_up_at, density = density_as_made_up(temperatures, pressures, densities)
                values = molalities(values, np.array([share.compound.known_molar_mass() for share in part]), density)
                where = "at the same state"
                if not is_one_isotherm(np.append(temperatures, T_K)):
                    where = f"at {made_up_at:g} K, as {ONE_SAMPLE}"
                remarks.append(f"have a molarity, which became a molality with the density of {words} {where}")
            rest = tuple(c for c in liquid if all(c != share.compound for share in part))
            converted += [_as_molality(share, value, rest) for share, value in zip(part, values, strict=True)]
        return tuple(converted), remarks


def _as_molality(share: StatedShare, molality: float, solvent: tuple[Compound, ...]) -> StatedShare:
    text = np.format_float_positional(molality, _DIGITS, unique=False, fractional=False) if molality else "0"
    measure = share.measure.replace(MOLARITY_MEASURE, MOLALITY_MEASURE)
    return StatedShare(measure, share.compound, solvent, float(text), len(text.partition(".")[2]))


def _sample(components: Sequence[Compound], shares: Sequence[StatedShare]) -> _Sample:
    absent = {share.compound for share in shares if share.value == 0}
    present = [share for share in shares if share.value != 0]
    is_solvent_alone = all(share.measure.startswith(OF_SOLVENT) for share in present)
    return _Sample(
        frozenset(components) - absent,
        frozenset(
            (share.measure.removeprefix(OF_SOLVENT) if is_solvent_alone else share.measure, share.compound, share.value)
            for share in present
        ),
    )
