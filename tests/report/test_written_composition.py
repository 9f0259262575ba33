"""Tables give a composition as its file wrote it. All numbers here are made up."""

from types import SimpleNamespace

import pandas as pd
import pytest
from reading.reading_helpers import RHO, read
from support.lab import QuickLab

from sonotherm.config.schema import SubjectSettings
from sonotherm.names import components_of
from sonotherm.output.report.written_composition import composition_note, written_composition
from sonotherm.reading.preparation.composition import with_fractions
from sonotherm.reading.table import as_piece, assembled
from sonotherm.substance import Substance

MASSES = {"water": 18.015, "glycine": 75.067, "urea": 60.056, "sodium-deoxycholate": 414.55}
BINARY, TERNARY = "water+glycine", "water+urea+glycine"
SOLUTION = SimpleNamespace(
    solvent="water",
    model=SimpleNamespace(constants={"components": [{"name": n, "M": MASSES[n]} for n in components_of(BINARY)]}),
)


def columns_of(subject, *files, coefficient_set=None):
    """Each file is a header of shares, and their cells in each row."""
    pieces = []
    for number, (header, *cells) in enumerate(files):
        text = f"{header},T_K,p_MPa,{RHO}\n" + "".join(f"{row},298.15,0.1,{1000 + i}\n" for i, row in enumerate(cells))
        pieces.append(as_piece(read(text, subject).table) | {"file": f"{number}.csv"})
    substances = [Substance(n, SubjectSettings(molar_mass_g_mol=MASSES[n])) for n in components_of(subject)]
    rows, _ = with_fractions(subject, assembled(pieces), substances)
    return written_composition(rows, subject, coefficient_set)


def printed(columns):
    return {column.heading: [cell.text for cell in column.cells] for column in columns}


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        (["m_glycine", "0.03587", "0.10000"], {"m(glycine) / (mol/kg)": ["0.03587", "0.10000"]}),
        (["glycine (mmol/kg)", "35.87"], {"m(glycine) / (mol/kg)": ["0.03587"]}),
        (["glycine (wt %)", "2.50"], {"w(glycine)": ["0.0250"]}),
        (["x_glycine", "0.000650"], {"x2": ["0.000650"]}),
        (["x_water,x_glycine", "0.9900,0.0100"], {"x1": ["0.9900"]}),
        (["x_water,x_glycine", "0.9993542092,0.0006457908"], {"x2": ["0.0006458"]}),
    ],
)
def test_a_share_keeps_its_basis_and_its_digits(file, expected):
    assert printed(columns_of(BINARY, file)) == expected


def test_a_molality_says_per_kilogram_of_what():
    plain = ["m_urea,m_glycine", "1.0,0.25"]
    mixed = ["Solvent: w_urea,m_glycine", "0.050,0.250"]
    columns = columns_of(TERNARY, plain, mixed)
    assert printed(columns) == {
        "m(urea) / (mol/kg)": ["1.0", ""],
        "m(glycine) / (mol/kg)": ["0.25", ""],
        "w(urea)": ["", "0.050"],
        "m′(glycine) / (mol/kg)": ["", "0.250"],
    }
    note = composition_note(columns)
    assert "m(glycine) is the molality of glycine, per kilogram of water. " in note
    assert "m′(glycine) is the molality of glycine, per kilogram of water + urea. " in note
    assert "w(urea) is the mass fraction of urea in the solvent, water + urea. " in note
    assert columns[0].heading.latex == r"$m$(urea)/($\mathrm{mol}{\cdot}\mathrm{kg}^{-1}$)"


def test_a_long_name_is_in_the_note_and_not_in_the_heading():
    columns = columns_of("water+sodium-deoxycholate", ["m_sodium-deoxycholate", "0.010"])
    assert printed(columns) == {"m2 / (mol/kg)": ["0.010"]}
    assert composition_note(columns) == "m2 is the molality of sodium-deoxycholate, per kilogram of water. "


def test_calculated_mole_fractions_of_a_solution_become_molalities_again():
    x = [m / (m + 1000 / MASSES["water"]) for m in (0.03587, 0.5)]
    file = ["x_water,x_glycine", *(f"{1 - one:.10f},{one:.10f}" for one in x)]
    assert printed(columns_of(BINARY, file, coefficient_set=SOLUTION)) == {
        "m(glycine) / (mol/kg)": ["0.03587", "0.50000"]
    }


def test_the_rows_of_a_ternary_can_be_told_apart():
    rows = ["0.9899991234,0.0099999999,0.0000008767", "0.9899981234,0.0099999999,0.0000018767"]
    shown = printed(columns_of(TERNARY, ["x_water,x_urea,x_glycine", *rows]))
    assert list(shown) == ["x1", "x2", "x3"]
    assert [float(text) for text in shown["x3"]] == pytest.approx([8.767e-7, 1.8767e-6], rel=1e-3)


def test_the_page_and_the_paper_print_the_molalities(tmp_path):
    lab = QuickLab(tmp_path)
    molalities = ["0.00000", "0.03587", "0.10120", "0.20330", "0.30410", "0.40550"]
    rows = [(m, T, 0.1, round(997 + 31 * float(m) - 0.3 * (T - 298), 3)) for T in (288, 298, 308) for m in molalities]
    lab.write(f"{BINARY}/meter.csv", pd.DataFrame(rows, columns=["m_glycine", "T_K", "p_MPa", RHO]))
    exclusion = {"file": "meter.csv", "line": 3, "reason": "a bubble"}
    lab.configure(subjects={BINARY: {"this_work": ["meter*"], "exclude": [exclusion]}})
    lab.run()
    lab.call("report", "--tables", "latex")
    deviations = pd.read_parquet(tmp_path / "data/processed" / BINARY / "deviations.parquet")
    assert set(deviations["written_m_glycine"]) == set(map(float, molalities))
    reports = tmp_path / "reports" / BINARY
    documents = "".join(path.read_text("utf-8") for path in reports.rglob("*.tex"))
    table = documents.partition("Measured density")[2].partition(r"\end{longtable}")[0]
    assert all(m in table for m in molalities) and "0.99935" not in table
    assert "per kilogram of water" in table
    page = (reports / "index.html").read_text("utf-8")
    assert "m(glycine) = 0.10120 mol" in page
    assert ">0.03587<" in page.partition("Excluded, repeated or superseded")[2]
