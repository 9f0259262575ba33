"""The files for a paper. `pytest tests/report/test_paper.py -rP` prints the measured figures."""

import re
import subprocess

import numpy as np
import openpyxl
import pandas as pd
import pytest
from support.figures import height_cm, label_faults, text_of
from support.latex import compiled_text
from support.reference import HOSTILE_SOURCE, RHO
from support.reports import findings, paper_figures

from sonotherm.output.report.document import OTHER_LABEL, Figure, Plot, Points
from sonotherm.output.report.paper_figures import draw, laid_out
from sonotherm.output.report.paper_files import page_high, paper_files

SUBJECT = "a &amp; b #1"
EXAMPLE = ["n-pentadecane", "toluene", "1-alkenes", "1-tridecene", "methanol+water", "n-hexane+n-octane+n-decane"]
LITERATURE = ["toluene", "heptane", "n-heptane+n-dodecane"]


def written(lab, subject, folder, figures=(), tables=()):
    for name, content in paper_files(findings(lab, subject), figures, tables):
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


def pages(path):
    compiled_text(path)
    return int(
        re.search(r"Pages: +(\d+)", subprocess.check_output(["pdfinfo", path.with_suffix(".pdf")], text=True))[1]
    )


@pytest.mark.slow
def test_the_command_writes_every_format_and_a_rebuild_keeps_them(untidy, tmp_path):
    lab = untidy.copy(tmp_path / "lab")
    lab.call("report", SUBJECT)
    folder = lab.path / "reports" / SUBJECT
    drawings = sorted((folder / "figures").glob("*.svg"))
    assert len(drawings) == len(list((folder / "figures").glob("*.pdf"))) > 5
    assert len(drawings) == len((folder / "figures/captions.txt").read_text("utf-8").splitlines())
    assert {re.search(r'width="([\d.]+)pt"', path.read_text("utf-8"))[1] for path in drawings} == {"239.76"}
    assert {".csv", ".xlsx", ".tex"} == {path.suffix for path in (folder / "tables").iterdir()}
    assert "author2001" in (folder / "text/references.bib").read_text("utf-8")
    (lab.path / "data/raw" / SUBJECT / "checks.csv").unlink()
    assert "out of date" in lab.call("report", ok=False).stderr
    lab.run()
    assert {path.name for path in drawings} <= {path.name for path in (folder / "figures").iterdir()}


def test_text_stays_text_in_the_tables(untidy, tmp_path):
    folder = written(untidy, SUBJECT, tmp_path, tables=["csv", "xlsx", "latex"])
    table = pd.read_csv(next((folder / "tables").glob("*integrated-surface-checks*.csv")))
    assert set(table["Source"]) == {HOSTILE_SOURCE, "'=1+1 $x_{$ 100%", "All"}
    cells = [cell for sheet in openpyxl.load_workbook(folder / "tables/tables.xlsx") for row in sheet for cell in row]
    assert {cell.data_type for cell in cells if str(cell.value).startswith("=1+1")} == {"s"}
    printed = {path.stem: "".join(compiled_text(path).split()) for path in folder.rglob("*.tex")}
    assert HOSTILE_SOURCE in printed["tables"] and "\\input{x}" in printed["supplement"]
    assert "a&amp;b#1" in printed["method"]


def test_the_grid_is_round_and_its_footnote_true(untidy, tmp_path):
    folder = written(untidy, "toluene", tmp_path, tables=["csv", "latex"])
    table = pd.read_csv(next((folder / "tables").glob("[0-9][0-9]-properties-from*.csv")))
    T, p = table["T / K"], table["p / MPa"]
    assert set((T - 273.15).round(6) % 5) == {0} and set(p) == {0.1, *range(10, 90, 10)}
    expected = untidy.load("toluene").properties(T, p, uncertainty=True)
    assert table["ρ / (kg/m³)"].tolist() == pytest.approx(expected[RHO].tolist(), rel=1e-12)
    U, text = (
        100 * expected[f"U95_{RHO}"] / expected[RHO],
        " ".join(compiled_text(folder / "tables/tables.tex").split()),
    )
    assert f"{U.min():#.2g} to {U.max():#.2g} % in ρ" in text


def test_the_table_of_sources_counts_every_value(untidy, tmp_path):
    folder = written(untidy, "toluene", tmp_path, tables=["csv"])
    table = pd.read_csv(next((folder / "tables").glob("*sources-of-the-densities*.csv")), index_col="Source")
    rows = untidy.deviations("toluene", f"model == 'joint' and property == '{RHO}' and source == '10.0000/Dense'")
    assert (len(table), table["n"].sum()) == (41, 70)
    assert table.loc["Dense et al. (2001)", ["T / K", "p / MPa", "n", "AAD / %"]].tolist() == [
        *("270–370", "0.1–80", 30, pytest.approx(rows["deviation_pct"].abs().mean()))
    ]


def test_isotherms_have_their_own_points_and_the_small_sources_one_marker(untidy, tmp_path):
    overall, isotherms = paper_figures(untidy, "toluene")[:2]
    assert [plot.title for plot in isotherms.plots] == [f"T = {T}.00 K" for T in range(270, 390, 20)]
    rows = untidy.deviations("toluene", f"model == 'joint' and property == '{RHO}' and T_K == 350")
    (points,) = isotherms.plots[4].points
    assert (points.x.tolist(), points.y.tolist()) == (rows["p_MPa"].tolist(), rows["deviation_pct"].tolist())
    assert sum(len(points.x) for points in overall.plots[0].points) == 70
    (tmp_path / "a.pdf").write_bytes(draw(overall, ["pdf"])["pdf"])
    text = text_of(tmp_path / "a.pdf")
    assert "Dense et al. (2001)" in text and OTHER_LABEL in text and text.count("10.0000") <= 8
    assert label_faults(laid_out(isotherms)) == []


def test_long_names_stay_on_the_page():
    names = [f"_{n} ${'W' * 70} {'wide ' * 40}" for n in range(24)]
    points = [
        Points(name, n, np.array([300.0]), np.array([1.0]), [], np.array([False])) for n, name in enumerate(names)
    ]
    parts = page_high(Figure("", "", [Plot("x", "y", points)] * 7))
    canvas = laid_out(parts[0])
    assert [len(part.plots) for part in parts] == [3, 3, 1] and len(canvas.legends[0].get_texts()) == 24
    assert canvas.get_figheight() * 2.54 <= 23 and label_faults(canvas) == []


def test_overlapping_labels_would_be_seen():
    canvas = laid_out(Figure("", "", [Plot("x", "a label that is far too long for a panel of this height")] * 2))
    assert {other for _, other in label_faults(canvas)} > {"the edge"}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("workspace", "subject"), [*(("example", name) for name in EXAMPLE), *(("literature", name) for name in LITERATURE)]
)
def test_all_of_it_can_be_printed(request, tmp_path, at_most, workspace, subject):
    lab = request.getfixturevalue(workspace)
    folder = written(lab, subject, tmp_path, ["pdf"], ["latex"])
    drawings = list(folder.glob("figures/*.pdf"))
    assert all(map(text_of, drawings))
    at_most(f"{subject}: the tallest of {len(drawings)} figures, cm", max(map(height_cm, drawings)), 23)
    assert [fault for figure in paper_figures(lab, subject) for fault in label_faults(laid_out(figure))] == []
    lengths = {path.stem: pages(path) for path in folder.rglob("*.tex")}
    print(f"figure: {subject}: pages, with no overfull box: {lengths}")
    assert lengths["tables"] <= 8 and lengths["method"] == 1
    del lengths["paper"]  # It repeats the tables and the method.
    assert (workspace, subject) != ("literature", "toluene") or sum(lengths.values()) < 20
