"""Files that could be read into plausible wrong numbers, and must be refused instead."""

import pytest
from reading.reading_helpers import CP, RHO, W, points, refusal

from sonotherm.reading import limits

HEAD = f"T_K,p_MPa,{W}\n"

# The text, the line that the message names, and words of its cause or remedy.
CASES = {
    "decimal commas between commas": (f"{HEAD}303,15,0,1,1307,5", 2, "decimal points"),
    "bare thousands between commas": (f"{HEAD}303.15,20,1,413.5", 2, "4 cells"),
    "row with another separator": (f"{HEAD}300,1,1300\n310;1;1270\n320,1,1240", 3, "not a number"),
    "gap between single spaces": ("T/K p/MPa rho/(kg/m3) w/(m/s)\n300 1 800 1300\n310 1 1270", 3, "dash"),
    "ambiguous comma": ("T/K\tp/bar\tw (m/s)\n300\t1,200\t1800", 2, "decimal:"),
    "ambiguous point": ("T/K;p/bar;w (m/s)\n300;1.200;1800", 2, "1.2 or 1200"),
    "thousands beside decimal commas": (
        "T/K;p/bar;w (m/s)\n300;800;1607,5\n300;1,400;1800,5",
        3,
        "1.4 or 1400",
    ),
    "word for a value": (f"T_K,{RHO}\n300,inf\n310,790", 2, "not a number"),
    "one value for two columns": (f"T_K,p_MPa,{RHO},{W}\n300,1,800,1300\n310,1,1270", 3, "dash"),
    "date for a number": ("T/K;p/MPa;w (m/s)\n300;02.май;1300", 2, "not a number"),
    "lone missing pressure": (f"{HEAD}300,1,1300\n300,,1340\n300,20,1380", 3, "missing"),
    "sound with no pressure": (f"T_K,{W}\n300,1300", 1, "pressure_MPa:"),
    "no temperature": (f"p_MPa,{W}\n1,1300", 1, "temperature_K:"),
    "pressure in a footnote": (f"T_K,{RHO}\n300,800\nAll values at 20 MPa.", 1, "not atmospheric"),
    "perhaps saturated": (f"Air-saturated liquid\nT_K,{RHO}\n400,700", 2, "not atmospheric"),
    "pressure in another language": (f"T_K,Basınç/bar,{RHO}\n300,200,800", 1, "Basınç"),
    "unnamed pressure": (f"T_K,set,{RHO}\n300,1,800\n300,200,815", 3, "changes with `set`"),
    "pressure nowhere": (f"T_K,{RHO}\n300,800\n300,815", 1, "one isobar"),
    "number as a heading": (f"T_K,{RHO}\n200\n300,800\n310,790", 2, "stands alone"),
    "headings below their rows": (
        f"T_K,{RHO}\n300,800\np = 10 MPa\n300,810\np = 20 MPa",
        1,
        "not atmospheric",
    ),
    "mistyped heading": (f"T_K,{W}\np = 10 MPa\n300,1350\np = 2O MPa\n300,1400", 4, "no unit"),
    "unknown heading": (f"T_K,{W}\np = 10 MPa\n300,1350\nSeries 2\n300,1400", 4, "unclear"),
    "heading beside data": (
        "T = 300 K,,T = 320 K,\np/MPa,w (m/s),p/MPa,w (m/s)\n10,1350,10,1280\n20,1400,T = 340 K,\n30,1450,10,1210",
        4,
        "not a number",
    ),
    "isotherms with no unit": ("w, m/s\np/MPa;30;50\n10;1350;1280", 2, "<K or °C>"),
    "isotherms of nothing": ("p/MPa;300 K;320 K\n10;1350;1280", 1, "values:"),
    "isotherms of something else": (
        "p/MPa;300 K;320 K\ncp, J/(kg K)\n10;2200;2280\ncv, J/(kg K)\n10;1800;1880",
        1,
        "values:",
    ),
    "second table of something else": (
        f"{HEAD}300,1,1300\nT_K,p_MPa,cv_J_kgK\n300,1,1800",
        3,
        "none of the columns",
    ),
    "second table in another language": (
        f"{HEAD}300,1,1300\nZeit,Weg,Kraft\n300,1,1800",
        3,
        "none of the columns",
    ),
    "two liquids in columns": ("T/K,rho A (kg/m3),rho B (kg/m3)\n300,800,700", 1, "separate files"),
    "two liquids in rows": (f"liquid,T_K,{RHO}\nA,300,800\nB,310,700", 3, "several liquids"),
    "two samples in rows": (f"cell,T_K,p_MPa,{RHO}\nA,300,1,800\nB,300,1,860", 3, "tell samples apart"),
    "cv under a general name": ("Isochoric heat capacity\nT/K,p/MPa,C (J/kg/K)\n300,1,1800", 2, "is cv"),
    "two units in a column": ("T_K,p,w (m/s)\n300,1 bar,1300\n300,20 MPa,1400", 3, "one unit"),
    "pressure difference": (f"T_K,p-p0 (bar),{W}\n300,1,1300", 1, "no pressure"),
    "two temperatures": (f"T1 (K),T2 (K),p_MPa,{W}\n300,295,1,1300", 2, "differ"),
    "unit row against the header": (f"{HEAD}°C,MPa,m/s\n30,1,1300", 2, "contradicts"),
    "unknown unit": (f"T_K,p (furlong),{W}\n300,1,1300", 1, "furlong"),
    "gauge in a footnote": (f"{HEAD}300,1,1300\nPressures are gauge.", 3, "MPa gauge"),
    "zero pressure": (f"{HEAD}300,0,1300", 2, "gauge"),
    "pascals marked MPa": (f"{HEAD}300,101325,1300\n300,2e7,1400", 2, "probably in Pa"),
    "km/s marked m/s": (f"{HEAD}300,1,1.3", 2, "probably in km/s"),
    "kJ marked J": (f"T_K,{CP}\n300,2.2", 2, "probably in kJ/(kg K)"),
    "warm Celsius marked kelvin": (f"{HEAD}20,1,1300\n80,1,1100", 2, "degrees Celsius"),
    "kelvins marked Celsius": (f"t/°C,p_MPa,{W}\n293.15,1,1300\n303.15,1,1270", 2, "probably in K"),
    "logger's code for no reading": (f"{HEAD}300,1,1300\n310,1,-999\n320,1,1240", 3, "remove the row"),
    "per cent as a fraction": ("T_K,p_MPa,w (m/s),u_r(w)\n300,1,1300,0.8", 2, "needs `%`"),
    "unclear uncertainty": (f"# uncertainty: 0.1 to 0.3 %\n{HEAD}300,1,1300", 1, "not clear"),
    "mistyped role": (f"# role: chek\n{HEAD}300,1,1300", 1, "fit, check"),
    "fractions short of one": (f"x_a,x_b,{HEAD}0.5,0.4,300,1,1300", 2, "sum to 0.9"),
    "fractions in per cent": (f"x_water,{HEAD}25,300,1,1300", 2, "from 0 to 1"),
    "unnamed fraction": (f"x1,{HEAD}0.2,300,1,1300\n0.4,300,1,1320", 1, "not a mixture's"),
    "mass fraction": (f"mass fraction of water,{HEAD}0.2,300,1,1300\n0.4,300,1,1320", 1, "not a mixture's"),
    "molality": (f"m/(mol/kg),{HEAD}0.2,300,1,1300\n0.4,300,1,1320", 1, "not a mixture's"),
    "no header": ("300,1,1300\n310,1,1270", 1, "no header"),
    "table that runs across": ("T/K,293,303,313\nrho (kg/m3),800,790,780", 2, "Transpose"),
}


@pytest.mark.parametrize("name", CASES)
def test_refusal_gives_the_line_and_the_cause(name):
    text, line, words = CASES[name]
    message = refusal(text)
    assert message.startswith(f"data.csv, line {line}: ")
    assert words in message


def test_the_config_settles_the_decimal_mark():
    text = CASES["ambiguous comma"][0]
    assert [points(text, decimal=mark)[0][1] for mark in ",."] == [0.12, 120]


def test_a_cryogenic_liquid_is_read():
    assert points(f"{HEAD}70,1,930\n90,1,720") == [(70, 1, 930), (90, 1, 720)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("\n" * (limits.ROWS + 1), "5,000,000 lines"),
        (HEAD + "1," * (limits.COLUMNS + 1), "1,000 columns"),
        (HEAD + "x" * (limits.LINE_CHARACTERS + 1), "100,000 characters"),
    ],
    ids=["lines", "columns", "characters"],
)
def test_limits(text, words):
    assert words in refusal(text)
