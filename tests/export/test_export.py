import io
import json
import re
import runpy
from dataclasses import replace
from itertools import product

import numpy as np
import openpyxl
import pandas as pd
import pytest
from support.fixtures import STORED_SETS
from support.latex import compiled_text
from support.sweeps import sampled

import sonotherm
from sonotherm.output.export.formats import WRITERS
from sonotherm.output.export.latex import fewest_digits, printed_decimals
from sonotherm.registry import yaml_file

each_kind = pytest.mark.parametrize("path", STORED_SETS, ids=lambda path: path.stem)
sampled_kinds = pytest.mark.parametrize("path", sampled(STORED_SETS[::-1], every=4), ids=lambda path: path.stem)
HOSTILE = '=1+1 """ \\input{x} $_%#&~^ </script> Хасаншин ρ 日本'


def with_hostile_text(path):
    one = yaml_file.read(path)
    sources = [source | {"source": HOSTILE} for source in one.provenance.sources]
    return replace(one, provenance=replace(one.provenance, notes=[HOSTILE], sources=sources))


@each_kind
def test_the_python_module_meets_its_check_values(tmp_path, path):
    one = with_hostile_text(path)
    text = WRITERS["python"](one)
    assert set(re.findall(r"^\s*(?:import|from) (\w+)", text, re.MULTILINE)) == {"__future__", "types", "numpy"}
    (tmp_path / "exported.py").write_text(text, "utf-8")
    module = runpy.run_path(tmp_path / "exported.py")
    module["check"]()
    for entry in one.check_values:
        extra = {"carbons": entry.get("carbons"), "x": [entry[f"x_{name}"] for name in one.components] or None}
        found = module["properties"](entry["T_K"], entry["p_MPa"], **extra)
        assert found[one.columns[0]] == pytest.approx(entry[one.columns[0]], rel=1e-9)
    with pytest.raises(ValueError, match="outside the range"):
        module["properties"](900, entry["p_MPa"], **extra)


@sampled_kinds
def test_the_python_module_extrapolates_and_refuses_as_the_package_does(tmp_path, path):
    one = yaml_file.read(path)
    (tmp_path / "exported.py").write_text(WRITERS["python"](one), "utf-8")
    exported, outcomes = runpy.run_path(tmp_path / "exported.py")["properties"], set()
    extra = {"carbons": 7} if one.range.by_carbons else {}
    if one.solvent:
        extra = {"m": {name: high / 2 for name, (_, high) in one.range.molalities.items()}}
    elif one.components:
        extra = {"w": [0.2, 0.3, 0.5] if len(one.components) == 3 else [0.4, 0.6]}
    for T, p in product([250, 295, 310, 325, 345, 380, 445, 470], [-1, 0.1, 0.115, 120, 170, 300]):
        try:
            expected = one.properties(T, p, **extra, extrapolate=True).iloc[0]
        except sonotherm.OutOfRangeError:
            outcomes.add("refused")
            with pytest.raises(ValueError, match="outside the range"):
                exported(T, p, **extra, extrapolate=True)
        else:
            outcomes.add(bool(expected["extrapolated"]))
            found = exported(T, p, **extra, extrapolate=True)
            found = {name: found[name] for name in one.columns}
            assert found == pytest.approx(expected[one.columns].to_dict(), rel=1e-7, nan_ok=True)
    assert outcomes == {"refused", True, False}


@sampled_kinds
def test_data_formats_keep_every_digit(path):
    one = with_hostile_text(path)
    expected = one.model.vector.tolist()
    table = pd.read_csv(io.StringIO(WRITERS["csv"](one)), dtype=str)
    assert [float(value) for value in table.query("kind == 'coefficient'")["value"]] == expected
    assert not table["value"].str.startswith("=").any()
    tables = json.loads(WRITERS["json"](one))["coefficients"].values()
    assert np.concatenate([np.ravel(entry["values"]) for entry in tables]).tolist() == expected
    book = openpyxl.load_workbook(io.BytesIO(WRITERS["xlsx"](one)))
    assert [row[1].value for row in book.worksheets[0].iter_rows(3, 2 + len(expected))] == expected
    assert {cell.data_type for sheet in book for row in sheet for cell in row if cell.value == HOSTILE} == {"s"}


@sampled_kinds
def test_the_latex_compiles(tmp_path, path):
    (tmp_path / "set.tex").write_text(WRITERS["latex"](with_hostile_text(path)), "utf-8")
    assert "\\input{x}" in compiled_text(tmp_path / "set.tex").replace(" ", "")


def test_latex_rounds_as_far_as_the_check_values_allow():
    one = sonotherm.load("1-decene/tait@published")
    digits, model = fewest_digits(one, printed_decimals(one))
    states = one.states_of(one.check_values)
    stored = np.array([entry["density_kg_m3"] for entry in one.check_values])
    assert model.column("density_kg_m3", states).round(3).tolist() == stored.round(3).tolist()
    assert 4 <= digits <= 8
    assert f"{stored[0]:.3f}" in WRITERS["latex"](one)


def test_export_does_not_write_into_the_registry(lab):
    target = lab.path / "registry/a/tait/v1.yaml"
    assert "never change" in lab.call("export", "1-decene/tait@published", "--to", "csv", "-o", target, ok=False).stderr
    assert not target.exists()
