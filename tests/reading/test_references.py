"""A source's reference, from a header line or from ThermoML."""

import pytest
from reading.reading_helpers import imported, read
from reading.synthetic_thermoml import WATER, data_set, report

from sonotherm.reading.folder import read_folder

TEXT = "Author, A.; Writer, B. Saturated liquid at 20 MPa, u(T) = 5 K. J. Examples 1 (2001) 2-3."
TABLE = "T_K,density_kg_m3\n300,800\n310,790\n"
TWO = "T_K,p_MPa,density_kg_m3,source\n300,1,800,one\n310,1,790,two\n"


def references(content, **settings):
    return read(content, **settings).parts[0].references


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (f"# reference: {TEXT}\n{TABLE}", {"data.csv": TEXT}),
        (f"{TABLE}# Reference: {TEXT}\n", {"data.csv": TEXT}),
        (f"# reference: {TEXT}\n# source: run 1\n{TABLE}", {"run 1": TEXT}),
        (f"# reference: two = {TEXT}\n# reference: one = Other\n{TWO}", {"two": TEXT, "one": "Other"}),
        (f"# source: a\n{TABLE}# source: b\n# reference: {TEXT}\n{TABLE.replace('300', '320')}", {"b": TEXT}),
    ],
)
def test_a_reference_goes_to_its_source(content, expected):
    assert references(content) == expected


def test_its_words_change_no_value():
    plain, cited = read(f"#\n{TABLE}"), read(f"# reference: {TEXT}\n{TABLE}")
    assert cited.table.equals(plain.table) and cited.notices == plain.notices


@pytest.mark.parametrize(("line", "cause"), [(TEXT, "several sources"), (f"three = {TEXT}", "no row has the source")])
def test_it_is_never_given_to_a_source_by_guessing(line, cause):
    reading = read(f"# reference: {line}\n{TWO}")
    assert reading.parts[0].references == {} and cause in reading.notices[0]


def test_files_that_disagree(tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.csv").write_text(f"# source: s\n# reference: Text {name}\n{TABLE}")
    reading = read_folder(tmp_path, {})
    assert reading.references == {"s": "Text a"} and any("another reference" in text for text in reading.notices)


def test_thermoml_in_place_and_imported(tmp_path):
    content = report([WATER], data_set([1], "Mass density, kg/m3", [(300, 101, 996.5), (310, 101, 993.4)]))
    expected = {"10.0000/synthetic": "Synthetic data,=1+1."}
    assert references(content, subject="water") == expected
    (tmp_path / "a.xml").write_bytes(content)
    imported(tmp_path / "raw", tmp_path / "a.xml")
    assert read_folder(tmp_path / "raw/water", {}).references == expected
