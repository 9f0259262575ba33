import os

import pytest
from filelock import FileLock
from hypothesis import settings
from hypothesis.internal.conjecture import providers
from hypothesis.internal.constants_ast import Constants

# The matrices are small, and the tests run side by side.
os.environ["OPENBLAS_NUM_THREADS"] = "1"

# A report's job would import it without its exact saturation curves, which the tests need.
import CoolProp  # noqa: F401
from support.lab import Lab, QuickLab
from support.reference import fluid_state, shared

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
# Hypothesis also draws the constants of whichever modules are loaded, so its examples would follow the order of tests.
providers._get_local_constants = Constants

_COSTLY_FIXTURES = ("example", "untidy", "limited")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """The tests that share a costly fixture go to one process, so that no other waits for it."""
    for item in items:
        name = next((name for name in _COSTLY_FIXTURES if name in getattr(item, "fixturenames", ())), None)
        if name and not item.get_closest_marker("slow") and not item.get_closest_marker("xdist_group"):
            item.add_marker(pytest.mark.xdist_group(name))


def pytest_sessionfinish():
    """CoolProp reports the states that are left at exit as leaks."""
    fluid_state.cache_clear()


@pytest.fixture
def lab(tmp_path):
    return QuickLab(tmp_path / "my läb")


@pytest.fixture(scope="session")
def built_once(tmp_path_factory):
    """A finished workspace that all test processes share. Copy it before changing it."""
    root = tmp_path_factory.getbasetemp()
    root = root.parent if "PYTEST_XDIST_WORKER" in os.environ else root

    def build(name, prepare, kind=QuickLab):
        with FileLock(root / f"{name}.lock"):
            lab = kind(root / name)
            if not (root / f"{name}.done").exists():
                prepare(lab)
                lab.run()
                (root / f"{name}.done").touch()
        return lab

    return build


@pytest.fixture(scope="session")
def example(built_once):
    return built_once("example", lambda lab: lab.call("init", "--example"))


@pytest.fixture(scope="session")
def measured(built_once):
    subjects = sorted(path.name for path in shared("measured").iterdir() if path.is_dir())

    def prepare(lab):
        lab.add_measured(*subjects)
        lab.configure(subjects={"1-hexadecene": {"sound": {"form": "rational"}}})

    return built_once("measured", prepare)


@pytest.fixture(scope="session")
def archive(built_once):
    """Fifty articles of the ThermoML Archive, imported with no config."""
    files = shared("thermoml-sample")
    return built_once("archive", lambda lab: lab.call("import", files), Lab)


@pytest.fixture(scope="session")
def whole_literature(built_once):
    return built_once("whole-literature", lambda lab: lab.add_shared(*shared("literature").glob("*/")), Lab)


@pytest.fixture
def at_most():
    """Asserts a limit, and prints the figure for the validation page: `pytest tests/validation -rP`."""

    def check(what, value, limit):
        print(f"figure: {what}: {value:.3g} (limit {limit:g})")
        assert value <= limit

    return check


@pytest.fixture
def at_least():
    def check(what, value, limit):
        print(f"figure: {what}: {value:.3g} (at least {limit:g})")
        assert value >= limit

    return check
