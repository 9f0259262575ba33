"""What users download and export. The values are made for the test; the forms are those of the originals."""

import itertools
import json

import numpy as np
import pytest
from reading.reading_helpers import CP, CP_MOLAR, RHO, W, points, read, refusal

from sonotherm.config.schema import SubjectSettings
from sonotherm.reading.preparation.composition import with_fractions
from sonotherm.reading.preparation.raw_file import read_raw_file
from sonotherm.substance import Substance

# What one of each unit is in ours, from its definition (NIST SP 811). Hexane has 86.175 g/mol.
POUND, FOOT, BTU, MOLAR_MASS = 0.45359237, 0.3048, 1055.056, 86.175
TEMPERATURES = {"K": 300, "C": 26.85, "F": 80.33, "R": 540}
PRESSURES = {"MPa": 1, "bar": 0.1, "atm": 0.101325, "torr": 0.101325 / 760, "psia": 6.894757e-3}
DENSITIES = {
    ("mol/l", "l/mol"): MOLAR_MASS,
    ("mol/m3", "m3/mol"): MOLAR_MASS / 1000,
    ("g/ml", "ml/g"): 1000,
    ("kg/m3", "m3/kg"): 1,
    ("lb-mole/ft3", "ft3/lb-mole"): MOLAR_MASS * POUND / FOOT**3,
    ("lbm/ft3", "ft3/lbm"): POUND / FOOT**3,
}
HEAT_CAPACITIES = {
    "J/mol*K": (CP_MOLAR, 1),
    "J/g*K": (CP, 1000),
    "cal/mol*K": (CP_MOLAR, 4.184),
    "Btu/lb-mole*R": (CP_MOLAR, BTU * 1.8 / POUND / 1000),
    "cal/g*K": (CP, 4184),
    "Btu/lbm*R": (CP, BTU * 1.8 / POUND),
}
SPEEDS = {"m/s": 1, "ft/s": FOOT, "mph": 0.44704}
ALL_UNITS = list(
    zip(*(itertools.cycle(u) for u in (TEMPERATURES, PRESSURES, SPEEDS)), DENSITIES, HEAT_CAPACITIES, strict=False)
)


def webbook(units, saturation):
    T, p, speed, (density, volume), heat = units
    kind, per_cp = HEAT_CAPACITIES[heat]

    def phase(mark, kg_m3, w):
        rho, cp = kg_m3 / DENSITIES[density, volume], (2280 if kind == CP else 196.5) / per_cp
        columns = {
            ("Density", density): rho,
            ("Volume", volume): 1 / rho,
            ("Internal Energy", "kJ/mol"): -8.1,
            ("Entropy", heat): -0.3 * cp,
            ("Cv", heat): 0.8 * cp,
            ("Cp", heat): cp,
            ("Sound Spd.", speed): w / SPEEDS[speed],
            ("Joule-Thomson", f"{T}/{p}"): -0.4,
            ("Viscosity", "uPa*s"): 290,
            ("Therm. Cond.", "W/m*K"): "undefined",
        }
        return {f"{name} ({mark}{unit})": value for (name, unit), value in columns.items()}

    state = {f"Temperature ({T})": TEMPERATURES[T], f"Pressure ({p})": 0.02 / PRESSURES[p]}
    if saturation:
        rows = [state | phase("l, ", 653, 1069) | {"Surf. Tension (l, N/m)": 0.018} | phase("v, ", 0.77, 173)]
    else:
        rows = [state | phase("", 0.77, 173) | {"Phase": "vapor"}, state | phase("", 653, 1069) | {"Phase": "liquid"}]
    return "\n".join("\t".join(map(str, cells)) for cells in (rows[0], *(row.values() for row in rows)))


@pytest.mark.parametrize("saturation", [False, True])
@pytest.mark.parametrize("units", ALL_UNITS, ids=lambda units: units[3][0])
def test_webbook(units, saturation, tmp_path):
    (path := tmp_path / "fluid.cgi").write_text(webbook(units, saturation))
    table, kind = read_raw_file(path, "n-hexane").table, HEAT_CAPACITIES[units[4]][0]
    table = table.sort_values("property", key=lambda names: names.astype(str))
    assert table["property"].tolist() == [kind, RHO, W]
    expected = [(300, 0.02, value) for value in (2280 if kind == CP else 196.5, 653, 1069)]
    np.testing.assert_allclose(table[["T_K", "p_MPa", "value"]], expected, rtol=1e-5)


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Vm/(cm3·mol-1)", "125 ± 0.25"),
        ("Molar volume, m3/mol", "0.000125 ± 0.00000025"),
        ("10^6 V/(m3/mol)", "125 ± 0.25"),
        ("Molar density (kmol/m3)", "8 ± 0.016"),
        ("ρ/(mol·dm-3)", "8 ± 0.016"),
        ("v/(cm3/g)", "1.25 ± 0.0025"),
    ],
)
def test_other_forms_of_the_density(header, cell):
    substance = Substance("oil", SubjectSettings(molar_mass_g_mol=100))
    rows, _ = with_fractions("oil", read(f"T_K;p_MPa;{header}\n300;1;{cell}", "oil").table, [substance])
    assert rows[["property", "value", "u"]].values.tolist() == [[RHO, pytest.approx(800), pytest.approx(1.6)]]


def test_a_mixtures_molar_volume_takes_its_mean_molar_mass():
    substances = [Substance(name, SubjectSettings(molar_mass_g_mol=mass)) for name, mass in (("a", 60), ("b", 100))]
    rows, _ = with_fractions("a+b", read("x_a;T_K;Vm (cm3/mol)\n0.25;300;100", "a+b").table, substances)
    assert rows["value"].tolist() == [900]


def test_a_molar_volume_with_no_molar_mass_is_set_aside():
    table = read("T_K;Vm (cm3/mol);cp (J/g/K)\n300;100;2", "oil").table
    rows, notices = with_fractions("oil", table, [Substance("oil", SubjectSettings())])
    assert rows["property"].tolist() == [CP]
    assert "molar mass of oil" in notices[0]


def ilthermo(head, data, **more):
    return json.dumps({"dhead": head, "data": data} | more, indent=1)


def test_ilthermo_mixture():
    text = ilthermo(
        [
            ["Temperature, K", None],
            ["Weight fraction of water", "Liquid"],
            ["Specific density, kg/m<SUP>3</SUP>", "Liquid"],
        ],
        [[["298.15"], ["0.100"], ["1180.125", "0.6"]]],
        constr=["Pressure of 1 atm"],
        components=[{"name": "water"}, {"name": "1-butyl-3-methylimidazolium tetrafluoroborate"}],
        ref={"full": "A made-up set"},
        phases=["Liquid"],
    )
    shown = ("line", "source", "w_water", "T_K", "p_MPa", "value", "u")
    subject = "1-butyl-3-methylimidazolium-tetrafluoroborate+water"
    assert points(text, shown, subject=subject) == [(1, "A made-up set", 0.1, 298.15, 0.101325, 1180.125, 0.3)]
    assert "not a mixture's" in refusal(
        text.replace('"components"', '"c"').replace("[\n  [\n   [\n", '[[["300"],["0.2"],["1150"]],[['), subject="oil"
    )


def test_ilthermo_heat_capacity_of_the_liquid_only():
    def of(phase):
        head = [["Temperature, K"], ["Pressure, kPa"], ["Heat capacity at constant pressure, J/K/mol", phase]]
        return ilthermo(head, [[["250"], ["101.325"], ["350.1"]]])

    assert points(of("Liquid"), ("property", "value")) == [(CP_MOLAR, 350.1)]
    for phase in ("Crystal", "Crystal 2", "Glass", "Ideal gas"):
        assert "none of the columns" in refusal(of(phase))


def test_other_json():
    assert points(json.dumps([{"T_K": 300, "p_MPa": 1, W: 1300}, {"T_K": 310, "p_MPa": 1, W: None}])) == [
        (300, 1, 1300)
    ]
    assert "damaged" in refusal('{"dhead": [["Temperature, K"]], "data": [[')
    assert "not laid out" in refusal('{"dhead": [["Temperature, K"]], "data": [[["1"], ["2"]]]}')
    assert "neither" in refusal('{"name": "settings"}')


METERS = {
    "several temperatures": "Unique Sample Id\tDate\tSample Name\tMaster Condition\tSet Temperature\tDensity\t"
    "Density (not visc.-corr.)\tApparent Density Brass\tDensity Temperature\tSound Velocity\tSound Temperature\n"
    "\t\t\t\t°C\tg/cm³\tg/cm³\tg/cm³\t°C\tm/s\t°C\n"
    "101\t3/2/2026\tair check\tvalid\t20\t0.00120\t0.00120\t0\t20.00\t---\t20.00\n"
    "102\t3/2/2026\thexane\tvalid\t25\t0.65485\t0.65490\t0.6537\t25.00\t1078.0\t25.00",
    "german": "Datum;Probenname;Dichte [g/cm³];Dichte Temperatur [°C];Schallgeschw. [m/s];Dichte Status\n"
    "02.03.2026;Hexan;0,65485;25,00;1078,0;gültig\n02.03.2026;Hexan;0,61;30,00;---;Füllwarnung",
    "letters": "Sample ID,Date,T [°C],d [g/cm3],SG,c [m/s],State\n"
    "A-1,2026-03-02 10:15,25.00,0.65485,0.6568,1078.0,OK\nA-1,2026-03-02 10:25,25.00,0.62,0.62,1078.0,Not OK",
}


@pytest.mark.parametrize("name", METERS)
def test_density_meter(name):
    assert points(METERS[name], subject="n-hexane") == [(298.15, 0.101325, 654.85), (298.15, 0.101325, 1078)]


PREAMBLES = {
    "settings": [f"Setting {n} = {n}.5 {n}.25" for n in range(150)],
    "channels": ["[Channels]", "Temperature sensor,Pt100,4 wires", *(f"CH{n},1.00{n},0.0{n}" for n in range(60))],
    "sensors": ["Sensor;Density;Temperature", *(f"Gain {n};1,002;0,998" for n in range(30)), "Ambient: 22 °C"],
    "calibration": ["T (K)\tOffset (mV)", *(f"{280 + n}\t0.{n}" for n in range(50)), "Pressure range: 0-100 MPa"],
    "very long": [f"{n:05} 10:15:{n % 60:02} boot step {n}, code 0" for n in range(2000)],
}


@pytest.mark.parametrize("separator", [",", ";", "\t", "   "])
@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=pytest.mark.slow) if len(PREAMBLES[name]) > 1000 else name for name in PREAMBLES]
)
def test_logger_with_a_long_preamble(name, separator):
    rows = [
        ("Time", "T (K)", "p (bar)", "c (m/s)"),
        ("10:15:00", "300.0", "100", "1350.5"),
        ("10:15:30", "310.0", "100", "1315.5"),
    ]
    text = "\n".join(["Logger 3000", *PREAMBLES[name], "", *map(separator.join, rows)])
    assert points(text) == [(300, 10, 1350.5), (310, 10, 1315.5)]


@pytest.mark.parametrize(
    "cell",
    ["800,5a", "800,5 a", "800,5ᵃ", "800,5^a", "800,5*", "800,5 (a)", "800,5[12]", "800,5†", "800,5a,b", "800,5(3)a"],
)
def test_footnote_marks(cell):
    text = f"T_K;p_MPa;{RHO}\n300;1;{cell}\na) Second cell. b) Mean of three."
    assert points(text) == [(300, 1, 800.5)]
    assert "line 2" in read(text).notices[0]
