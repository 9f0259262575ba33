"""The workbook's calculator, recalculated by LibreOffice at new states, against what `eval` gives."""

import io

import numpy as np
import openpyxl
import pytest
from support.exported import NAMES, all_sets, evaluated, needs, predicted, trial_states
from support.sweeps import sampled
from support.workbook import recalculated

from sonotherm.models import columns as col
from sonotherm.models.model import States
from sonotherm.models.range import Range
from sonotherm.output.export.formats import WRITERS

_STATES = 16


def as_typed(one, states):
    """A solution's molalities, or a mixture's mole fractions. The last of those is left to the sheet."""
    if one.solvent:
        return np.column_stack([states.T, states.p, *one.mixture.molalities(states.z).values()])
    return np.column_stack([part for part in states if part is not None])[:, : -1 if one.components else None]


@needs("soffice")
def test_predicted_values_are_marked(tmp_path):
    measured = {col.DENSITY: Range((290, 340), (0.1, 50)), col.KAPPA_T: Range((290, 340), (0.1, 0.1))}
    states = States(np.array([320.0, 320, 360]), np.array([0.1, 30, 0.1]))
    by_heading = recalculated(predicted(all_sets()["tait"], measured), as_typed(all_sets()["tait"], states), tmp_path)
    assert by_heading["Predicted? density"] == ("no", "no", "yes")
    assert by_heading["Predicted? κT"] == ("no", "yes", "yes")
    assert by_heading[f"Predicted? {col.LABELS[col.ALPHA].symbol}"] == ("yes", "yes", "yes")


@needs("soffice")
@pytest.mark.parametrize("name", sampled(sorted(NAMES, key=lambda name: name != "tait"), every=len(NAMES)))
def test_libreoffice_agrees_with_eval(tmp_path, at_most, name):
    one = all_sets()[name]
    states = trial_states(one)
    states = states.take(np.isfinite(states.T) & np.isfinite(states.p))
    if one.components:
        states = states._replace(z=states.z / states.z.sum(axis=1, keepdims=True))
    is_inside = one.range.contains(*states)
    states = states.take(np.r_[np.flatnonzero(is_inside)[-_STATES:], np.flatnonzero(~is_inside)[-4:]])
    by_heading = recalculated(one, as_typed(one, states), tmp_path)
    assert by_heading["Predicted?"] == tuple(np.where(one.range.contains(*states), "no", "out of range"))
    worst = 0
    for column, expected in zip(one.columns, evaluated(one, states).T, strict=True):
        cells = np.array(by_heading[col.heading(column)], object)
        assert np.array_equal(cells == "out of range", np.isnan(expected))
        if (given := ~np.isnan(expected)).any():
            worst = max(worst, np.abs(cells[given].astype(float) - expected[given]).max() / np.nanmax(np.abs(expected)))
    at_most(f"spreadsheet, {name}", worst, 1e-9)


def test_a_tait_formula_needs_no_working_steps_and_text_stays_text():
    sheet = openpyxl.load_workbook(io.BytesIO(WRITERS["xlsx"](all_sets()["tait"])))["Calculator"]
    assert sheet.max_column == 3 + len(all_sets()["tait"].columns)
    assert {cell.data_type for cell in sheet["A"] if cell.value is not None} == {"s", "n"}
