"""Headers and units. The expected values follow from the definitions of the units (NIST SP 811)."""

import pytest
from reading.reading_helpers import CP, CP_MOLAR, RHO, W, points, read, refusal


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *((header, "298.15") for header in ("T/K", "T_K", "t_k", "T [K]", "TEMPERATURE (K)", "Т, К", "T90/K", "T K")),
        *((header, "25") for header in ("t, °C", "t/ºC", "T(degC)", "temp_C", "Температура, °С", "θ/℃", "T (oC)")),
        ("T (°F)", "77"),
        ("Temp. deg F", "77"),
    ],
)
def test_temperature(header, cell):
    assert points(f"{header};p_MPa;{W}\n{cell};1;1300") == [(298.15, 1, 1300)]


@pytest.mark.parametrize(
    ("header", "p_MPa"),
    [
        ("p/MPa", 100),
        ("P (MPA)", 100),
        ("p (bar)", 10),
        ("p/kPa", 0.1),
        ("p, atm", 10.1325),
        ("p, kgf/cm2", 9.80665),
        ("Р, кгс/см²", 9.80665),
        ("p, kg/cm2", 9.80665),
        ("Pressure [psia]", 0.689475729),
        ("Давление, МПа", 100),
        ("p·10⁻⁵, Па", 10),
        ("p/(10^5 Pa)", 10),
        ("p (bar abs)", 10),
        ("p (barg)", 10.101325),
        ("p, bar(g)", 10.101325),
        ("Gauge pressure (MPa)", 100.101325),
        ("p_gauge_MPa", 100.101325),
        ("p (psig)", 0.790800729),
        ("p изб., МПа", 100.101325),
        ("p, ати", 9.907975),
    ],
)
def test_pressure(header, p_MPa):
    assert points(f"T_K;{header};{W}\n300;100;1300") == [(300, p_MPa, 1300)]


@pytest.mark.parametrize(
    ("header", "cell", "column", "value"),
    [
        *(
            (header, "1300", W, 1300)
            for header in (
                "w/(m/s)",
                "W, м/с",
                "c [m s-1]",
                "u/(m·s⁻¹)",
                "U (M/S)",
                "u (m/s)",
                "Sound velocity, m/s",
            )
        ),
        ("c (ft/s)", "4000", W, 1219.2),
        ("SpeedOfSound_m_s", "1300", W, 1300),
        ("rho/(g·cm-3)", "0.8", RHO, 800),
        ("ρ/kg m−3", "800", RHO, 800),
        ("ρ·10⁻³/(kg·m⁻³)", "0.8", RHO, 800),
        ("Плотность, кг/м³", "800", RHO, 800),
        ("d (g/mL)", "0.8", RHO, 800),
        ("Density (lb/ft3)", "50", RHO, 800.923169),
        ("Cp/(J·K-1·mol-1)", "220", CP_MOLAR, 220),
        ("Cp,m / J mol-1 K-1", "220", CP_MOLAR, 220),
        ("cp, kJ/(kg K)", "2.2", CP, 2200),
        ("cp (J/g°C)", "2.2", CP, 2200),
        ("Теплоёмкость, кДж/(кг·К)", "2.2", CP, 2200),
        ("Specific heat, cal/(g K)", "0.5", CP, 2092),
    ],
)
def test_property(header, cell, column, value):
    assert points(f"T_K;p_MPa;{header}\n300;1;{cell}", ("property", "value")) == [(column, value)]


@pytest.mark.parametrize(
    ("header", "cell", "u"),
    [
        ("u(w)", "0.5", 0.5),
        ("u(w)/(m/s)", "0.5", 0.5),
        ("U(w)", "0.5", 0.25),
        ("U(w) (k = 3)", "0.6", 0.2),
        ("u_r(w)", "0.001", 1),
        ("100 u_r(w)", "0.1", 1),
        ("U_r(w), %", "0.1", 0.5),
        ("u(w)/%", "0.1", 1),
        ("u(c), km/s", "0.001", 1),
        ("uncertainty, %", "0.1", 1),
        ("u_r(w)", "0.1%", 1),
        ("±", "0.5", 0.5),
        ("u", "0.5", 0.5),
        (f"u_{W}", "0.5", 0.5),
        (f"U95_{W}", "0.5", 0.25),
    ],
)
def test_uncertainty_column(header, cell, u):
    assert points(f"T_K;p_MPa;w (m/s);{header}\n300;1;1000;{cell}", ("value", "u")) == [(1000, u)]


@pytest.mark.parametrize(
    ("above", "below", "u"),
    [
        ("# uncertainty: 0.1 %", "", 1),
        ("# uncertainty: 0.5 m/s", "", 0.5),
        ("# uncertainty: 0.2 % (k = 2)", "", 1),
        ("", "Standard uncertainties are u(T) = 0.02 K and u(w) = 0.3 m/s.", 0.3),
        ("", "The expanded uncertainty is U_r(w) = 0.002 (k = 2).", 1),
    ],
)
def test_uncertainty_in_words(above, below, u):
    assert points(f"{above}\nT_K,p_MPa,{W}\n300,1,1000\n{below}", ["u"]) == [(u,)]


def test_uncertainty_of_a_temperature_has_no_zero_point():
    text = f"t/°F,u(t)/°F,p/barg,u(p)/bar,{W}\n77,0.9,10,0.5,1300"
    assert points(text, ("u_T_K", "u_p_MPa")) == [(0.5, 0.05)]


def test_uncertainty_within_the_cell():
    assert points(f"T_K,p_MPa,{W}\n300,1,1300.0 ± 0.5\n310,1,1270.25(12)", ("value", "u")) == [
        (1300, 0.5),
        (1270.25, 0.12),
    ]


@pytest.mark.parametrize(
    "other", ["cv, J/(kg K)", "rho calc (kg/m3)", "Δρ (kg/m3)", "t/s", "c (mol/L)", "viscosity/mPa s", "u(η)"]
)
def test_other_quantities_are_named_and_not_read(other):
    reading = read(f"T_K;p_MPa;{other};{RHO}\n300;1;1500;800")
    assert reading.table[["property", "value"]].values.tolist() == [[RHO, 800]]
    assert reading.table["u"].isna().all()
    assert other in reading.notices[0]


def test_a_missing_unit_is_settled_by_the_config():
    text = "T,p,w\n303.15,200,1413.5"
    assert "units: {T: <K or °C>, p: <MPa or bar>, w: <m/s or km/s>}" in refusal(text)
    assert points(text, units={"T": "K", "p": "bar", "3": "m/s"}) == [(303.15, 20, 1413.5)]


def test_the_config_names_columns():
    names = {"Druck": "p (bar)", "Dichte": RHO}
    assert points("T/K,Druck,Dichte\n300,200,800", columns=names) == [(300, 20, 800)]
    assert points("300 20 800\n310 20 790", columns={"1": "T_K", "2": "p_MPa", "3": RHO})[1] == (310, 20, 790)


def test_a_setting_that_matches_no_column_is_refused():
    assert "`P_MPA`" in refusal(f"T_K,p_MPa,{W}\n300,1,1300", units={"P_MPA": "bar"})
