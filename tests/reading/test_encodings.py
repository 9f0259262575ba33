"""Short tables in each encoding, and with signs that an encoding has lost."""

import pytest
from reading.reading_helpers import points, read, refusal

from sonotherm.errors import InputError
from sonotherm.reading.context import NoTable

SHOWN = ("source", "T_K", "p_MPa", "value")
RUSSIAN = "# source: Опыт 3\nТемпература, °C;Давление, бар;Плотность, кг/м3\n25;10;800,5"


@pytest.mark.parametrize("encoding", ["cp1251", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_cyrillic_needs_no_setting(encoding):
    assert points(RUSSIAN.encode(encoding), SHOWN) == [("Опыт 3", 298.15, 1, 800.5)]


@pytest.mark.parametrize(
    ("header", "encoding"),
    [
        ("T (K);p (kgf/cm²);w (m/s)", "cp1252"),
        ("T/K;Druck [barü];rho (kg/m³)", "cp1252"),
        ("T/K;Überdruck [bar];rho (kg/m3)", "cp1252"),
        ("T/K;Pressão (bar);Célérité du son (m/s)", "cp1252"),
        ("T/K;p×10^-5 (Pa);Densità (kg/m3)", "cp1252"),
        ("Т, K;p, MPa;rho, kg/m3", "cp1251"),
        ("T, K;p, MPa;w, м/с", "cp1251"),
        ("T, K;p, ати;W, m/s", "cp1251"),
    ],
)
def test_a_few_letters_tell_the_two_code_pages_apart(header, encoding):
    text = f"{header}\n300;10;900.5"
    assert points(text.encode(encoding)) == points(text)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (RUSSIAN, "cp866"),
        (RUSSIAN, "koi8-r"),
        ("t (°C);p/10³ kPa;rho (kg/m³)\n25;10;800.5", "cp850"),
        ("T/K;Nadciśnienie [MPa];rho (kg/m3)\n300;10;800.5", "cp1250"),
        ("T/K;p (表压)/MPa;rho (kg/m3)\n300;10;800.5", "gbk"),
        ("温度/K;圧力/MPa;密度/(kg/m3)\n300;10;800.5", "cp932"),
    ],
)
def test_another_code_page_is_refused_until_it_is_named(text, encoding):
    with pytest.raises(InputError, match=r"line \d.*read as cp125[12].*`encoding`") as caught:
        read(text.encode(encoding))
    assert not isinstance(caught.value, NoTable)
    assert points(text.encode(encoding), SHOWN, encoding=encoding) == points(text, SHOWN)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("t/°C;p/MPa;rho (kg/m3)", "25;10;800.5"),
        ("T/K;p/MPa;ρ (kg/m³)", "300;10;800.5"),
        ("T/K;p/MPa;rho/(kg·m⁻³)", "300;10;800.5"),
        ("T/K;p (N/mm²);rho (kg/m3)", "300;10;800.5"),
        ("T/K;p/MPa;c (mm/µs)", "300;10;1.3"),
        ("T/K;p/MPa;u/(m·s⁻¹)", "300;10;1300"),
    ],
)
def test_a_unit_that_one_sign_completes_is_read_with_a_notice(header, row):
    text = f"{header}\n{row}"
    damaged = text.encode("ascii", "replace")
    assert points(damaged) == points(text)
    assert any("line 1: a sign of the unit" in notice for notice in read(damaged).notices)


@pytest.mark.parametrize(
    "text",
    [
        "T/K;p (kg/cm?);rho (kg/m3)\n300;10;800.5",
        "T/K;p/10? kPa;rho (kg/m3)\n300;10;800.5",
        "T/K;p×10?¹/MPa;rho (kg/m3)\n300;10;800.5",
        "T/K;p/MPa;rho×10?³ (kg/m3)\n300;10;0.8005",
        "T/K;p/MPa;w (m/s?)\n300;10;1300",
        "t/°C;p/MPa;rho (kg/m3)\n?5;10;800.5",
        "t = ?10 °C\np/MPa;rho (kg/m3)\n10;800.5",
    ],
)
def test_a_lost_sign_that_could_change_a_value_is_refused(text):
    assert ", line " in refusal(text)


def test_a_lost_sign_in_a_column_that_is_not_needed_does_no_harm():
    assert points("T/K;p/MPa;rho (kg/m3);viscosity×10?³ (Pa s)\n300;10;800.5;1") == [(300, 10, 800.5)]
