"""A composition given by mass."""

import io
import shutil

import numpy as np
import pandas as pd
import pytest
from support.fixtures import STORED_SETS
from support.reference import RHO

import sonotherm
from sonotherm.registry import yaml_file

PATH = next(path for path in STORED_SETS if path.stem == "mixture_tait")
# 20 g of hexane, 30 g of octane and 50 g of decane.
AMOUNTS = np.array([20 / 86.175, 30 / 114.229, 50 / 142.282])
X = AMOUNTS / AMOUNTS.sum()


@pytest.mark.parametrize(
    "w", [[0.2, 0.3, 0.5], {"n-hexane": 0.2, "n-decane": 0.5}, pd.DataFrame({"w_n-octane": [0.3], "w_n-decane": [0.5]})]
)
def test_in_python(w):
    one = yaml_file.read(PATH)
    table = one.properties(310, 20, w=w)
    assert table.filter(like="x_n").to_numpy()[0] == pytest.approx(X, abs=1e-5)
    assert table.filter(like="w_n").to_numpy()[0].tolist() == [0.2, 0.3, 0.5]
    assert one.density(310, 20, w=w) == pytest.approx(one.density(310, 20, x=X), rel=1e-6)
    assert one.budget(310, 20, w=w)["value"][0] == table[RHO][0]


def test_mistakes_are_refused():
    one = yaml_file.read(PATH)
    for options, cause in [({"w": [20, 30, 50]}, "mass fractions 20, 30, 50 sum"), ({"w": X, "x": X}, "not both")]:
        with pytest.raises(sonotherm.SonothermError, match=cause):
            one.density(310, 20, **options)
    with pytest.raises(sonotherm.SonothermError, match="leave out w"):
        sonotherm.load("1-decene/tait@published").density(310, 20, w=0.5)


def test_on_the_command_line(lab):
    one, points = yaml_file.read(PATH), lab.path / "points.csv"
    folder = lab.path / "registry" / one.subject / one.name
    folder.mkdir(parents=True)
    shutil.copyfile(PATH, folder / "v1.yaml")
    printed = lab.call(
        "eval", one.ref, "-T", 310, "-p", 20, "--w", "n-decane=0.5,n-hexane=0.2", "--format", "csv"
    ).stdout
    found = [pd.read_csv(io.StringIO(printed))[RHO].item()]
    for text in (printed, "T_K,p_MPa,w_n-hexane,w_n-octane,w_m_s\n310,20,0.2,0.3,1200\n"):
        points.write_text(text)
        found.append(lab.csv("eval", one.ref, "--points", points)[RHO].item())
    assert found == pytest.approx([one.density(310, 20, x=X)] * 3, rel=1e-6)
    assert "already" in lab.call("eval", one.ref, "--points", points, "--x", "0.2,0.3", ok=False).stderr
