import yaml
from hypothesis import given
from hypothesis import strategies as st

from sonotherm.registry.yaml_text import as_yaml, from_yaml

TEXT = st.text(max_size=12) | st.sampled_from(["no", "1.5", "1e5", "null", "~", "2020-01-01", "a: b", "- x", "#", ""])
SCALARS = TEXT | st.floats() | st.integers() | st.booleans() | st.none()
ROWS = st.builds(lambda some, times: some * times, st.lists(st.floats(), max_size=5), st.integers(1, 20))
VALUES = st.recursive(SCALARS | ROWS, lambda inner: st.lists(inner) | st.dictionaries(TEXT, inner), max_leaves=12)


@given(st.dictionaries(TEXT, VALUES, max_size=4))
def test_it_writes_what_the_library_writes(document):
    options = {"sort_keys": False, "default_flow_style": None, "allow_unicode": True, "width": 110}
    assert as_yaml(document) == yaml.dump(document, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), **options)


@given(TEXT, st.dictionaries(st.sampled_from(["density_kg_m3", "choice_of_form", "no"]), st.lists(ROWS, max_size=3)))
def test_it_reads_what_the_library_reads(note, factors):
    text = as_yaml({"notes": [note], "uncertainty": {"covariance_factors": factors}}) + "digest: sha256:0a\n"
    assert repr(from_yaml(text)) == repr(yaml.safe_load(text))
