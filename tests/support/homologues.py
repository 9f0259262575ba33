"""The two series of ../shared/homologues, read in place, and the trial with one member withheld."""

from functools import cache

import numpy as np
import yaml

from sonotherm.config.schema import SubjectSettings
from sonotherm.methods.gibbs.fit import fit_gibbs_function
from sonotherm.methods.series.axis import SeriesAxis
from sonotherm.methods.series.members import Member, pooled_rows
from sonotherm.methods.shared.subject import Subject
from sonotherm.reading.folder import read_folder
from sonotherm.substance import Substance
from support.reference import RHO, SHARED, W, shared
from support.subjects import subject_of


@cache
def members(series, anonymous=False):
    """If `anonymous`, no compound is known: there is no critical temperature, and one molar mass."""
    declared = yaml.safe_load(shared("homologues/config.yaml").read_text("utf-8"))["series"][series]["members"]
    found = []
    for name, carbons in declared.items():
        folders = [SHARED / parent / name for parent in ("homologues", "literature")]
        table = read_folder(next(folder for folder in folders if folder.is_dir()), {}).table
        settings = SubjectSettings()
        if anonymous:
            mass = None if found else Substance(name, settings).get("molar_mass_g_mol")
            name, settings = f"sample-{carbons}", SubjectSettings(molar_mass_g_mol=mass)
        subject, _ = subject_of(name, table, settings)
        found.append(Member(name, carbons, subject.substance, {}, subject.rows))
    return found


def joint_without(series, carbons, anonymous=False):
    given = [
        Member(member.name, carbons, member.substance, {}) if member.carbons == carbons else member
        for member in members(series, anonymous)
    ]
    return fit_gibbs_function(SeriesAxis.of(Subject(series, pooled_rows(given), SubjectSettings()), given)).sets[
        "joint"
    ]


def inner_members_under_pressure(series):
    return [member.carbons for member in members(series)[1:-1] if member.rows["p_MPa"].max() > 5]


def trial(series, carbons, anonymous=False):
    """For density and sound speed: how many values are in range and within U95, and the miss and U95 in %."""
    joint = joint_without(series, carbons, anonymous)
    rows = next(member.rows for member in members(series, anonymous) if member.carbons == carbons)
    figures = {"N": carbons}
    for column, label in ((RHO, "density"), (W, "sound")):
        own = rows[(rows["property"] == column) & (rows["role"] == "fit")]
        T, p = own["T_K"].to_numpy(float), own["p_MPa"].to_numpy(float)
        inside = joint.range.of(column).contains(T, p, np.full(len(T), carbons)) & (column in joint.columns)
        figures |= {f"{label} values": len(own), f"{label} in range": inside.sum()}
        if inside.any():
            own = own[inside]
            found = joint.properties(T[inside], p[inside], carbons=carbons, uncertainty=True, columns=[column])
            gap, U95 = np.abs(found[column].to_numpy() - own["value"]), found[f"U95_{column}"].to_numpy()
            figures |= {f"{label} miss": 100 * (gap / own["value"]).median()}
            figures |= {f"{label} mean miss": 100 * (gap / own["value"]).mean()}
            figures |= {f"{label} U95": 100 * np.median(U95 / own["value"])}
            figures |= {f"{label} within": (gap <= np.hypot(U95, 1.96 * own["u"])).sum()}
    return figures
