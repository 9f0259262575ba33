import pytest


@pytest.fixture
def two_liquids(built_once, tmp_path):
    def prepare(lab):
        lab.add_liquid("toluene", "Toluene")
        lab.add_liquid("sample-7", "n-Decane")

    return built_once("two", prepare).copy(tmp_path / "my läb")
