"""From a laboratory's files to its paper: the tables, ThermoML, `what-if`, and what to measure next."""

import re
import shutil

import numpy as np
import pandas as pd
import pytest
from support.lab import QuickLab, fit
from support.latex import compiled_text
from support.reference import CP, RHO, ROOT, W, coolprop, grid

from sonotherm.models.survey import Survey
from sonotherm.output.report.next_states import Offer, best_states
from sonotherm.reading.folder import read_folder

CAMPAIGN = ROOT / "tests/data/cases/campaign"
MIXTURE, TITLE = "methanol+water", "Heptane <b>& 100 % of \\it"
OWN = {"heptane": {"this_work": ["This work*"], "paper": {"title": TITLE}}, MIXTURE: {"this_work": ["meter*"]}}

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("campaign")]


@pytest.fixture(scope="module")
def campaign(built_once):
    def prepare(lab):
        shutil.copytree(CAMPAIGN, lab.path / "data/raw/heptane")
        shutil.copytree(ROOT / "data/raw" / MIXTURE, lab.path / "data/raw" / MIXTURE)
        lab.configure(subjects=OWN)

    lab = built_once("campaign", prepare)
    lab.call("report", "--figures", "pdf", "--tables", "latex")
    return lab


def files_of(lab):
    return {path: path.read_bytes() for path in lab.path.rglob("*") if path.is_file()}


def test_every_measured_value_is_in_the_tables_with_its_digits(campaign):
    printed = set(re.findall(r"[\d.]+", (campaign.path / "reports/heptane/tables/tables.tex").read_text("utf-8")))
    written = [pd.read_csv(path, comment="#", dtype=str).iloc[:, -1].dropna() for path in CAMPAIGN.iterdir()]
    assert len(values := pd.concat(written)) == 153
    assert set(values) <= printed


def test_the_paper_uses_plain_words_and_a_round_zero(campaign):
    text = " ".join(compiled_text(campaign.path / "reports/heptane/paper/paper.tex").split())
    assert "Measured speed of sound" in text
    assert "413.15 K" in text
    assert "zero at 298.15 K" in text
    assert not re.search(r"(Table|Figure) \d+\. [^.]*@\d", text)
    binary = compiled_text(campaign.path / "reports" / MIXTURE / "paper/paper.tex")
    assert "Redlich-Kister" in binary
    assert "Chebyshev" not in binary


@pytest.mark.parametrize("subject", ["heptane", MIXTURE])
def test_thermoml_comes_back_with_the_same_values_and_uncertainties(campaign, subject, tmp_path):
    campaign.call("export", subject, "--to", "thermoml", "-o", tmp_path / "out.xml")
    other = QuickLab(tmp_path / "other")
    other.call("import", tmp_path / "out.xml")
    columns = ["T_K", "p_MPa", "value", "u"]

    def values(rows):
        rows = rows[rows["property"].isin([RHO, W])].astype({"property": str})
        return rows.sort_values(["property", "value", "T_K"])[columns].to_numpy(float)

    before = read_folder(campaign.path / "data/raw" / subject, {}).table
    after = pd.concat(read_folder(folder, {}).table for folder in (other.path / "data/raw").iterdir())
    np.testing.assert_allclose(values(after), values(before), rtol=1e-4)
    np.testing.assert_allclose(values(after)[:, :3], values(before)[:, :3], rtol=1e-10)
    assert "<b>" not in (tmp_path / "out.xml").read_text("utf-8")


def test_what_if_agrees_with_a_real_run_and_writes_nothing(campaign, tmp_path):
    lab = campaign.copy(tmp_path / "lab")
    before = files_of(lab)
    said = lab.csv("what-if", "heptane", "--without", "density_round3.csv")
    assert files_of(lab) == before

    edited = lab.path / "reports/heptane/text/method.txt"
    edited.write_text("my own words")
    (lab.path / "data/raw/heptane/density_round3.csv").unlink()
    lab.run("heptane")
    real = lab.csv("diff", "heptane/joint@1", "heptane/joint@2")
    pd.testing.assert_frame_equal(said.select_dtypes("number"), real.select_dtypes("number"), rtol=1e-3)
    assert len(said.select_dtypes("number").columns)

    # The files that were asked for are built again with the new set, and an edited one is kept.
    tables = lab.path / "reports/heptane/tables/tables.tex"
    assert tables.read_bytes() != before[tables]
    assert edited.read_text() == "my own words"
    assert "method.txt" in edited.with_name("OUT-OF-DATE.txt").read_text()


def test_ten_listed_states_gain_more_than_ten_random_ones(at_most):
    random, u = np.random.default_rng(0), {RHO: 2e-4, W: 3e-4, CP: 5e-3}

    def measured(column, truth, source):
        values = truth[column] * (1 + 0.3 * u[column] * random.standard_normal(len(truth)))
        return truth[["T_K", "p_MPa"]].assign(**{column: values, f"u_{column}": u[column] * values, "source": source})

    start = [
        measured(W, grid("Toluene", np.linspace(280, 360, 5), np.linspace(0.1, 100, 6)), "first"),
        measured(RHO, grid("Toluene", np.linspace(290, 330, 5), [0.1, 10, 20]), "first"),
        measured(CP, grid("Toluene", [295, 300, 305], [0.1]), "first"),
    ]
    first = fit(pd.concat(start), "toluene")["joint"]
    survey = Survey(first)

    def mean_U95(states):
        added = [measured(column, coolprop("Toluene", T, p), "second") for column, T, p in states]
        after = fit(pd.concat(start + added), "toluene")["joint"]
        standard = after.uncertainty.standard(after.model, survey.states)
        shares = [
            (standard[name] / survey.values[name])[at] / survey.relative_u(name) for name, at in survey.in_range.items()
        ]
        return np.mean([share.mean() for share in shares])

    def at_random():
        for column in random.choice(list(u), 10):
            yield column, random.uniform(280, 360, 1), np.array([0.1]) if column == CP else random.uniform(0.1, 100, 1)

    offers = {name: Offer(size, 0 if name == CP else np.inf) for name, size in u.items()}
    listed = mean_U95((step.column, step.state.T, step.state.p) for step in best_states(survey, offers, 10))
    by_chance = [mean_U95(at_random()) for _ in range(7)]
    at_most(
        "U95 after ten listed states, over that before; the limit is the median of random ones",
        listed,
        np.median(by_chance),
    )
