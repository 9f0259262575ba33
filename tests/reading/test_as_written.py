"""What a paper's table needs of the source: its digits, its coverage factor and u(x)."""

import io

import openpyxl
import pytest
from reading.reading_helpers import points

DECIMALS = ("decimals", "decimals_T_K", "decimals_p_MPa")


@pytest.mark.parametrize(
    ("text", "decimals"),
    [
        ("T_K,p_MPa,density_kg_m3\n298.150,10.0,665.40\n", (2, 3, 1)),
        ("t/°C;p/bar;rho/(g/cm3)\n25,0;100;0,66540\n", (2, 2, 1)),
        ("T_K\tp/kPa\tw (m/s)\n298.15\t10000\t1,307.50 ± 0.2\n", (2, 2, 3)),
        ("p = 20.00 MPa\nT_K,w (m/s)\n300,1.3075E3\n", (1, 0, 2)),
    ],
)
def test_decimals_are_counted_in_our_units_with_trailing_zeros(text, decimals):
    assert points(text, DECIMALS) == [decimals]


def test_a_spreadsheet_shows_its_trailing_zeros_by_the_format():
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["T_K", "p_MPa", "density_kg_m3"])
    book.active.append([298.15, 10, 665.4])
    book.active["C2"].number_format = "0.000"
    book.save(content)
    assert points(content.getvalue(), DECIMALS) == [(3, 2, 0)]


@pytest.mark.parametrize(
    ("header", "expected"),
    [("u(w)", (1.2, 1, 0)), ("U(w) (k = 3)", (0.4, 3, 0)), ("U(w)", (0.6, 2, 1)), ("U95(w)", (0.6, 2, 0))],
)
def test_the_coverage_factor_is_kept_with_whether_it_was_assumed(header, expected):
    text = f"T_K,p_MPa,w (m/s),{header}\n300,10,1300,1.2\n"
    assert points(text, ("u", "coverage", "coverage_assumed")) == [expected]


@pytest.mark.parametrize(
    "text",
    [
        "x1,u(x1),T_K,p_MPa,density_kg_m3\n0.2500,0.0002,300,10,700\n",
        "x1,T_K,p_MPa,density_kg_m3\n0.2500,300,10,700\nu(T) = 0.01 K, u(x) = 0.0002\n",
        "x1,T_K,p_MPa,density_kg_m3\n0.2500,300,10,700\nU(x1) = 0.0004 (k = 2)\n",
    ],
)
def test_the_uncertainty_of_a_mole_fraction_is_kept(text):
    assert points(text, ("u_x", "decimals_x"), subject="a+b") == [(0.0002, 4)]
