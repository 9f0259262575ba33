"""A clean table of hexane with decoy columns, foreign rows and translated headers: the clean rows, or a refusal."""

import random

from reading.reading_helpers import RHO, W, points

from sonotherm.errors import InputError

# °C, bar, kg/m3 and m/s, from CoolProp.
CLEAN = [(20, 1, 659.38, 1100.7), (20, 100, 669.21, 1175.9), (40, 1, 641.03, 1010.2), (40, 200, 662.37, 1166.6)]
EXPECTED = sorted(
    (name, round(t + 273.15, 2), p / 10, value)
    for t, p, *values in CLEAN
    for name, value in zip((RHO, W), values, strict=True)
)
UNITS = ("°C", "bar", "kg/m3", "m/s")
# The four names; then the words for measured, and for not measured.
LANGUAGES = [
    ("Temperature", "Pressure", "Density", "Speed of sound", "exp.", "lit."),
    ("t", "p", "ρ", "u", "this work", "calc"),
    ("Temperatur", "Druck", "Dichte", "Schallgeschwindigkeit", "gemessen", "berechnet"),
    ("Température", "Pression", "Masse volumique", "Vitesse du son", "mesurée", "littérature"),
    ("Temperatura", "Presión", "Densidad", "Velocidad del sonido", "experimental", "calculada"),
    ("Temperatura", "Pressão", "Massa específica", "Velocidade do som", "medida", "literatura"),
    ("Temperatura", "Pressione", "Densità", "Velocità del suono", "sperimentale", "calcolata"),
    ("Temperatura", "Ciśnienie", "Gęstość", "Prędkość dźwięku", "zmierzona", "obliczona"),
    ("Температура", "Давление", "Плотность", "Скорость звука", "эксп.", "расч."),
    ("温度", "压力", "密度", "声速", "实验值", "文献值"),
    ("温度", "圧力", "密度", "音速", "測定値", "計算値"),
    ("Temperature", "Basınç", "Density", "Speed of sound", "exp.", "Smith"),  # with words that we lack
]
DECOYS = [
    ("Room temperature (°C)", 22.5),
    ("Set temperature (°C)", 30.0),
    ("Vapour pressure (bar)", 0.3),
    ("Bulk modulus (MPa)", 800.0),
    ("Density of water (kg/m3)", 998.2),
    ("Vapour density (kg/m3)", 30.5),
    ("Apparent density (kg/m3)", 658.0),
    ("Molar volume (cm3/mol)", 131.0),
    ("cv (J/kg/K)", 1700.0),
    ("Flow velocity (m/s)", 120.0),
    ("M (g/mol)", 86.18),
    ("Viscosity (mPa s)", 0.31),
    ("Period (µs)", 2650.0),
]
# A column's header, its cell in a clean row, and its cell in a foreign one.
MARKS = [
    ("Sample", "hexane", "water check"),
    ("Probe", "Hexan", "Toluol"),
    ("Name", "n-hexane", "Blend Q"),
    ("Status", "valid", "filling error"),
    ("状态", "有效", "无效"),
    ("Flag", "ok", "W3"),
    ("Phase", "liquid", "vapor"),
    ("Remark", "", "bubble"),
    ("Type", "exp", "lit."),
]
HEADINGS = ["Octane", "Water check", "Literature", "Sample: toluene", "Shellsol"]


def untidy_table(rng):
    *names, measured, not_measured = rng.choice(LANGUAGES)
    form = rng.choice(["{} ({})", "{} [{}]", "{}/({})"])
    # A column is its header, the word under it, and its cells. The last row is the foreign one.
    rows = [*CLEAN, (rng.choice([20, 30]), 1, 998.21, 1482.3)]
    stacked = rng.random() < 0.4
    groups = []
    for index, (name, unit) in enumerate(zip(names, UNITS, strict=True)):
        cells = [row[index] for row in rows]
        group = [(form.format(name, unit), "", cells)]
        if index > 1 and rng.random() < 0.5:
            rivals = rng.sample([(measured, cells), (not_measured, [round(v * 1.001, 2) for v in cells])], 2)
            group = [
                (form.format(name, unit) * (not place), word, found)
                if stacked
                else (form.format(f"{name} {word}", unit), "", found)
                for place, (word, found) in enumerate(rivals)
            ]
        groups.append(group)
    for header, value in rng.sample(DECOYS, rng.randrange(4)):
        groups.append([(header, "", [round(value * rng.uniform(0.99, 1.01), 2) for _ in rows])])
    way = rng.choice(["none", "column", "heading"])
    if way == "column":
        header, ours, other = rng.choice(MARKS)
        groups.append([(header, "", [ours] * len(CLEAN) + [other])])
    rng.shuffle(groups)
    headers, words, columns = zip(*(column for group in groups for column in group), strict=True)
    *body, foreign = zip(*columns, strict=True)
    if way == "column":
        body.insert(rng.randrange(len(body) + 1), foreign)
    elif way == "heading":
        blocks = rng.sample([[("Hexane",), *body], [(rng.choice(HEADINGS),), foreign]], 2)
        body = blocks[0] + blocks[1]
    separator, mark = rng.choice([(",", "."), (";", ","), ("\t", ".")])
    lines = [headers, *[words] * any(words), *body]
    return "\n".join(
        separator.join(c if isinstance(c, str) else str(c).replace(".", mark) for c in line) for line in lines
    )


def test_the_result_is_the_clean_rows_or_a_refusal():
    rng, tables, refused = random.Random(15), 250, 0
    for _ in range(tables):
        text = untidy_table(rng)
        try:
            found = points(text, ("property", "T_K", "p_MPa", "value"), subject="n-hexane")
        except InputError:
            refused += 1
        else:
            assert sorted(found) == EXPECTED, text
    # A reader that refused everything would pass too. About one table in six has words that leave it open.
    assert refused < tables / 4
