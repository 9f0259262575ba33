"""The covariance as a plain matrix, from Python and in each export."""

import io
import json
import runpy
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from support.fixtures import STORED_SETS
from support.reference import RHO

import sonotherm
from sonotherm.models.uncertainty import COVERAGE_FACTOR, Uncertainty
from sonotherm.output.export.formats import WRITERS
from sonotherm.registry import yaml_file


def stored(kind):
    return yaml_file.read(next(path for path in STORED_SETS if path.stem == kind))


def test_the_matrix_propagates_to_U95_as_a_textbook_says():
    one = stored("isobar")
    one = replace(one, uncertainty=Uncertainty(one.uncertainty.factors))
    t = (350 - one.model.constants["T_ref"]) / one.model.constants["T_scale"]
    gradient = np.array([t ** int(name[2]) if name[0] == "a" else 0 for name in one.coefficient_names])
    U95 = one.properties(350, uncertainty=True)[f"U95_{RHO}"][0]
    assert COVERAGE_FACTOR * np.sqrt(gradient @ one.covariance @ gradient) == pytest.approx(U95, rel=1e-9)
    assert one.standard_errors["a"][1] ** 2 == pytest.approx(one.covariance[1, 1], rel=1e-12)


@pytest.mark.parametrize("kind", ["tait", "sound_polynomial", "mixture_tait"])
def test_the_data_formats_have_every_digit_of_it(tmp_path, kind):
    one = stored(kind)
    names, matrix = one.coefficient_names, one.covariance.tolist()
    errors = pytest.approx(np.sqrt(np.diag(one.covariance)), rel=1e-12, abs=0)

    table = pd.read_csv(io.StringIO(WRITERS["csv"](one)), dtype=str)
    assert list(table)[:4] == ["kind", "name", "value", "unit"]
    assert table.query("kind == 'coefficient'")["standard_error"].to_numpy(float) == errors
    assert table.query("kind != 'about'")["name"].is_unique
    square = table.query("kind == 'covariance'").pivot(index="row", columns="column", values="value")
    assert square.loc[names, names].to_numpy(float).tolist() == matrix

    part = json.loads(WRITERS["json"](one))["covariance"]
    assert (part["names"], part["matrix"], part["standard_errors"]) == (names, matrix, errors)

    sheets = list(pd.read_excel(io.BytesIO(WRITERS["xlsx"](one)), sheet_name=None, header=1, index_col=0).values())
    assert sheets[0]["standard error"].to_numpy() == errors
    assert sheets[5].loc[names, names].to_numpy().tolist() == matrix

    (tmp_path / "exported.py").write_text(WRITERS["python"](one), "utf-8")
    module = runpy.run_path(tmp_path / "exported.py")
    assert (module["COEFFICIENT_NAMES"], module["COVARIANCE"].tolist()) == (names, matrix)
    assert np.concatenate([np.ravel(part) for part in module["STANDARD_ERRORS"].values()]) == errors


def test_latex_prints_a_small_matrix_only():
    small, large = (WRITERS["latex"](stored(kind)) for kind in ("tait", "gibbs"))
    assert f"{stored('tait').covariance[-1, 0]:.6e}".partition("e")[0] in small
    assert "standard error" in large
    assert "Covariance of" not in large


def test_a_published_set_says_that_it_has_none():
    one = sonotherm.load("1-decene/tait@published")
    with pytest.raises(sonotherm.SonothermError, match="no covariance"):
        _ = one.covariance
    for name in ("csv", "json", "latex", "python"):
        assert "prints no covariance" in WRITERS[name](one)
    overview = pd.read_excel(io.BytesIO(WRITERS["xlsx"](one)), sheet_name=2, header=1, index_col=0)
    assert "prints no covariance" in overview.loc["Covariance", "Value"]
