"""A sweep runs whole in `make test-all`, and as a sample in `make test`."""

import pytest


def sampled(cases, every):
    """The parameters of a test, of which all but one in `every` are marked slow."""
    return [
        pytest.param(*(case if isinstance(case, tuple) else [case]), marks=[pytest.mark.slow] * bool(i % every))
        for i, case in enumerate(cases)
    ]
