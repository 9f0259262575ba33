"""What users stored with release 3f51bbb."""

import json

import numpy as np
import pandas as pd
import pytest
from support.fixtures import STORED_SETS

from sonotherm.config.schema import Config
from sonotherm.registry import yaml_file
from sonotherm.registry.document import from_document, to_document

FORMAT_1 = [path for path in STORED_SETS if path.parent.name == "format-1"]


@pytest.mark.parametrize("path", FORMAT_1, ids=lambda path: path.stem)
def test_a_set_gives_the_values_and_the_uncertainty_that_it_gave(path):
    then = pd.DataFrame(json.loads(path.with_name("results.json").read_text("utf-8"))[path.stem], dtype=float)
    one = yaml_file.read(path)
    now = one.properties(
        then["T_K"], then["p_MPa"], carbons=then.get("carbons"), x=then if one.components else None, uncertainty=True
    )
    np.testing.assert_allclose(now[list(then)], then, rtol=1e-8, atol=1e-9)


def test_a_predicted_set_is_still_known_as_one():
    document = to_document(yaml_file.read(FORMAT_1[-1]))
    del document["predicted"]
    assert not from_document(document).is_predicted
    assert from_document(document | {"notes": ["Predicted by the series s at N = 7, not fitted."]}).is_predicted


def test_every_key_of_the_config_is_accepted():
    method = {
        "sound": {"form": "cubed", "degree_T": 2, "degree_p": 3},
        "isobar": {"pressure_MPa": 0.1, "density_degree": 2, "cp_degree": 1},
        "integration": {"method": "grid", "T_min_K": 1, "T_max_K": 2, "p_max_MPa": 3, "zero_T_K": 1, "zero_p_MPa": 1},
        "tait": {"variable": "T/Tc", "degree": 1},
        "uncertainty": {
            "speed_of_sound_pct": 1,
            "density_pct": 1,
            "cp_pct": 1,
            "drift": 0,
            "monte_carlo": 100,
            "seed": 1,
        },
        "outliers": {"enabled": False},
        "mixture": {"composition_tolerance": 0.01},
    }
    file = {"skip": False, "units": {"1": "K"}, "columns": {"2": "ignore"}, "values": "density_kg_m3"}
    file |= {"temperature_K": 300, "pressure_MPa": 1, "mole_fractions": {"a": 0.5}, "ambient_pressure_MPa": 0.1}
    file |= {"decimal": ",", "separator": "tab", "encoding": "cp1251", "source": "s", "origin": "measured"}
    file |= {"role": "check", "uncertainty": "0.1 %"}
    exclusion = {"reason": "r", "source": "s", "file": "f", "line": 1, "property": "cp_J_kgK", "T_K": 1, "p_MPa": 1}
    subject = {"cas": "108-88-3", "molar_mass_g_mol": 92, "critical_temperature_K": 592, "boiling_point_K": 384}
    subject |= {"melting_point_K": 178, "exclude": [exclusion], "files": {"f": file}}
    series = {"members": {"a": 1, "b": 2}, "critical_temperature": [500.0]}
    config = Config.model_validate(method | {"subjects": {"a": method | subject}, "series": {"s": method | series}})
    stored = config.for_subject("a").model_dump(exclude_unset=True)
    assert {key: stored[key] for key in method | subject} == method | subject
