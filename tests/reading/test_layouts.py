"""One small table, arranged in the ways that papers and spreadsheets arrange it."""

import pytest
from reading.reading_helpers import CP, CP_MOLAR, RHO, W, points, read

GRID = [(300, 10, 1350), (300, 20, 1400), (320, 10, 1280), (320, 20, 1335)]

LAYOUTS = {
    "unit row": "T,p,w\nK,MPa,m/s\n300,10,1350\n300,20,1400\n320,10,1280\n320,20,1335",
    "bracketed unit row": "T\tp\tw\n[K]\t[MPa]\t[m/s]\n300\t10\t1350\n300\t20\t1400\n320\t10\t1280\n320\t20\t1335",
    "names over symbols": "Temperature;Pressure;Sound speed\nT/K;p/MPa;w/(m/s)\n300;10;1350\n300;20;1400\n"
    "320;10;1280\n320;20;1335",
    "commas in headers": "T, K,p, MPa,w, m/s\n300,10,1350\n300,20,1400\n320,10,1280\n320,20,1335",
    "repeated header": "T/K,p/MPa,w (m/s)\n300,10,1350\n300,20,1400\n\np/MPa,T/K,w (km/s)\n10,320,1.28\n20,320,1.335",
    "merged cells": "T/K,p/MPa,w (m/s)\n300,10,1350\n,20,1400\n320,10,1280\n,20,1335",
    "isotherm blocks": "p/MPa,w (m/s)\nT = 300 K\n10,1350\n20,1400\nT/K = 320\n10,1280\n20,1335",
    "commented headings": "# p/MPa w/(m/s)\n# T = 300 K\n10 1350\n20 1400\n\n# T = 320 K\n10 1280\n20 1335",
    "headings over headers": "Isobar p = 100 bar\nT/K;w, m/s\n300;1350\n320;1280\nIsobar p = 200 bar\n"
    "T/K;w, m/s\n300;1400\n320;1335",
    "bare headings": "T/K\tw, m/s\n10 MPa\n300\t1350\n320\t1280\n20 MPa\n300\t1400\n320\t1335",
    "russian headings": "Т, К;W, м/с\nр = 10,0 МПа;\n300;1350\n320;1280\nр = 20,0 МПа;\n300;1400\n320;1335",
    "isobar columns": "Sound speed (m/s)\nT/K,10 MPa,20 MPa\n300,1350,1400\n320,1280,1335",
    "property in each header": "p/MPa,w (m/s) at 300 K,w (m/s) at 320 K\n10,1350,1280\n20,1400,1335",
    "corner": "w, m/s\np/MPa \\ T/K;300;320\n10;1350;1280\n20;1400;1335",
    "spanning header": "Table 2. Speed of sound, m/s\np/MPa;T/K;\n;300;320\n10;1350;1280\n20;1400;1335",
    "spanning caption": "p, МПа;W, м/с, при Т, К;\n;300;320\n10;1350;1280\n20;1400;1335",
    "axis above": "Speed of sound, m/s\n;T/K;\np/MPa;300;320\n10;1350;1280\n20;1400;1335",
    "conditions under the header": "p/MPa;w, m/s;w, m/s\n;T = 300 K;T = 320 K\n10;1350;1280\n20;1400;1335",
    "side by side": "T/K,p/MPa,w (m/s),T/K,p/MPa,w (m/s)\n300,10,1350,320,10,1280\n300,20,1400,320,20,1335",
    "side by side with headings": "T = 300 K,,T = 320 K,\np/MPa,w (m/s),p/MPa,w (m/s)\n10,1350,10,1280\n"
    "20,1400,20,1335",
    "pasted from a paper": "Table 1 Speed of sound\nT (K) p (MPa) u (m s−1)\n300 10 1350\n300 20 1400\n"
    "320 10 1280\n320 20 1335\na Measured in 2019 with cell 2.",
    "pasted isotherms": "Speed of sound, m/s\np/MPa T = 300 K T = 320 K\n10 1350 1280\n20 1400 1335",
    "aligned with gaps": "Temperature, K   Pressure, MPa   Sound speed, m/s   Remark\n"
    "-------------------------------------------------------------\n"
    "         300.0            10.0             1350.0   first filling\n"
    "         300.0            20.0             1400.0\n"
    "         310.0            20.0\n"
    "         320.0            10.0             1280.0\n"
    "         320.0            20.0             1335.0   ok",
    "padded with tabs": "T/K\t\tp/MPa\tw (m/s)\n300.000\t10\t\t1350\n300.000\t20\t\t1400\n"
    "320.000\t10\t\t1280\n320.000\t20\t\t1335",
    "spaces over tabs": "T/K p/MPa w/(m/s)\n300\t10\t1350\n300\t20\t1400\n320\t10\t1280\n320\t20\t1335",
    "spaces in thousands": "T/K  p/MPa  w/(m/s)\n300  10  1 350\n300  20  1 400\n320  10  1 280\n320  20  1 335",
    "units in the cells": "T,p,w (m/s)\n300 K,10 MPa,1350\n300 K,20 MPa,1400\n320 K,10 MPa,1280\n320 K,20 MPa,1335",
    "markdown": "| T/K | p/MPa | w (m/s) |\n|---|---:|---|\n| 300 | 10 | 1350 |\n| 300 | 20 | 1400 |\n"
    "| 320 | 10 | 1280 |\n| 320 | 20 | 1335 |",
    "thousands": 'T/K,p/kPa,w (m/s)\n300,"10,000","1,350.0"\n300,"20,000","1,400.0"\n320,"10,000","1,280.0"\n'
    '320,"20,000","1,335.0"',
    "logger": "Device,DSA 5000\nDate,2024-03-01,12:00\nTime,No,T (K),p (MPa),c (m/s),State\n"
    "12:01,1,300,10,1350,ok\n12:02,2,300,20,1400,ok\n12:03,3,320,10,1280,ok\n12:04,4,320,20,1335,ok\n"
    "Mean,,310,15,1341,",
    "long form": "property,T_K,p_MPa,value,unit\nw,300,10,1350,m/s\nviscosity,300,10,thick,\n"
    "Sound speed,300,20,1.4,km/s\nspeed_of_sound_m_s,320,10,1280,\nc,320,20,1335,m/s",
    "two temperature scales": "T/K,t/°C,p/MPa,w (m/s)\n300,26.85,10,1350\n300,26.85,20,1400\n"
    "320,46.85,10,1280\n320,46.85,20,1335",
    "phases": "T/K,p/MPa,w (m/s),phase\n300,10,1350,liquid\n300,20,1400,l\n320,0.01,200,vapor\n"
    "320,10,1280,liquid\n320,20,1335,",
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_layout(name):
    assert sorted(points(LAYOUTS[name])) == GRID
    assert set(read(LAYOUTS[name]).table["property"]) == {W}


@pytest.mark.parametrize("name", LAYOUTS)
def test_every_line_is_read_or_counted_as_skipped(name):
    reading = read(LAYOUTS[name])
    skipped = [line for lines in reading.parts[0].skipped.values() for line in lines]
    assert sorted([*set(reading.table["line"]), *skipped]) == list(range(1, LAYOUTS[name].count("\n") + 2))


def test_a_second_title_changes_the_property():
    text = "p/MPa;300 K;320 K\nDensity, kg/m3\n10;800;790\nSpeed of sound, m/s\n10;1350;1280"
    assert points(text, ("property", "value")) == [(RHO, 800), (RHO, 790), (W, 1350), (W, 1280)]


def test_several_properties_with_gaps():
    text = f"T_K,p_MPa,{RHO},{CP},{CP_MOLAR}\n300,1,800,2200,220\n310,1,–,,225\n320,1,n/a,-,"
    assert points(text, ("line", "property")) == [(2, RHO), (2, CP), (3, CP_MOLAR)]
    assert "data.csv, line 4: skipped: no value." in read(text).notices


def test_density_with_no_pressure_is_atmospheric_with_a_notice():
    reading = read("t, °C;rho, g/cm3\n20;0,8\n30;0,79")
    assert list(reading.table["p_MPa"]) == [0.101325] * 2
    assert "atmospheric" in reading.notices[0]


def test_a_title_or_the_config_gives_the_pressure():
    table = f"T_K,{RHO}\n300,800"
    assert points(f"Density at p = 5 MPa\n{table}") == points(table, pressure_MPa=5) == [(300, 5, 800)]


def test_header_lines_and_their_overrides():
    text = f"# source: A, B\n# origin: Published\n# role: check\nT_K,p_MPa,{W},source\n300,1,1300,\n310,1,1270,C"
    shown = ("source", "origin", "role")
    assert points(text, shown) == [("A, B", "published", "check"), ("C", "published", "check")]
    assert points(text, shown, source="D", role="fit")[0] == ("D", "published", "fit")


def test_files_joined_end_to_end_keep_their_own_header_lines():
    table = f"T_K,p_MPa,{W}\n300,1,1300\n"
    text = f"# source: A\n# role: check\n{table}# source: B\n{table}"
    assert points(text, ("source", "role")) == [("A", "check"), ("B", "fit")]


def test_mole_fractions_from_a_column_a_heading_or_the_config():
    table, shown = f"T_K,p_MPa,{W}\n300,1,1300", ["x_n-heptane"]
    mixture = {"subject": "n-heptane+toluene"}
    assert points(f"x(n-heptane),T_K,p_MPa,{W}\n0.25,300,1,1300", shown, **mixture) == [(0.25,)]
    assert points(f"x_n-heptane = 0.25\n{table}", shown, **mixture) == [(0.25,)]
    assert points(f"x1 = 0.25\n{table}", shown, columns={"x1": "x_n-heptane"}, **mixture) == [(0.25,)]
    assert points(table, shown, mole_fractions={"n-heptane": 0.25}, **mixture) == [(0.25,)]


def test_one_fraction_of_a_ternary_may_be_left_out():
    assert points(f"x_a,x_b,T_K,p_MPa,{W}\n0.2,0.3,300,1,1300", ("x_a", "x_b"), subject="a+b+c") == [(0.2, 0.3)]


def test_a_pressure_in_brackets_is_the_state_but_its_uncertainty_is_not():
    text = f"Density (p = 5 MPa), with u(p) = 5 kPa\nT_K,u(T)/mK,{RHO}\n300,5,800"
    assert points(text, ("p_MPa", "u_p_MPa", "u_T_K")) == [(5, 0.005, 0.005)]
