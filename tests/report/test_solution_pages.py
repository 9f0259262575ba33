"""The page and the paper of a solution."""

import html
import re
import shutil
from itertools import product

import numpy as np
import pandas as pd
import pytest
from support.reference import RHO
from support.solution_sets import GLYCINE as MOLALITIES
from support.solution_sets import TERNARY, add_solutions, apparent_volume
from support.solutions import CASES, water

from sonotherm.output.report.document import Plot, Points
from sonotherm.output.report.plotly_spec import Texts, plot_spec

GLYCINE, SALT, ONE_SAMPLE, COMPRESSED = "water+glycine", "water+sodium-sulfate", "water+urea", "water+alanine"
SOLUTIONS = [GLYCINE, SALT, TERNARY, ONE_SAMPLE, COMPRESSED]
VOLUMES_ALONE = "water+sucrose+glycine"


def _densities(name, M, volume, T, p, m):
    T, p, m = (values.ravel() for values in np.meshgrid(T, p, m))
    exact = (1 + m * M / 1000) / (1 / water("D", T, p) + 1e-6 * m * volume(p, m))
    density = exact + 0.05 + np.random.default_rng(0).normal(0, 0.005, len(m))
    return pd.DataFrame({f"m_{name} (mol/kg)": m, "T_K": T, "p_MPa": p, RHO: density.round(3)})


def _prepare(lab):
    T = [288.15, 298.15, 308.15]
    add_solutions(lab)
    shutil.copytree(CASES / SALT, lab.path / "data/raw" / SALT)
    lab.write(f"{ONE_SAMPLE}/meter.csv", _densities("urea", 60.0553, lambda p, m: 44.2, T, [0.1], [0, 0.2]))
    table = _densities("alanine", 89.0932, lambda p, m: 60.4 + 0.02 * p + 0.7 * m, T, [0.1, 10, 20, 40], MOLALITIES)
    lab.write(f"{COMPRESSED}/meter.csv", table)
    rows = product(T, [0, 0.5, 1.0], MOLALITIES[1:6])
    table = pd.DataFrame(rows, columns=["T_K", "m_sucrose (mol/kg)", "m_glycine (mol/kg)"])
    volumes = apparent_volume(table["T_K"], table["m_glycine (mol/kg)"], table["m_sucrose (mol/kg)"]).round(2)
    lab.write(f"{VOLUMES_ALONE}/table.csv", table.assign(**{"p_MPa": 0.1, "Vphi (cm3/mol)": volumes}))
    lab.configure(subjects={TERNARY: {"this_work": ["meter*"]}})


@pytest.fixture
def solutions(built_once):
    return built_once("solution-pages", _prepare)


def words_of(page):
    return html.unescape(re.sub(r"<[^>]+>", "", re.sub(r"<script.*?</script>", "", page, flags=re.DOTALL)))


def section(page, name):
    return re.search(rf'<section id="{name}">.*?</section>', page, re.DOTALL)[0]


@pytest.mark.parametrize(("subject", "truth"), [(GLYCINE, 43.2), (SALT, 11.6), (TERNARY, 43.2), (COMPRESSED, 60.4)])
def test_a_page_opens_with_the_limiting_volume(solutions, subject, truth):
    page = solutions.page(subject)
    *solvent, solute = subject.split("+")
    opening = f"This is a solution of {solute} in {' + '.join(solvent)}. Its limiting apparent molar volume is "
    found = re.search(re.escape(opening) + r"(\S+) ± (\S+) cm³/mol \(U95\) at 298.15 K", words_of(page))
    assert float(found[1]) == pytest.approx(truth, abs=0.2)
    assert 0 < float(found[2]) < 0.5
    assert re.findall("<h2>(.*?)</h2>", page)[:2] == ["Verdict", "Apparent molar properties"]


@pytest.mark.parametrize("subject", SOLUTIONS)
def test_nothing_is_said_of_a_mixture_of_liquids(solutions, subject):
    page = solutions.page(subject)
    rest = page.replace(section(page, "equations"), "")
    assert not re.findall(r"[Ee]xcess|ideal mixture|can be predicted|Redlich|at x =", words_of(rest))
    for name in ("verdict", "apparent-molar-properties", "sources", "deviations", "properties", "what-to-measure-next"):
        assert not re.findall(r"<i>x</i>|\bx\(|\bx1\b(?!=)", section(page, name)), name


def test_only_a_salt_is_drawn_against_the_root(solutions):
    assert "against √m" in section(solutions.page(SALT), "apparent-molar-properties")
    assert "√m" not in section(solutions.page(GLYCINE), "apparent-molar-properties")
    assert "Debye-Hückel" in section(solutions.page(SALT), "method-and-references")
    assert "Debye-Hückel" not in section(solutions.page(GLYCINE), "method-and-references")


def test_one_molality_gives_no_limit(solutions):
    page = solutions.page(ONE_SAMPLE)
    opening = section(page, "apparent-molar-properties")
    assert "in water. No limit at infinite dilution" in words_of(page)
    assert "<p>No limit at infinite dilution" in opening
    assert "Limiting" not in opening
    assert '"mode":"lines"' not in opening
    assert '"error_y"' in opening


def test_apparent_volumes_in_a_mixed_solvent_give_a_limit_and_no_density(solutions):
    words = words_of(solutions.page(VOLUMES_ALONE))
    limit = re.search(r"Its limiting apparent molar volume is ([\d.]+)", words)[1]
    assert float(limit) == pytest.approx(43.2, abs=0.1)
    assert "gives no density" in words


def test_points_beyond_a_scale_that_is_not_about_zero():
    y = np.array([10, 43, 50.0])
    points = Points("", 0, np.arange(3.0), y, [["a"]] * 3, np.zeros(3, bool), U95=np.array([30, 0.5, 1]))
    spec = plot_spec(Plot("", "", [points], y_centre=43, y_limit=2), Texts())
    markers, arrows = spec["traces"]
    assert (markers["y"], markers["error_y"]["array"]) == ([41, 43, 45], [0, 0.5, 0])
    assert arrows["marker"]["symbol"] == ["arrow-down", "arrow-up"]
    assert spec["range"][0] < arrows["y"][0] < 41 < 45 < arrows["y"][1] < spec["range"][1]


@pytest.mark.slow
def test_the_paper_of_a_mixed_solvent(solutions, tmp_path):
    lab = solutions.copy(tmp_path / "copy")
    lab.call("report", TERNARY)
    folder = lab.path / "reports" / TERNARY
    text = (folder / "paper/paper.tex").read_text("utf-8")
    order = ["IAPWS-95", "includegraphics", "Limiting apparent molar volume", "of transfer", "Measured density"]
    assert sorted(order, key=text.index) == order
    assert "Coefficients" not in text
    assert "Coefficients" in (folder / "tables/supplement.tex").read_text("utf-8")
    assert (folder / "paper/paper.pdf").exists() or not shutil.which("pdflatex")
    (path,) = (folder / "tables").glob("*of-transfer*.csv")
    table = pd.read_csv(path, comment="#")
    assert len(table) == 8
    assert table["ΔtrVφ° / (cm³/mol)"].tolist() == pytest.approx([0.125] * 4 + [0.25] * 4, abs=0.06)


@pytest.mark.slow
@pytest.mark.xdist_group("browser")
def test_a_browser_draws_the_error_bars(visit, solutions):
    page = visit(solutions, TERNARY)
    # Two properties in three solvents, each with five molalities on four isotherms.
    assert page.locator("#apparent-molar-properties .plot").count() == 6
    assert page.locator("#apparent-molar-properties .errorbar").count() == 120
