"""The page's calculator, its downloads and its print, in headless Chromium."""

import subprocess
from urllib.parse import unquote

import numpy as np
import pandas as pd
import pytest
from support.reference import RHO

from sonotherm import SonothermError
from sonotherm.models.model import States
from sonotherm.models.range import sample
from sonotherm.registry import yaml_file

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("browser")]
TERNARY = "n-hexane+n-octane+n-decane"
SETS = {
    "n-pentadecane": ["sound", "isobar", "surface", "joint", "tait"],
    "1-alkenes": ["joint", "tait", "isobar"],
    "1-tridecene": ["joint", "tait"],
    "methanol+water": ["isobar"],
    TERNARY: ["joint", "tait", "isobar"],
}


def states_in_and_around(one):
    inside, random = sample(one.range, 3, 3), np.random.default_rng(0)
    inside = inside.take(random.permutation(len(inside.T))[:12])
    moved = inside._replace(T=inside.T + random.normal(0, 15, len(inside.T)), p=inside.p * 1.2)
    return States.joined([inside, moved])


def saved_by_calculator(page, one, states):
    page.select_option("#calculator-set", index=[text.split("@")[0] for text in _options(page)].index(one.name))
    # One event, as a paste gives. `fill` would give one for each line.
    paste = "(field, text) => { field.value = text; field.dispatchEvent(new Event('input', { bubbles: true })); }"
    table = pd.DataFrame(one.state_columns(states)).to_csv(index=False, sep="\t")
    page.eval_on_selector("#calculator-pasted", paste, table)
    with page.expect_download() as saved:
        page.get_by_role("button", name="Save as CSV").click()
    return pd.read_csv(saved.value.path())


def _options(page):
    return page.locator("#calculator-set option").all_inner_texts()


def by_eval(one, states):
    rows = []
    for n in range(len(states.T)):
        extra = {} if states.z is None else {"x" if one.components else "carbons": states.z[n]}
        try:
            rows.append(one.properties(states.T[n], states.p[n], uncertainty=True, **extra).iloc[0])
        except SonothermError:
            rows.append(pd.Series(dtype=float))
    return pd.DataFrame(rows).reset_index(drop=True)


@pytest.mark.parametrize("subject", SETS)
def test_the_calculator_agrees_with_eval(visit, example, at_most, subject):
    page = visit(example, subject)
    for name in SETS[subject]:
        one = example.load(f"{subject}/{name}")
        states = states_in_and_around(one)
        found, expected = saved_by_calculator(page, one, states), by_eval(one, states)
        assert found[one.columns].isna().equals(expected[one.columns].isna())
        assert 0 < found["remark"].str.contains("Out of range", na=False).sum() < len(found)
        for prefix, limit in (("", 1e-9), ("U95_", 0.1)):
            columns = [prefix + column for column in one.columns]
            size = expected[columns].abs().clip(lower=1e-3 * expected[columns].abs().max(), axis=1)
            at_most(
                f"{one.ref}, {prefix}values", ((found[columns] - expected[columns]).abs() / size).max().max(), limit
            )


def test_other_units_and_a_refusal(visit, example):
    page = visit(example, "n-pentadecane")
    page.select_option("[name=unitT]", "°C")
    page.select_option("[name=unitP]", "bar")
    page.fill("#calculator-T", "58.35")
    page.fill("#calculator-p", "470")
    shown = page.locator(".results").inner_text()
    assert "331.5" in shown and f"{example.load('n-pentadecane').density(331.5, 47):.0f}"[:2] in shown
    page.fill("#calculator-T", "400")
    assert "303.15-433.15 K" in page.locator(".results .refusal").inner_text()
    assert page.locator(".results table").count() == 0


def test_each_download_opens(visit, example):
    page = visit(example, "n-pentadecane")
    links = page.eval_on_selector_all("#downloads a", "links => links.map(link => link.getAttribute('href'))")
    files = [example.path / "reports/n-pentadecane" / unquote(link) for link in links]
    assert sorted(yaml_file.read(path).name for path in files if path.suffix == ".yaml") == sorted(
        SETS["n-pentadecane"]
    )
    tables = [pd.read_csv(path, comment="#") for path in files if path.suffix == ".csv"]
    assert len(tables) == 6 and min(map(len, tables)) > 3


def test_one_bad_plot_stops_no_other(browser, example, tmp_path):
    lab = example.copy(tmp_path / "lab")
    path = lab.path / "reports/n-pentadecane/index.html"
    path.write_text(path.read_text("utf-8").replace('"traces":', '"bad":NaN,"traces":', 1), "utf-8")
    assert "NaN," in path.read_text("utf-8")
    page = browser.new_page()
    page.goto(path.as_uri())
    page.wait_for_selector("body[data-drawn]", timeout=90_000)
    assert page.locator("#deviations .plot .point").count() > 0
    page.close()


def test_a_printed_page_keeps_its_headings_and_whole_plots(visit, untidy, tmp_path):
    page = visit(untidy, "toluene")
    page.emulate_media(media="print")
    assert set(page.eval_on_selector_all("figure", "all => all.map(one => getComputedStyle(one).breakInside)")) == {
        "avoid"
    }
    page.pdf(path=tmp_path / "page.pdf", format="A5", landscape=True)
    sheets = subprocess.check_output(["pdftotext", "-layout", tmp_path / "page.pdf", "-"], text=True).split("\f")
    # The table of the 41 sources runs over several sheets.
    with_rows = [text for text in sheets if text.count("u assumed") > 5]
    assert len(with_rows) >= 2 and all("Source" in text and "Bias" in text for text in with_rows)


def test_a_saturated_row_without_a_pressure_leaves_the_plots(visit, lab):
    lab.add_liquid("my-liquid", "n-Decane")
    (lab.path / "data/raw/my-liquid/saturated.csv").write_text(f"T_K,p_MPa,{RHO}\n300,sat,725\n", "utf-8")
    lab.run()
    page = visit(lab, "my-liquid")
    assert page.locator("#deviations .plot .point").count() > 0
