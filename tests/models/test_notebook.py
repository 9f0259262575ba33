"""`read`, and a set in a notebook."""

import warnings
from dataclasses import replace
from html.parser import HTMLParser

import pandas as pd
import pytest
from support.fixtures import STORED_SETS
from support.lab import fit
from support.reference import CP, HOSTILE_SOURCE, RHO, ROOT, W, exact_inputs

import sonotherm
from sonotherm.reading.frame import read_frame
from sonotherm.registry import yaml_file

INPUTS, CASES = ROOT / "tests/data/inputs", ROOT / "tests/data/cases"


def read(*arguments):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        return sonotherm.read(*arguments)


def points(frame):
    return frame[["T_K", "p_MPa", W]].sort_values(["T_K", "p_MPa"]).to_numpy()


@pytest.mark.parametrize("path", sorted((INPUTS / "same").iterdir()), ids=lambda path: path.name)
def test_every_format_gives_the_same_frame(path):
    table = read(str(path))
    assert points(table) == pytest.approx(points(pd.read_csv(INPUTS / "clean.csv")), rel=1e-6)
    assert len(read_frame(table).table) == 59


def test_files_that_are_read_and_joined_stay_separate_sources(tmp_path):
    table = exact_inputs("n-Decane", (290, 340), isotherms=6, isobars=6)
    for name, column in (("sound", W), ("density", RHO), ("cp", CP)):
        table[["T_K", "p_MPa", column]].dropna().to_csv(tmp_path / f"{name}.csv", index=False)
    (tmp_path / "cp.csv").write_text("# origin: estimated\n" + (tmp_path / "cp.csv").read_text())
    surface = fit(pd.concat(map(read, tmp_path.iterdir())))["surface"]
    found = {(entry["source"], entry["origin"]) for entry in surface.provenance.sources}
    assert found == {("sound.csv", "measured"), ("density.csv", "measured"), ("cp.csv", "estimated")}


def test_a_name_turns_mass_fractions_into_mole_fractions(tmp_path):
    (tmp_path / "a.csv").write_text("w_methanol,T_K,p_MPa,density_kg_m3\n0.5,298.15,0.1,912.2\n")
    assert read(tmp_path / "a.csv", "methanol+water")["x_methanol"][0] == pytest.approx(0.36, abs=2e-4)


def test_a_file_in_a_workspace_is_read_with_its_config(lab):
    path = lab.write("a/b.csv", pd.DataFrame({"T_K": [300, 310], "p_MPa": 0.1, "rho": [0.72, 0.71]}))
    with pytest.raises(sonotherm.SonothermError):
        read(path)
    lab.configure(subjects={"a": {"files": {"b.csv": {"units": {"rho": "g/cm3"}}}}})
    assert read(path)[RHO].tolist() == pytest.approx([720, 710])


def test_notices_and_refusals_reach_the_caller(tmp_path):
    with pytest.warns(UserWarning, match="quality-column.txt"):
        sonotherm.read(CASES / "files/quality-column.txt")
    for wrong, message in ((tmp_path / "absent.csv", "does not exist"), (["a.csv"], "one file")):
        with pytest.raises(sonotherm.SonothermError, match=message):
            sonotherm.read(wrong)


@pytest.mark.parametrize("path", STORED_SETS, ids=lambda path: path.stem)
def test_a_set_shows_itself_with_its_text_escaped(path):
    one = yaml_file.read(path)
    one = replace(one, subject=HOSTILE_SOURCE, provenance=replace(one.provenance, warnings=[HOSTILE_SOURCE]))
    parser, tags, texts = HTMLParser(), set(), []
    parser.handle_starttag, parser.handle_data = lambda tag, _: tags.add(tag), texts.append
    parser.feed(one._repr_html_())
    assert tags == {"div", "strong", "table", "tr", "th", "td", "details", "summary", "pre"}
    assert "".join(texts).count(HOSTILE_SOURCE) == 2
    assert f"{one.range.T_K[1]:g} K" in "".join(texts) and "nan" not in "".join(texts).split()
    assert len(repr(one)) < 160
