"""Which states a set refuses, and what it tells the user."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal

import numpy as np

from sonotherm.errors import OutOfRangeError
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.composition_scales import Mixture
from sonotherm.models.derived.formulas import FORMULAS
from sonotherm.models.extrapolation.evaluation import Extrapolation
from sonotherm.models.extrapolation.reach import REACH_IN_MOLALITY, reach, within_reach
from sonotherm.models.model import States
from sonotherm.models.provenance import FREEZING, NO_LIMIT
from sonotherm.models.range import Range, describe, describe_in_full, pressure_limits

# A range includes the mole fractions that are this near to a measured one.
_SAME_FRACTION = 0.002
_DIGITS = 6


def why_no_limit(notes: Iterable[str]) -> str:
    """Those of a set's notes that say why it withholds a limit at infinite dilution, as one text."""
    return " ".join(note for note in notes if note.startswith(NO_LIMIT))


def missing_column(ref: str, name: str, stored: Sequence[str], derived: Sequence[str]) -> str:
    """The message for a column that the set `ref` does not give, with the columns that it does give."""
    text = f"{ref} does not give {name}."
    if name in FORMULAS:
        lacking = [column for column in FORMULAS[name].columns if column not in stored]
        text += f" That needs {' and '.join(lacking) or 'more than one pressure'}: use a `surface` or `joint` set."
    elif name.startswith("U95_"):
        text += " For U95, name the property, and pass --uncertainty, or uncertainty=True in Python."
    return f"{text} It gives {', '.join([*stored, *derived])}."


@dataclass(frozen=True)
class Refusals:
    ref: str
    mixture: Mixture
    notes: Sequence[str] = ()

    def of_column(self, name: str) -> "Refusals":
        """The refusals for a column that has a range of its own."""
        return Refusals(f"{self.ref} (for {col.label(name)})", self.mixture, [why_no_limit(self.notes)])

    def check_states(self, states: States, limits: Range, extrapolate: bool) -> Array:
        """Which states are in range. Raises OutOfRangeError for any other, unless it may be extrapolated to."""
        inside = limits.contains(*states)
        if inside.all():
            return inside
        outside = states.take(~inside)
        possible = np.isfinite(outside.T) & np.isfinite(outside.p) & (outside.T > 0)
        if not possible.all():
            raise OutOfRangeError(
                f"{self.describe_state(outside.take(~possible))} is not a state. "
                f"The range of {self.ref} is {describe(limits)}."
            )
        if limits.by_carbons and not (known := np.isin(outside.z, list(limits.by_carbons))).all():
            raise OutOfRangeError(
                f"N = {outside.z[~known][0]:g} is outside the range of {self.ref}, which has the members "
                f"{', '.join(map(str, limits.by_carbons))}."
            )
        if not extrapolate:
            raise OutOfRangeError(
                f"{self._first_of(outside)} is outside the range of {self.ref}: "
                f"{self._describe_range(limits, outside)}. {self._limit_at(limits, outside)} "
                + self._remedy(limits, outside)
            )
        if limits.p_MPa[0] == limits.p_MPa[1]:
            off = ~Range((0, np.inf), limits.p_MPa, floor=limits.floor).contains(outside.T, outside.p)
            if off.any():
                raise OutOfRangeError(
                    f"{self.ref} is valid at {limits.p_MPa[0]:g} MPa alone and cannot be extrapolated to "
                    f"{outside.p[off][0]:g} MPa. Use a `surface` or `tait` set."
                )
        if not (near := within_reach(limits, *outside)).all():
            far = outside.take(~near)
            in_T, in_p = reach(limits.by_carbons[int(far.z[0])] if limits.by_carbons else limits)
            distance = f"{in_T:.4g} K" + (f" and {in_p:.4g} MPa, and not below 0 MPa" if in_p else "")
            if limits.molalities:
                distance += f", and upward in molality by {100 * REACH_IN_MOLALITY:g} % of the range"
            remedy = self._why_withheld(limits, far) or f"It can be extrapolated by at most {distance}."
            raise OutOfRangeError(
                f"{self.ref} has no physical basis at {self._first_of(far)}. That is too far from its range, "
                f"{self._describe_range(limits, far)}. {self._limit_at(limits, far)} {remedy}"
            )
        return inside

    def check_values(self, extrapolation: Extrapolation, names: Iterable[str]) -> None:
        """Raise OutOfRangeError if an extrapolated value of these columns is unphysical or too uncertain."""
        for name in names:
            if not extrapolation.usable[name].all():
                wrong = extrapolation.states.take(~extrapolation.usable[name])
                raise OutOfRangeError(
                    f"{self.ref} gives no physical {col.label(name)} at {self._first_of(wrong)}, or none that "
                    "is certain enough to use. Stay closer to its range, "
                    f"{self._describe_range(extrapolation.limits, wrong)}."
                )

    def describe_state(self, states: States) -> str:
        """The first of the states as text: T and p, and its composition or carbon number if it has any."""
        text = f"{states.T[0]:.7g} K, {states.p[0]:.7g} MPa"
        if self.mixture.names:
            return f"{text}, {self.mixture.describe(states.z[0])}"
        return text if states.z is None else f"{text}, N = {states.z[0]:g}"

    def _first_of(self, states: States) -> str:
        return self.describe_state(states) + (f" (and {len(states.T) - 1} more)" if len(states.T) > 1 else "")

    def _limit_at(self, limits: Range, outside: States) -> str:
        """A sentence for each limit that the first of the states breaks: in T, or else in p, and in composition."""
        state = outside.take(np.arange(1))
        if limits.by_carbons:
            limits = limits.by_carbons[int(state.z[0])]
        plane = replace(limits, compositions=(), faces=())
        sentences = [] if plane.contains(state.T, state.p)[0] else [_limit_in_T_or_p(plane, state)]
        if limits.compositions and not _has_composition(limits, state.z):
            sentences.append(self._limit_in_composition(limits, state.z[0]))
        return " ".join(sentences)

    def _remedy(self, limits: Range, outside: States) -> str:
        """No one is advised to extrapolate across a melting line, or to a molality below the range."""
        if withheld := self._why_withheld(limits, outside):
            return withheld
        notes = [note for note in self.notes if note.startswith(FREEZING)]
        highest = pressure_limits(limits, outside.T[:1])[1][0]
        if notes and highest < outside.p[0] and (highest < limits.p_MPa[1] or not limits.ceiling):
            return notes[0]
        return "To extrapolate, pass --extrapolate, or extrapolate=True in Python."

    def _why_withheld(self, limits: Range, outside: States) -> str:
        """Why the first of the states is refused even with `extrapolate`, if it is more dilute than the range."""
        asked = self.mixture.molalities(outside.z[:1]) if limits.molalities else {}
        below = [name for name, m in asked.items() if m[0] < limits.molalities[name][0]]
        if not below or _has_composition(limits, outside.z[:1]):
            return ""
        reason = why_no_limit(self.notes) if self.mixture.solutes[-1] in below else ""
        return reason or "A solution is not extrapolated to lower molalities."

    def _limit_in_molality(self, limits: Range, x: Array) -> str:
        for name, (m,) in self.mixture.molalities(x[None]).items():
            low, high = limits.molalities[name]
            if m < low or m > high:
                label = "m = " if len(limits.molalities) == 1 else f"m({name}) = "
                return f"The set {_ends_at(np.clip(m, low, high), m, label)} mol/kg."
        return ""

    def _limit_in_composition(self, limits: Range, x: Array) -> str:
        if limits.molalities:
            return self._limit_in_molality(limits, x) or self._nearest_measured(limits, x)
        known = np.array(limits.compositions)
        nearest = np.clip(x, known.min(axis=0), known.max(axis=0))
        i = int(np.abs(x - nearest).argmax())
        if abs(x[i] - nearest[i]) > _SAME_FRACTION:
            return f"The set {_ends_at(nearest[i], x[i], f'x_{self.mixture.names[i]} = ')}."
        for i, j in np.argwhere(known.T @ known == 0):
            if i != j and x[i] * x[j]:
                return f"No mixture with both {self.mixture.names[i]} and {self.mixture.names[j]} was measured."
        return self._nearest_measured(limits, x)

    def _nearest_measured(self, limits: Range, x: Array) -> str:
        known = np.array(limits.compositions)
        closest = known[np.linalg.norm(known - x, axis=1).argmin()]
        nearest = self.mixture.describe(closest)
        return f"This composition is not between the measured ones, of which the nearest is {nearest}."

    def _describe_range(self, limits: Range, outside: States) -> str:
        if limits.by_carbons:
            return f"for this member, {describe(limits.by_carbons[int(outside.z[0])])}"
        return describe_in_full(limits, self.mixture.names)


def _limit_in_T_or_p(limits: Range, state: States) -> str:
    T, p = state.T[0], state.p[0]
    if (nearest_T := np.clip(T, *limits.T_K)) != T:
        return f"The set {_ends_at(nearest_T, T)} K."
    if limits.p_MPa[0] == limits.p_MPa[1]:
        if limits.floor and p < limits.p_MPa[0]:
            lowest = min(limits.between(limits.floor, state.T)[0], col.ATMOSPHERIC[0])
            return f"At {T:.7g} K the set {_ends_at(lowest, p)} MPa."
        return f"The set is valid at {limits.p_MPa[0]:g} MPa alone."
    low, high = pressure_limits(limits, state.T)
    if low[0] > high[0]:
        return f"At {T:.7g} K no pressure is in range."
    return f"At {T:.7g} K the set {_ends_at(np.clip(p, low[0], high[0]), p)} MPa."


def _ends_at(limit: float, asked: float, label: str = "") -> str:
    """`ends at` or `starts at`, and the limit. It is rounded into the range, so that it can be asked for in turn."""
    verb, rounding = ("ends", ROUND_FLOOR) if asked > limit else ("starts", ROUND_CEILING)
    rounded = Context(prec=_DIGITS, rounding=rounding).plus(Decimal(f"{limit:.12g}"))
    return f"{verb} at {label}{float(rounded):g}"


def _has_composition(limits: Range, x: Array) -> bool:
    anywhere = replace(limits, ceiling=(), floor=())
    return bool(anywhere.contains(np.array(limits.T_K[:1]), np.array(limits.p_MPa[:1]), x)[0])
