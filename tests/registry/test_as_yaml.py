"""The text of a set's file is what PyYAML's own `dump` gives."""

import yaml
from hypothesis import given
from hypothesis import strategies as st

from sonotherm.registry.yaml_file import as_yaml

TEXTS = st.sampled_from(["1.5", "yes", "null", "", "2020-01-01", "a: b", "# c", " d", "ρ\n"]) | st.text(max_size=20)
SCALARS = st.none() | st.booleans() | st.integers() | st.floats() | TEXTS
DATA = st.recursive(
    SCALARS, lambda inner: st.lists(inner) | st.dictionaries(TEXTS | st.integers(), inner), max_leaves=15
)


@given(st.dictionaries(TEXTS, DATA, max_size=4))
def test_any_plain_data_are_written_as_dump_writes_them(document):
    options = {"sort_keys": False, "default_flow_style": None, "allow_unicode": True, "width": 110}
    assert as_yaml(document) == yaml.dump(document, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), **options)
