"""Random tables in random dialects read back; damaged files give a message."""

import json
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from reading.reading_helpers import CP, INPUTS, RHO, W, read
from reading.synthetic_thermoml import WATER, data_set, report
from support.reference import ROOT
from support.releases import FIRST, LAST, released

from sonotherm.errors import InputError


def sweep(*strategies):
    """Makes a test of a function: a quick one with a few of the strategies' examples, and a slow one with many."""

    def decorate(check):
        @pytest.mark.parametrize("examples", [40, pytest.param(300, marks=pytest.mark.slow)])
        def test(examples):
            settings(max_examples=examples)(given(*strategies)(check))()

        return test

    return decorate


# A header, the range of its numbers, and their conversion to our unit from the units' definitions.
HEADERS = {
    "T_K": [
        ("T/K", 250, 500, lambda x: x),
        ("t, °C", -20, 190, lambda x: x + 273.15),
        ("Temperature (°F)", 0, 400, lambda x: (x + 459.67) / 1.8),
        ("Температура, К", 250, 500, lambda x: x),
    ],
    "p_MPa": [
        ("p_MPa", 1, 400, lambda x: x),
        ("P [bar]", 1, 4000, lambda x: x / 10),
        ("p/psi", 15, 50000, lambda x: x * 0.45359237 * 9.80665 / 0.0254**2 / 1e6),
        ("Давление, кгс/см2", 1, 4000, lambda x: x * 0.0980665),
        ("p (atm)", 1, 4000, lambda x: x * 0.101325),
    ],
    W: [
        ("u/(m·s-1)", 600, 2200, lambda x: x),
        ("c (km/s)", 1, 2, lambda x: x * 1000),
        ("W, м/с", 600, 2200, lambda x: x),
    ],
    RHO: [("rho/(g·cm-3)", 1, 2, lambda x: x * 1000), ("Density (kg/m3)", 600, 1600, lambda x: x)],
    CP: [("cp, kJ/(kg K)", 1, 4, lambda x: x * 1000), ("Cp/(J·K-1·kg-1)", 900, 4200, lambda x: x)],
}


# The same, with the marks that laboratories put on a symbol.
ABRIDGED = HEADERS | {
    W: HEADERS[W] + [(f"{name} (m/s)", 600, 2200, float) for name in ("w_ex", "w_us", "w (up)")],
    RHO: HEADERS[RHO] + [(f"{name} (kg/m3)", 600, 1600, float) for name in ("rho_av", "rho_ex", "rhol")],
}


@st.composite
def saved_tables(draw, headers=HEADERS):
    """A file's bytes, and the rows that it holds."""
    properties = draw(st.lists(st.sampled_from([W, RHO, CP]), min_size=1, unique=True))
    names = draw(st.permutations(["T_K", "p_MPa", *properties]))
    chosen = [draw(st.sampled_from(headers[name])) for name in names]
    separator = draw(st.sampled_from([",", ";", "\t", "|", "aligned"]))
    mark, group = draw(st.sampled_from([(".", ""), (",", ""), (".", ","), (",", "\u00a0"), (",", ".")]))
    digits, case = draw(st.sampled_from([1, 2, 4])), draw(st.sampled_from([str, str.upper, str.lower]))
    missing = draw(st.sampled_from(["-", "–", "n/a"] + [""] * (separator != "aligned")))
    rows, expected = [[case(header) for header, *_ in chosen]], []
    for _ in range(draw(st.integers(1, 8))):
        numbers = [draw(st.integers(low * 10**digits, high * 10**digits)) / 10**digits for _, low, high, _ in chosen]
        absent = draw(st.sets(st.sampled_from(properties), max_size=len(properties) - 1))
        ours = {name: entry[3](number) for name, entry, number in zip(names, chosen, numbers, strict=True)}
        if any(row[1:3] == (ours["T_K"], ours["p_MPa"]) for row in expected):  # they would be two liquids
            continue
        expected += [(name, ours["T_K"], ours["p_MPa"], ours[name]) for name in names if name in {*properties} - absent]
        spelling = str.maketrans({".": mark, ",": group})
        cells = zip(names, numbers, strict=True)
        rows.append([missing if name in absent else f"{x:,.{digits}f}".translate(spelling) for name, x in cells])
    if draw(st.booleans()):
        rows = [[*row, f"run{index}" if index else "Remark"] for index, row in enumerate(rows)]
    if separator == "aligned":
        lines = ["".join(cell.rjust(22) for cell in row) for row in rows]
    else:
        lines = [separator.join(f'"{cell}"' if separator in cell else cell for cell in row) for row in rows]
    lines.insert(draw(st.integers(0, len(lines))), "")
    above = draw(st.sampled_from([[], ["Table 4. Results, second series"], ["# cell B", ""]]))
    below = draw(st.sampled_from([[], ["", "a Measured twice; see the text."]]))
    text = draw(st.sampled_from(["\n", "\r\n", "\r"])).join(above + lines + below)
    encoding = draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1251", "cp1252"]))
    try:
        return text.encode(encoding), expected
    except UnicodeEncodeError:
        return text.encode(), expected


@sweep(saved_tables())
def test_a_random_table_reads_back(saved):
    content, expected = saved
    table = read(content).table
    assert list(table["property"]) == [row[0] for row in expected]
    np.testing.assert_allclose(table[["T_K", "p_MPa", "value"]], [row[1:] for row in expected], rtol=1e-8)


READ_FILES = """
import importlib, json, pathlib, sys
from sonotherm.errors import InputError
file = importlib.import_module(sys.argv[2])
read = file.read_file if hasattr(file, "read_file") else lambda *given: file.read_as_written(*given, {})
def rows(path):
    try:
        return read(path, path.name, "sample").table[["property", "T_K", "p_MPa", "value"]].values.tolist()
    except InputError:
        return None
print(json.dumps({path.stem: rows(path) for path in pathlib.Path(sys.argv[1]).iterdir()}))
"""


def same_rows(found, expected):
    if not found or [row[0] for row in found] != [row[0] for row in expected]:
        return False
    return np.allclose([row[1:] for row in found], [row[1:] for row in expected], rtol=1e-8)


@pytest.mark.slow
@pytest.mark.parametrize("release", [FIRST, LAST])
def test_what_a_release_read_rightly_is_read_the_same(release, tmp_path):
    if subprocess.run(["git", "cat-file", "-e", release], cwd=ROOT, capture_output=True).returncode:
        pytest.skip("this checkout lacks the release's commit")
    expected = []

    @settings(max_examples=400)
    @given(saved_tables(ABRIDGED))
    def save(saved):
        (tmp_path / f"{len(expected)}.csv").write_bytes(saved[0])
        expected.append(saved[1])

    save()
    command = [sys.executable, "-c", READ_FILES, tmp_path]
    with released(release) as environment:
        then = json.loads(subprocess.check_output([*command, "sonotherm.measurements.file"], env=environment))
    now = json.loads(subprocess.check_output([*command, "sonotherm.reading.file"]))
    right = [sum(same_rows(rows, expected[int(name)]) for name, rows in one.items()) for one in (then, now)]
    print(f"figure: of {len(expected)} tables, {release} reads {right[0]} rightly, and this reader {right[1]}")
    assert right[0] > len(expected) / 4
    assert right[1] == len(expected)


SAMPLES = [path.read_bytes() for path in sorted((INPUTS / "same").iterdir())]
SAMPLES.append(report([WATER], data_set([1], "Mass density, kg/m3", [(300, 101, 996.5), (310, 101, 993.4)])))
JUNK = st.binary(max_size=4) | st.sampled_from(
    [text.encode() for text in ('"', "\n", ",", ";", "\t", "=", "e999", "±")]
)


@sweep(
    st.sampled_from(SAMPLES),
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 30), JUNK), min_size=1, max_size=4),
)
def test_a_damaged_file_gives_sane_values_or_a_message(content, damage):
    for place, length, junk in damage:
        start = int(place**3 * len(content))  # mostly near the header
        content = content[:start] + junk + content[start + length :]
    try:
        table = read(content).table
    except InputError as error:
        assert str(error).startswith("data.csv")
    else:
        assert (np.isfinite(numbers := table[["T_K", "p_MPa", "value"]]) & (numbers > 0)).all(axis=None)
