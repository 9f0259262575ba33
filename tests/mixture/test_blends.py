"""Blends in the config of a workspace."""

import json

import pytest
from support.reference import RHO, W, coolprop, percent

ALKANES = {"hexane": 6, "heptane": 7, "octane": 8, "nonane": 9, "decane": 10, "undecane": 11, "dodecane": 12}
MEASURED = {"heptane": "n-Heptane", "octane": "n-Octane", "decane": "n-Decane", "dodecane": "n-Dodecane"}


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("decane", "two components or more"),
        ("+".join(f"methyl-ester-of-{N}-carbons" for N in range(5, 15)), "more than 240 letters"),
        ("decane+decane", "names a component twice"),
        ({"name": "fuel", "x": {"decane": 0.5, "octane": 0.4}}, "sum to 0.9"),
        ({"name": "fuel", "x": {"decane": 1, "octane": 99}, "w": {"decane": 1, "octane": 99}}, "not both"),
        ({"name": "decane+octane", "x": {"decane": 0.5, "octane": 0.5}}, "no name may have a `+`"),
        ({"name": "../fuel", "x": {"decane": 0.5, "octane": 0.5}}, "holds the character"),
        ({"name": "taken", "x": {"decane": 0.5, "octane": 0.5}}, "also the name of a folder"),
    ],
)
def test_a_wrong_entry_is_refused(lab, entry, message):
    (lab.path / "data/raw/taken").mkdir()
    lab.configure(blends=[entry])
    said = lab.run(ok=False).stderr
    assert "config.yaml" in said and message in said


@pytest.mark.slow
def test_blends_of_predicted_members(lab):
    for name, fluid in MEASURED.items():
        lab.add_liquid(name, fluid)
    fuel = {"name": "fuel", "x": {"nonane": 0.5, "undecane": 0.5}}
    series = {"alkanes": {"members": ALKANES}}
    lab.configure(series=series, blends=["nonane+undecane", "decane+water", fuel])
    said = lab.run(ok=False).stderr
    assert "the blend decane+water is refused: water is not known under pressure" in said

    assert lab.load("nonane").is_predicted and lab.load("undecane").is_predicted
    nonane, undecane = (coolprop(fluid, 320, 40).iloc[0] for fluid in ("n-Nonane", "n-Undecane"))
    ideal = 1 / (0.4507 / nonane[RHO] + 0.5493 / undecane[RHO])
    density = lab.load("fuel").density(320, 40)
    assert percent(density, ideal) < 0.15 and nonane[W] < lab.load("fuel").speed_of_sound(320, 40) < undecane[W]
    assert lab.load("nonane+undecane").density(320, 40, x=0.5) == pytest.approx(density, rel=1e-5)

    for kind in ("xlsx", "c", "matlab", "python", "latex", "csv", "json", "coolprop"):
        lab.call("export", "fuel", "--to", kind, "-o", lab.path / f"fuel.{kind}")
    [fluid] = json.loads((lab.path / "fuel.coolprop").read_text("utf-8"))
    assert fluid["EOS"][0]["molar_mass"] == pytest.approx((128.255 + 156.308) / 2000, rel=1e-4)

    fuel["x"] = {"nonane": 0.2, "undecane": 0.8}
    lab.configure(series=series, blends=["nonane+undecane", fuel])
    lab.run()
    assert (lab.load("fuel").version, lab.load("nonane+undecane").version) == (2, 1)
    lab.call("verify")
