"""Too little data is a notice, bad data is an error, and neither stops the other subjects."""

import os
import sys

import pytest
from support.reference import CP, RHO, W, exact_inputs, grid

STATE = ["T_K", "p_MPa"]


@pytest.fixture(scope="module")
def inputs():
    return exact_inputs("n-Decane", (290, 340), isotherms=6, isobars=6)


def models(lab, subject):
    return {name.split("/")[1] for name in lab.registry() if name.startswith(f"{subject}/")}


@pytest.mark.slow
def test_what_a_folder_holds_decides_what_is_built(lab, inputs):
    lab.write("no-cp/a.csv", inputs.drop(columns=CP))
    lab.write("one-isotherm/a.csv", inputs[inputs["T_K"] == 290])
    lab.write("one-point/a.csv", inputs[:1])
    lab.write("apart/a.csv", inputs[[*STATE, W]])
    lab.write("apart/b.csv", grid("n-Decane", [350, 360, 370, 380], [0.1])[[*STATE, RHO, CP]])
    lab.write("2,2-odd (name), ü/a.csv", grid("n-Decane", range(290, 350, 10), [5, 20, 40, 60])[[*STATE, RHO]])
    lab.write("molar/a.csv", inputs.rename(columns={CP: "cp_J_molK"}).assign(cp_J_molK=inputs[CP] * 0.14228))
    (lab.path / "data/raw/empty").mkdir()
    (lab.path / "data/raw/stray.csv").write_text("T_K\n")
    said = lab.run().stdout
    for subject, built, words in (
        ("no-cp", {"sound", "isobar", "joint", "tait"}, "it needs cp at 0.1 MPa"),
        ("one-isotherm", {"isobar"}, "3 isotherms are needed"),
        ("one-point", {"isobar"}, "3 pressures or more"),
        ("apart", {"sound", "isobar"}, "must overlap"),
        ("molar", {"sound", "isobar", "joint", "tait"}, "molar_mass_g_mol"),
        ("empty", set(), "holds no measurements"),
    ):
        assert models(lab, subject) == built
        assert any(line.startswith(f"notice: {subject}: ") and words in line for line in said.splitlines())
    assert said.count("apart: No surface") == 1
    assert "stray.csv is not read" in said
    assert len(lab.deviations("one-point")) == 3
    truth = grid("n-Decane", [315], [0.1, 50])
    assert lab.load("2,2-odd (name), ü/tait").density(315, [0.1, 50]) == pytest.approx(truth[RHO], rel=2e-4)


def test_a_failure_stays_with_its_own_sets(lab, inputs):
    lab.write("good/a.csv", inputs)
    lab.write("unphysical/a.csv", inputs.assign(**{CP: inputs[CP] / 12}))
    lab.write("good+unreadable/a.csv", inputs.assign(x_good=0.5))
    lab.write("{braces}/a.csv", inputs)
    path = lab.write("unreadable/a.csv", inputs)
    path.write_text(path.read_text().replace("290.0", "29O.0", 1))
    errors = lab.run(ok=False).stderr
    assert "error: unreadable: " in errors and "a.csv, line 2" in errors
    assert "error: unphysical: " in errors and "Check" in errors
    assert "unreadable has failed, so this mixture is fitted without" in lab.page("good+unreadable")
    assert "{braces}" in errors
    assert {name.split("/")[0] for name in lab.registry()} == {"good", "good+unreadable", "unphysical"}
    assert not {"unphysical/surface/v1.yaml", "unphysical/joint/v1.yaml"} & set(lab.registry())
    assert "a.csv, line 2" in lab.page() and str(lab.path) not in lab.page()
    assert "error: unreadable" in lab.run(ok=False).stderr


def test_exclusions_and_outliers_are_listed(lab):
    table = exact_inputs("n-Decane", (290, 340))
    table.loc[44, W] *= 1.03
    for name in ("found", "kept"):
        lab.write(f"{name}/a.csv", table, source="lab")
    exclude = [{"file": "a.csv", "line": 8, "reason": "a bubble"}]
    lab.configure(subjects={"found": {"exclude": exclude}, "kept": {"outliers": {"enabled": False}}})
    lab.run()
    odd = lab.deviations("found", "model == 'sound' and status != 'fitted'")
    assert odd[["line", "status", "reason"]].to_numpy().tolist() == [
        [8, "excluded", "a bubble"],
        [47, "outlier", "outlier"],
    ]
    assert odd["deviation_pct"].iloc[1] == pytest.approx(100 * (1 - 1 / 1.03), abs=0.001)
    assert "a bubble" in lab.call("show", "found/surface").stdout
    assert "outlier" not in set(lab.deviations("kept")["status"])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("sound:\n  from: rational\n", ["line 2", "did you mean `form`"]),
        ("sound: {form: spline}\n", ["line 1", "rational"]),
        ("subjects: {}\nsubjects: {}\n", ["line 2", "twice"]),
        ("sound: [\n", ["not valid YAML"]),
        ("series: {s: {members: {a: 1, b: 1}}}\n", ["same carbon number"]),
        ("series: {s: {members: {../a: 1, b: 2}}}\n", ["holds the character"]),
    ],
)
def test_a_faulty_config_is_refused(lab, text, words):
    (lab.path / "config").mkdir()
    (lab.path / "config/config.yaml").write_text(text)
    said = lab.run(ok=False).stderr
    assert all(word in said for word in ["config.yaml", *words]), said


def test_init_never_overwrites(lab):
    lab.configure(outliers={"enabled": False})
    lab.call("init")
    assert "never overwrites" in lab.call("init", "--example", ok=False).stderr
    assert "enabled: false" in (lab.path / "config/config.yaml").read_text()
    assert "There is no subject yet" in lab.run().stdout


@pytest.mark.skipif(sys.platform != "linux", reason="Other systems allow no such name.")
def test_a_file_whose_name_is_not_unicode_stops_nothing(lab, inputs):
    folder = lab.write("good/a.csv", inputs).parent
    (folder / os.fsdecode(b"n\xe4.txt")).write_text("A note.")
    assert "it holds no table of measurements" in lab.run().stdout
    assert "surface" in models(lab, "good")
