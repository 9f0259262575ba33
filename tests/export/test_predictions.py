"""The marks of predicted values in the exports."""

from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from support.exported import LANGUAGES, Exported, all_sets, predicted, trial_states
from support.lab import QuickLab, fit
from support.latex import compiled_text
from support.reference import CP, RHO, W, exact_inputs, grid

from sonotherm.models.range import Range
from sonotherm.output.export.coolprop.fluid import description
from sonotherm.output.export.formats import WRITERS
from sonotherm.workflow.archive import thermoml_of

MEASURED = {
    RHO: Range((300, 330), (0.1, 30)),
    W: Range((295, 335), (0.1, 0.1)),
    "kappa_T_1_MPa": Range((310, 330), (0.1, 20)),
}


def marked_sets():
    mixture, liquid = all_sets()["mixture_joint"], all_sets()["joint"]
    some_compositions = {
        name: replace(limits, compositions=((0.2, 0.8), (0.7, 0.3))) for name, limits in MEASURED.items()
    }
    return {
        "mixture": predicted(mixture, some_compositions),
        "blend": predicted(liquid, MEASURED),
        "never measured": predicted(liquid, {}),
        "fitted": liquid,
    }


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", ["mixture", "blend", "never measured", "fitted"])
def test_a_program_marks_what_the_set_marks(tmp_path, language, name):
    one = marked_sets()[name]
    states = trial_states(one, margin=0).take(slice(20, None))
    if one.components:
        states = states._replace(z=states.z / states.z.sum(axis=1, keepdims=True))
        states = states.take((states.z >= 0).all(axis=1))
    columns = [RHO, W, "bulk_modulus_T_MPa", CP]
    expected = np.column_stack([one.is_predicted_at(column, states) for column in columns])
    assert set(expected[:, :3].any(axis=0)) == {name != "fitted"}
    assert set(expected[:, :3].all(axis=0)) == {name == "never measured"}
    assert np.array_equal(Exported(language, one, tmp_path).call("is_predicted", states, columns), expected)


@pytest.mark.parametrize("kind", ["c", "matlab", "csv", "latex"])
def test_the_text_says_what_is_predicted(kind):
    blend, fitted = (WRITERS[kind](marked_sets()[name]) for name in ("blend", "fitted"))
    assert "Every value is predicted from the components, except" in blend
    assert "Measurements support density at 300" in blend
    assert "Every value is predicted" not in fitted


def test_a_blend_with_a_plain_name_is_a_coolprop_fluid():
    one = fit(exact_inputs("n-Decane", (290, 340)), "n-decane")["surface"]
    substance = {"molar_mass_g_mol": {"value": 142.0, "source": "its components"}}
    blend = replace(one, subject="our-fuel", compounds=None, provenance=replace(one.provenance, substance=substance))
    notes = description(WRITERS["coolprop"](predicted(blend, {RHO: Range((290, 340), (0.1, 0.1))})))
    assert "predicted from the components" in notes and "density at 290-340 K, 0.1 MPa." in notes


def test_the_latex_of_a_large_predicted_mixture_compiles(tmp_path):
    one = all_sets()["twelve_components"]
    one = replace(one, subject="fuel", provenance=replace(one.provenance, notes=[], sources=[]))
    text = WRITERS["latex"](predicted(one, {RHO: replace(one.range, p_MPa=(0.1, 0.1))}))
    assert "$x_{12}$ = " in text and "Composition 1 has the mole fractions" in text
    (tmp_path / "set.tex").write_text(text, "utf-8")
    assert "Measurementssupportdensity" in "".join(compiled_text(tmp_path / "set.tex").split())


def test_thermoml_flags_each_state(tmp_path):
    QuickLab(tmp_path).write("our-fuel/a.csv", grid("n-Decane", [310, 320, 350], [0.1, 20])[["T_K", "p_MPa", RHO]])
    blend = replace(predicted(all_sets()["joint"], {RHO: Range((300, 330), (0.1, 0.1))}), subject="our-fuel")
    root = ElementTree.fromstring(thermoml_of(tmp_path, "our-fuel", blend)[0])

    def states_of(name, flag):
        return sorted(
            tuple(float(value.text) for value in point.iterfind(".//{*}nVarValue"))
            for data in root.iterfind("{*}PureOrMixtureData")
            if data.findtext(".//{*}ePropName").startswith(name) and data.find(f".//{{*}}{flag}") is not None
            for point in data.iterfind("{*}NumValues")
        )

    assert states_of("Mass density", "CriticalEvaluation") == [(310, 100), (320, 100)]
    assert states_of("Mass density", "Prediction") == [(310, 20000), (320, 20000), (350, 100), (350, 20000)]
    assert len(states_of("Speed of sound", "Prediction")) == 6
