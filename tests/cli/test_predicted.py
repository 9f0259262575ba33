"""Tables of sets that components predict: their marks, and that they never return as data."""

import pandas as pd
import pytest
from support import predicted
from support.predicted import AT_ONE_PRESSURE, BLEND, FUEL
from support.reference import CP, RHO

import sonotherm
from sonotherm.errors import InputError

pytestmark = pytest.mark.slow
STATES = (AT_ONE_PRESSURE, "--x", "0.5", "-T", "300,330", "-p", "0.1,50")
REFUSAL = "never fitted"


@pytest.fixture(scope="module")
def blends(built_once):
    return built_once("predicted", predicted.prepare)


def test_eval_marks_each_property_at_each_state(blends):
    def marks(*options):
        return blends.csv("eval", *STATES, *options)["predicted"].tolist()

    assert marks("--columns", RHO) == ["none", "all", "all", "all"]
    assert marks("--columns", f"molar_volume_cm3_mol,cp_J_molK,{CP}") == [f"cp_J_molK {CP}", "all", "all", "all"]
    assert marks("--columns", f"{RHO},{CP}", "--budget") == ["none", *["all"] * 7]
    assert "predicted" not in blends.csv("eval", f"{AT_ONE_PRESSURE}/isobar", "--x", "0.5", "-T", "300")


def test_an_empty_row_has_no_mark(blends):
    table = blends.csv("eval", FUEL, "-T", "900,300", "-p", "10", "--leave-empty")
    assert table["predicted"].fillna("").tolist() == ["", "all"]


def test_python_has_the_marks_and_does_not_fit_them(blends):
    table = blends.load(BLEND).properties([300, 310], 10, x=[0.5, 0.5])
    assert table["predicted"].tolist() == ["all", "all"]
    with pytest.raises(InputError, match=REFUSAL):
        sonotherm.fit(table.assign(origin="estimated"), BLEND)


def test_a_fuel_has_no_saturation(blends):
    assert "is a mixture" in blends.call("eval", FUEL, "-T", "300", "-p", "saturation", ok=False).stderr


@pytest.mark.parametrize("kind", ["csv", "xlsx", "txt"])
def test_a_saved_table_is_not_read_without_its_other_marks(blends, lab, kind):
    path = lab.path / "data/raw" / AT_ONE_PRESSURE / f"saved.{kind}"
    path.parent.mkdir()
    table = blends.csv("eval", *STATES).drop(columns="calculated_by_sonotherm")
    if kind == "txt":
        # One state, whose mark is a list of symbols.
        path.write_text("\n".join(blends.call("eval", *STATES).stdout.splitlines()[:2]), "utf-8")
    else:
        (table.to_csv if kind == "csv" else table.to_excel)(path, index=False)
    lab.configure(subjects={AT_ONE_PRESSURE: {"files": {"saved*": {"origin": "estimated"}}}})
    with pytest.raises(InputError, match=REFUSAL):
        sonotherm.read(path)


def test_a_laboratorys_own_column_of_that_name_is_no_mark(lab):
    table = pd.DataFrame({"T_K": [300, 310], "p_MPa": 0.1, RHO: [725.0, 717.3], "predicted": [725.2, 717.4]})
    with pytest.warns(UserWarning, match="not read: `predicted`"):
        assert sonotherm.read(lab.write("decane/own.csv", table))[RHO].tolist() == [725.0, 717.3]


def test_diff_says_that_a_set_became_a_prediction(blends):
    printed = blends.call("diff", f"{AT_ONE_PRESSURE}/isobar", f"{AT_ONE_PRESSURE}/joint").stdout
    assert ["fit", "predicted", "from", "nothing", "components"] in map(str.split, printed.splitlines())
