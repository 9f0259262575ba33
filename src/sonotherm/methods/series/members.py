"""What is known of each member, and what follows for those of which less is known."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from sonotherm.config.schema import SeriesSettings, SubjectSettings
from sonotherm.errors import InputError, NotEnoughData
from sonotherm.methods.plan.reference_isobar import commonest_isobar
from sonotherm.methods.plan.series import CARBONS
from sonotherm.methods.tait.form import DEFAULT_CRITICAL_K
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.isobars import on_isobar
from sonotherm.models.coverage.region import restricted
from sonotherm.models.tolerances import LEAST_OVERLAP_K
from sonotherm.reading.preparation.roles import offered_rows
from sonotherm.substance import CRITICAL, MOLAR_MASS, Substance

# How far, in g/mol, a member may lie from the line through the others.
_MASS_TOLERANCE = 0.5
_MASS_OF_CH2 = 14.02658


@dataclass(frozen=True, eq=False)
class Member:
    """`sets` are those fitted to the member's own `rows`."""

    name: str
    carbons: int
    substance: Substance
    sets: Mapping[str, CoefficientSet]
    rows: pd.DataFrame = field(default_factory=pd.DataFrame)

    def on_isobar(self, column: str) -> CoefficientSet | None:
        """Its `isobar` set, if that shows how the column varies with T."""
        isobar = self.sets.get("isobar")
        if isobar and column in isobar.columns and np.ptp(isobar.range.of(column).T_K) >= LEAST_OVERLAP_K:
            return isobar
        return None

    @property
    def compression(self) -> CoefficientSet | None:
        """The best account of its measured density under pressure: what its `tait` is built on, or else `tait`."""
        tait = self.sets.get("tait")
        if not tait or tait.is_predicted:
            return None
        return next((self.sets[name] for name in ("joint", "surface") if name in tait.parents), tait)

    def rho0(self, p0: float) -> CoefficientSet | None:
        """The set whose `a` is its density at p0: `isobar`, or `tait` if only that covers all its compression."""
        isobar = self.on_isobar(col.DENSITY)
        compression = self.compression
        if not compression:
            return isobar
        low, high = isobar.range.of(col.DENSITY).T_K if isobar else (np.inf, 0)
        is_covered = low <= compression.range.T_K[0] and compression.range.T_K[1] <= high
        tait = self.sets["tait"]
        return tait if not is_covered and on_isobar(tait.model.constants["p0"], p0) else isobar

    def compression_from(self, p0: float) -> CoefficientSet | None:
        """`compression`, at the temperatures where the density at p0 is known too."""
        compression = self.compression
        rho0 = self.rho0(p0)
        if not (compression and rho0):
            return None
        limits = compression.range
        known = rho0.range.of(col.DENSITY).T_K
        low, high = max(limits.T_K[0], known[0]), min(limits.T_K[1], known[1])
        if (low, high) == limits.T_K:
            return compression
        if high - low < LEAST_OVERLAP_K:
            return None
        return replace(compression, range=replace(restricted(limits, (low, high), limits.p_MPa), floor=limits.floor))


def substance_at(members: list[Member], carbons: int) -> Substance:
    """The member with so many carbon atoms; or a liquid of which nothing is known, if the config names none."""
    unknown = Substance("", SubjectSettings())
    return next((member.substance for member in members if member.carbons == carbons), unknown)


def pooled_rows(members: list[Member]) -> pd.DataFrame:
    """The offered rows of all the members in one table, each with its carbon number."""
    tables = [offered_rows(member.rows).assign(**{CARBONS: member.carbons}) for member in members if len(member.rows)]
    return pd.concat(tables, ignore_index=True) if tables else pd.DataFrame(columns=["role", "property", CARBONS])


def on_common_isobar(members: list[Member]) -> tuple[float, list[Member], list[str]]:
    """The series' reference pressure, the members that share it, and notices about the others."""

    def pressure(member: Member) -> float:
        return member.sets["isobar"].range.p_MPa[0]

    known = [member for member in members if member.on_isobar(col.DENSITY) or member.on_isobar(col.CP)]
    p0 = commonest_isobar(list(map(pressure, known)))
    apart = [member for member in known if not on_isobar(pressure(member), p0)]
    notices = [
        f"{m.name} is left out: its reference isobar is at {pressure(m):g} MPa, and the others' at {p0:g} MPa."
        for m in apart
    ]
    members = [member for member in members if member not in apart]
    notices += [
        f"The data of {m.name} under pressure are not used: its density at {p0:g} MPa is not known there."
        for m in members
        if m.compression and not m.compression_from(p0)
    ]
    return p0, members, notices


def critical_polynomial(settings: SeriesSettings, members: list[Member]) -> list[float]:
    """Tc as a polynomial in N^(-1/2). It only scales T in B, so a constant serves where it is unknown."""
    if settings.critical_temperature:
        return list(settings.critical_temperature)
    known = {m.carbons: Tc for m in members if (Tc := m.substance.get(CRITICAL))}
    if len(known) < 2:
        return [DEFAULT_CRITICAL_K]
    degree = 1 if len(known) < 5 else 2
    fitted = np.polynomial.polynomial.polyfit(np.array(list(known)) ** -0.5, list(known.values()), degree)
    return [float(f"{value:.8g}") for value in fitted]


def mass_line(members: list[Member]) -> list[float]:
    """The constants of the molar mass M[0] + M[1] N, in g/mol, from the members whose molar mass is known."""
    known = [(m, mass) for m in members if (mass := m.substance.get(MOLAR_MASS))]
    if not known:
        raise NotEnoughData(
            "No equation for the series: it needs the molar mass of one member. "
            + members[0].substance.request(MOLAR_MASS)
        )
    if len(known) == 1:
        [(member, mass)] = known
        return [float(f"{mass - _MASS_OF_CH2 * member.carbons:.8g}"), _MASS_OF_CH2]
    carbons, masses = np.array([(member.carbons, mass) for member, mass in known]).T
    line = np.polynomial.polynomial.polyfit(carbons, masses, 1)
    gaps = np.abs(masses - line[0] - line[1] * carbons)
    if gaps.max() > _MASS_TOLERANCE:
        odd, mass = known[int(gaps.argmax())]
        raise InputError(
            f"config/config.yaml: the molar masses do not rise evenly with N. {odd.name}, {mass:.5g} g/mol at "
            f"N = {odd.carbons}, deviates most. Check the carbon numbers under `members`."
        )
    return [float(f"{value:.8g}") for value in line]


def jackknife(estimates: list[np.ndarray]) -> np.ndarray:
    """The covariance factor that estimates with one member left out each imply."""
    spread = np.array(estimates) - np.mean(estimates, axis=0)
    return spread * np.sqrt((len(estimates) - 1) / len(estimates))
