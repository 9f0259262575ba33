"""What became of each value is recorded once, and a failed step takes only its own set with it."""

import html
import re
import shutil

import numpy as np
import pandas as pd
import pytest
from support import literature
from support.mixtures import mixture
from support.reference import CP, RHO, ROOT, W, exact_inputs, grid

import sonotherm


def number(pattern, text):
    match = re.search(pattern.replace("N", "([0-9,]+)"), text)
    return int(match[1].replace(",", "")) if match else 0


def check_counts(lab, name):
    """The recommended set, the deviations, the verdict and the method paragraph, each counted in its own way."""
    main = lab.load(name)
    outliers = sum("value" in entry for entry in main.provenance.left_out)
    excluded = sum(entry.get("points", 0) for entry in main.provenance.left_out)
    fitted = sum(source["points"] for source in main.provenance.sources) - outliers

    table = lab.deviations(name)
    left_out = table[table["status"].isin(["outlier", "excluded"])]
    assert (left_out["reason"] != "").all() and (left_out["file"] != "").all() and (left_out["line"] > 0).all()
    assert (table.query("status == 'outlier'").eval("test > limit")).all()
    record = pd.read_parquet(lab.path / "data/processed" / name / "record.parquet").query("model == @main.name")
    counts = record["status"].value_counts()
    assert [counts.get(status, 0) for status in ("fitted", "outlier", "excluded")] == [fitted, outliers, excluded]
    listed = table.query("model == @main.name").merge(record, on="id", suffixes=("", "_recorded"))
    assert (listed["status"] == listed["status_recorded"]).all()
    if not main.is_predicted:
        assert len(listed) == len(record)

    page = html.unescape(re.sub("<[^>]+>", "", lab.page(name)))
    assert number("N as outliers", page) == number("outliers removed N", page) == outliers
    assert number("N as excluded", page) == excluded
    method = page.partition("It is fitted to ")[2].partition(", from ")[0]
    assert sum(int(found.replace(",", "")) for found in re.findall("[0-9][0-9,]*(?= )", method)) == fitted
    return fitted, outliers, excluded


def test_the_set_the_deviations_and_the_page_count_alike(lab):
    densities = grid("Toluene", np.linspace(290, 340, 6), [0.1, 20, 40, 60, 80])[["T_K", "p_MPa", RHO]].round(3)
    densities.loc[7, RHO] += 20
    further = grid("Toluene", [295, 305], [10, 30, 50])[["T_K", "p_MPa", RHO]].round(3)
    lab.write("toluene/a.csv", densities, source="A")
    lab.write("toluene/b.csv", pd.concat([densities[10:14], further]), source="B")
    lab.write("toluene/sound.csv", exact_inputs("Toluene", (290, 340), (0.1, 80), 6, 5)[["T_K", "p_MPa", W]].round(2))
    lab.configure(subjects={"toluene": {"exclude": [{"file": "sound.csv", "line": 5, "reason": "a bubble"}]}})
    lab.run()
    assert check_counts(lab, "toluene") == (64, 1, 1)
    assert set(lab.deviations("toluene", "status == 'outlier'")["line"]) == {10}


@pytest.mark.slow
def test_the_literature_counts_alike(whole_literature):
    assert all(check_counts(whole_literature, name)[0] for name in literature.liquids())


def test_an_integration_that_fails_leaves_the_other_sets(lab):
    shutil.copytree(ROOT / "tests/data/cases/fits/carbon-dioxide", lab.path / "data/raw/carbon-dioxide")
    said = lab.run(ok=False).stderr
    assert "The step `surface` failed" in said and "The step" in lab.page("carbon-dioxide")
    assert {path.split("/")[1] for path in lab.registry()} == {"sound", "isobar", "joint", "tait"}
    truth = grid("CO2", [240], [30])
    assert lab.load("carbon-dioxide").density(240, 30) == pytest.approx(truth[RHO][0], rel=1e-3)


def with_wild_cp():
    table = exact_inputs("n-Octane", (290, 340), isotherms=6, isobars=6)
    table[CP] *= np.repeat([1, 2, 0.6, 1.8, 0.7, 1.5], 6)
    return table


def test_a_cp_that_no_form_fits_leaves_the_density():
    with pytest.warns(UserWarning, match="The step `isobar` failed. The cp could not be fitted"):
        sets = sonotherm.fit(with_wild_cp(), "n-octane")
    assert CP not in sets["isobar"].columns and "surface" not in sets
    assert sets["isobar"].density(300) == pytest.approx(grid("n-Octane", [300], [0.1])[RHO][0], rel=1e-4)


def test_a_mixture_goes_on_without_a_component_that_failed(lab):
    lab.write("n-octane/a.csv", pd.DataFrame({"T_K": [300], "p_MPa": [0.1], RHO: [-1]}))
    table = mixture("n-Octane&n-Decane", "n-octane", [0, 0.3, 0.5, 0.7, 1], [290, 300, 310])
    lab.write("n-octane+n-decane/a.csv", table[["T_K", "p_MPa", "x_n-octane", RHO]])
    assert "n-octane has failed" in lab.run(ok=False).stdout
    assert lab.load("n-octane+n-decane").density(290, x=0) == pytest.approx(table[RHO][0], rel=1e-4)
