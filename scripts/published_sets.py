"""Write the papers' own coefficients as the `@published` sets of the package."""

import numpy as np
import paper_tables
from example_data import ALKENES

from sonotherm.files import write_atomically
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.columns import CP, DENSITY, SOUND
from sonotherm.models.model import Model
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range
from sonotherm.registry import layout, yaml_file

PAPERS = paper_tables.load()
ISOBAR = (0.1, 0.1)


def published(subject, name, model, limits, source, properties, *notes, others=()):
    sources = [{"source": source, "origin": "published", "property": column} for column in properties]
    provenance = Provenance([*sources, *others], notes=list(notes))
    return CoefficientSet(subject, name, model, limits, None, provenance)


def alkenes():
    paper = PAPERS["1-alkenes"]
    cite, rows = paper["citation"], paper["table_2"]
    scales = {N: {"T_ref": row["Tc"], "T_scale": -1.0} for N, row in rows.items()}
    ranges = {int(N): Range(tuple(row["T"]), (0.1, 100.0)) for N, row in rows.items()}
    for N, row in rows.items():
        name, on_isobar = ALKENES[int(N)], Range(tuple(row["T"]), ISOBAR)
        note = f"Eq. 2 with table 2. The authors give {row['rms_pct']} % rms."
        yield published(name, "isobar", Model("isobar", {"a": row["a"]}, scales[N]), on_isobar, cite, [DENSITY], note)
        if own := paper["table_3"].get(N):
            constants = scales[N] | {"T_c": row["Tc"], "variable": "Tc/T", "p0": 0.1}
            model = Model("tait", {"a": row["a"], "C": own["C"], "b": own["b"]}, constants)
            error = "0.05-0.5" if int(N) <= 10 else "0.2-0.7"
            note = f"Eqs. 7 and 8 with tables 2 and 3. The authors put the error at 100 MPa at {error} %."
            yield published(name, "tait", model, ranges[int(N)], cite, [DENSITY], note)
    *b, b_N = paper["eq_9"]
    model = Model(
        "series_tait",
        {"C": paper["C"], "b": b, "b_N": b_N} | {f"a_{N}": row["a"] for N, row in rows.items()},
        {"T_c_of_N": paper["eq_4"], "p0": 0.1, "variable": "Tc/T", "members": scales},
    )
    yield published(
        "1-alkenes",
        "tait",
        model,
        Range((303.15, 433.15), (0.1, 100.0), by_carbons=ranges),
        cite,
        [DENSITY],
        "Eqs. 2, 4, 7 and 9 with table 2. The authors find 0.3 % on average against measured densities.",
        "b_N is as printed, rounded to one digit.",
    )


def pentadecane():
    paper, span = PAPERS["n-pentadecane"], (303.15, 433.15)
    scales = {"T_ref": 0.0, "T_scale": 1000.0, "p_ref": 0.0, "p_scale": 100.0}
    yield published(
        "n-pentadecane",
        "sound",
        Model("sound_polynomial", {"a": np.transpose(paper["table_1"])}, scales),
        Range(span, (0.1, 140.0), ceiling=((303.15, 40.0), (323.15, 140.0), (433.15, 140.0))),
        paper["citation"],
        [SOUND],
        "Eq. 1 with table 1. The authors give 0.1 % to 50 MPa, and 0.2 % above.",
    )
    cp = [float(f"{1000 * value:.9g}") for value in paper["eq_3"]]
    yield published(
        "n-pentadecane",
        "isobar",
        Model("isobar", {"a": paper["eq_2"], "c": cp}, {"T_ref": 0.0, "T_scale": 1.0}),
        Range(span, ISOBAR),
        paper["citation"],
        [DENSITY, CP],
        "Eqs. 2 and 3. The authors give 0.1 % for density, and 0.5 % for cp.",
    )


def alkylbenzenes():
    paper = PAPERS["alkylbenzenes"]
    for number, row in enumerate(paper["table_2"], 1):
        constants = {"T_ref": 273.15, "T_scale": 1.0, "rho_273": round(1000 * paper["table_1"][0][number], 6)}
        model = Model("isobar", {"a": [float(f"{1000 * value:.9g}") for value in row]}, constants)
        note = "Eq. 2 with table 2, as printed. The authors give 0.07 % as its largest deviation."
        limits = Range((273.15, 473.15), ISOBAR)
        yield published(f"alkylbenzene-fraction-{number}", "isobar", model, limits, paper["citation"], [DENSITY], note)


def hexadecane():
    from chemicals import volume

    paper, row = PAPERS["n-hexadecane"], volume.rho_data_VDI_PPDS_2.loc["544-76-3"]
    t = np.linspace(-1, 1, 27)
    density = [volume.volume_VDI_PPDS(368.15 + 65 * x, *row[["Tc", "rhoc", "A", "B", "C", "D"]]) for x in t]
    a = [float(f"{value:.7g}") for value in np.polynomial.polynomial.polyfit(t, density, 3)]
    constants = {"T_ref": 368.15, "T_scale": 65.0, "T_c": paper["Tc"], "variable": "Tc/T", "p0": 0.1}
    yield published(
        "n-hexadecane",
        "tait",
        Model("tait", {"a": a, "C": paper["C"], "b": paper["b"]}, constants),
        Range((303.15, 433.15), (0.1, 140.0)),
        paper["citation"],
        [DENSITY],
        "Eqs. 4 and 5, with B read as a quadratic in Tc/T. The authors give 0.1 % on average.",
        "The paper prints no rho0. This one is a cubic through the VDI PPDS correlation in `chemicals`.",
        others=[
            {
                "source": "chemicals, VDI PPDS saturated liquid density",
                "origin": "published",
                "property": DENSITY,
            }
        ],
    )


def all_sets():
    return [one for paper in (alkenes, pentadecane, alkylbenzenes, hexadecane) for one in paper()]


if __name__ == "__main__":
    for one in all_sets():
        write_atomically(layout.PUBLISHED / one.subject / f"{one.name}.yaml", yaml_file.seal(one, "published")[1])
