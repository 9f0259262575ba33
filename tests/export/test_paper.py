"""A set's LaTeX, used as a reader of the paper would use it."""

import re

import numpy as np
import pytest
from numpy.polynomial import chebyshev
from support.fixtures import STORED_SETS
from support.latex import compiled_text

import sonotherm
from sonotherm.output.export.formats import WRITERS
from sonotherm.output.export.latex import fewest_digits, printed_decimals
from sonotherm.registry import layout, yaml_file

NUMBER = r"-?\d+(?:\.\d+)?(?:e-?\d+)?"


def tables_in(text):
    """For each caption, its rows as lists of cells. The parts of a split table are put side by side again."""
    text, found = re.sub(r"\{\\times\}10\^\{(-?\d+)\}", r"e\1", text), {}
    for part in re.findall(r"begin\{longtable\}(.*?)\\end\{longtable", text, re.DOTALL):
        body = re.split(r"\\end(?:last)?foot\n", part)[-1]
        rows = [[cell.strip() for cell in line.rstrip("\\*").split("&")] for line in body.splitlines()]
        if caption := re.search(r"\\caption\{(.*)", part):
            found[caption[1]] = whole = rows
        else:
            for row, more in zip(whole, rows, strict=True):
                row += more[1:]
    return found


def titled(tables, start):
    return next(rows for caption, rows in tables.items() if caption.startswith(start))


def test_the_printed_gibbs_function_gives_the_printed_densities():
    tables = tables_in(WRITERS["latex"](yaml_file.read(next(p for p in STORED_SETS if p.stem == "gibbs"))))
    g = np.array(titled(tables, "Coefficients $g_{ij}$"), float)[:, 1:].T
    c = {re.sub(r"\W|mathrm", "", name.partition("/")[0]): float(v) for name, v in titled(tables, "Constants")}
    for T, p, _, density, *_ in titled(tables, "Check values"):
        t, q = (float(T) - c["T_ref"]) / c["T_scale"], (float(p) - c["p_ref"]) / c["p_scale"]
        volume = chebyshev.chebval2d(t, q, chebyshev.chebder(g, axis=1)) / (1e6 * c["p_scale"])
        assert f"{1 / volume:.3f}" == density


def test_a_published_matrix_is_laid_out_as_in_its_paper():
    """Table 1 of Dovnar et al. has j down and i across."""
    rows = titled(tables_in(WRITERS["latex"](sonotherm.load("n-pentadecane/sound@published"))), "Coefficients")
    assert np.array(rows, float)[3] == pytest.approx([3, -1.2885830e3, 4.7908234e3, -8.1477176e2], rel=1e-6)


@pytest.mark.parametrize("path", STORED_SETS, ids=lambda path: path.stem)
def test_every_coefficient_is_printed_with_its_standard_error(path):
    one = yaml_file.read(path)
    tables = tables_in(WRITERS["latex"](one))
    cells = [c for title, rows in tables.items() if "oefficients" in title for row in rows for c in row]
    printed = {float(cell) for cell in cells if re.fullmatch(NUMBER, cell)}
    assert set(fewest_digits(one, printed_decimals(one))[1].vector) <= printed
    assert {float(f"{error:.2g}") for error in np.sqrt(np.diag(one.covariance))} - {0} <= printed


def test_an_equation_is_printed_only_for_what_the_set_has():
    text = WRITERS["latex"](sonotherm.load("alkylbenzene-fraction-1/isobar@published"))
    assert r"\rho = \sum" in text and "c_p = " not in text


@pytest.mark.parametrize("ref", [f"{subject}/{model}@published" for subject, model in layout.published()][::6])
def test_published_sets_compile(tmp_path, ref):
    (tmp_path / "set.tex").write_text(WRITERS["latex"](sonotherm.load(ref)), "utf-8")
    assert "Check values" in compiled_text(tmp_path / "set.tex")
