import json
import shutil
from dataclasses import replace

import jsonschema
import numpy as np
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from support.fixtures import STORED_SETS
from support.reference import RHO, ROOT, W
from support.sweeps import sampled

from sonotherm.errors import RegistryError
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.range import Range
from sonotherm.registry import check_values, layout, yaml_file
from sonotherm.registry.document import to_document

each_kind = pytest.mark.parametrize("path", STORED_SETS, ids=lambda path: path.stem)
sampled_kinds = pytest.mark.parametrize("path", sampled(STORED_SETS, every=4), ids=lambda path: path.stem)
FLOATS = st.floats(allow_nan=False, allow_infinity=False)


def test_there_is_a_stored_set_of_each_kind():
    assert {yaml_file.read(path).model.equation for path in STORED_SETS} == set(EQUATIONS)


@pytest.mark.slow
def test_stored_and_published_sets_meet_the_schema_and_their_check_values():
    validator = jsonschema.Draft202012Validator(json.loads((ROOT / "docs/set.schema.json").read_text("utf-8")))
    for path in [*STORED_SETS, *layout.PUBLISHED.rglob("*.yaml")]:
        validator.validate(yaml.safe_load(path.read_bytes()))
        assert check_values.missed(yaml_file.read(path)) == []


@sampled_kinds
@settings(max_examples=10)
@given(
    data=st.data(), note=st.text() | st.sampled_from(["1e3", "no", "a\ndigest: b", "a\r\nb", "x\nformat_version: 9"])
)
def test_a_write_and_a_read_change_no_bit(tmp_path_factory, path, data, note):
    one = yaml_file.read(path)
    noise = np.random.default_rng(data.draw(st.integers(0, 2**32))).uniform(-1e-9, 1e-9, len(one.model.vector))
    factor = np.resize(data.draw(st.lists(FLOATS, min_size=1, max_size=30)), (2, len(noise)))
    one = replace(
        one,
        model=one.model.with_vector(one.model.vector * (1 + noise)),
        uncertainty=replace(one.uncertainty, factors={"any": factor}),
        provenance=replace(one.provenance, notes=[note]),
    )
    sealed, text = yaml_file.seal(one, 3)
    target = tmp_path_factory.getbasetemp() / "set.yaml"
    target.write_bytes(text.encode())
    read = yaml_file.read(target)
    assert read.model.vector.tobytes() == one.model.vector.tobytes()
    assert read.uncertainty.factors["any"].tobytes() == factor.tobytes()
    assert (read.range, read.provenance, read.model.constants) == (one.range, one.provenance, one.model.constants)
    assert to_document(read) == to_document(sealed)


def test_a_newer_format_is_refused_by_name(tmp_path):
    (tmp_path / "v1.yaml").write_text(
        STORED_SETS[0].read_text("utf-8").replace("format_version: 1", "format_version: 7")
    )
    with pytest.raises(RegistryError, match=r"format version 7.*upgrade"):
        yaml_file.read(tmp_path / "v1.yaml")


@pytest.fixture
def registry(example, lab):
    shutil.copytree(example.path / "registry/n-pentadecane", lab.path / "registry/n-pentadecane")
    return lab.path / "registry/n-pentadecane"


def test_one_changed_digit_fails_verify(lab, registry):
    path = registry / "tait/v1.yaml"
    original = path.read_bytes()
    path.write_bytes(original.replace(b"\n", b"\r\n"))
    assert "5 sets: all are intact" in lab.call("verify").stdout
    digits = [i for i, byte in enumerate(original) if chr(byte) in "012345678"]
    for i in digits[:: len(digits) // 100]:
        path.write_bytes(original[:i] + bytes([original[i] + 1]) + original[i + 1 :])
        with pytest.raises(RegistryError):
            yaml_file.read(path)
    assert str(path) in lab.call("verify", ok=False).stderr


def test_verify_finds_a_moved_or_missing_version(lab, registry):
    (registry / "tait/v1.yaml").rename(registry / "tait/v2.yaml")
    said = lab.call("verify", ok=False).stderr
    assert "v1.yaml is missing" in said and "moved or renamed" in said


def test_check_values_catch_wrong_coefficients():
    one = yaml_file.read(STORED_SETS[0])
    assert check_values.missed(replace(one, model=one.model.with_vector(one.model.vector * (1 + 1e-6))))


def test_no_check_value_lies_outside_the_range_of_its_column():
    """There an equation may have no value at all, and a set that holds a NaN cannot be stored."""
    one = yaml_file.read(ROOT / "tests/data/sets/format-2/joint.yaml")
    coldest, hottest = one.range.T_K
    narrow = Range((coldest + 0.1 * (hottest - coldest), coldest + 0.2 * (hottest - coldest)), (10.0, 20.0))
    entries = check_values.compute(replace(one, range=replace(one.range, by_column={W: narrow})))
    with_sound = one.states_of([entry for entry in entries if W in entry])
    assert len(with_sound.T) == 1 and narrow.contains(*with_sound).all()
    assert all(RHO in entry for entry in entries)
