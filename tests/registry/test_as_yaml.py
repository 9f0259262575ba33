"""The text of a set's file reads back as the data that it was written from."""

import yaml
from hypothesis import given
from hypothesis import strategies as st

from sonotherm.registry.yaml_file import as_yaml

TEXTS = st.sampled_from(["1.5", "yes", "null", "", "2020-01-01", "a: b", "# c", " d", "ρ\n"]) | st.text(max_size=20)
SCALARS = st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False) | TEXTS
DATA = st.recursive(
    SCALARS, lambda inner: st.lists(inner) | st.dictionaries(TEXTS | st.integers(), inner), max_leaves=15
)


@given(st.dictionaries(TEXTS, DATA, max_size=4))
def test_any_plain_data_are_read_back_unchanged(document):
    assert yaml.safe_load(as_yaml(document)) == document
