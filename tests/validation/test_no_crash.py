"""The published data that no other test takes through the whole workflow. A run fails if any stage does."""

import pytest
import yaml
from support.lab import Lab
from support.reference import shared

pytestmark = pytest.mark.slow


def test_the_binaries_under_pressure(tmp_path):
    lab = Lab(tmp_path)
    lab.add_shared(*shared("mixtures").glob("*/"))
    lab.run()
    assert len({path.partition("/")[0] for path in lab.registry()}) == 38


def test_the_homologous_series(tmp_path):
    lab, config = Lab(tmp_path), yaml.safe_load(shared("homologues/config.yaml").read_text("utf-8"))
    members = {name for series in config["series"].values() for name in series["members"]}
    folders = [*shared("homologues").glob("*/"), *shared("literature").glob("*/")]
    lab.add_shared(*(folder for folder in folders if folder.name in members))
    lab.configure(**config)
    lab.run()
    assert [lab.load(name).name for name in config["series"]] == ["joint", "joint"]


def test_the_varied_articles_and_water(tmp_path):
    lab = Lab(tmp_path)
    lab.call("import", shared("thermoml"))
    lab.add_shared(shared("water-700-MPa"))
    lab.run()
    assert lab.load("water-700-MPa").range.p_MPa[1] > 600
