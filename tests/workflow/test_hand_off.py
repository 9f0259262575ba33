"""The Parquet files hold what each stage made, and the next stage reads it from them."""

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from support.reference import RHO, ROOT, W, coolprop

from sonotherm.config.schema import Config
from sonotherm.methods.tait.fit import fit_tait
from sonotherm.workflow.jobs.artifact import Artifact
from sonotherm.workflow.jobs.job import Job
from sonotherm.workflow.jobs.liquid import step
from sonotherm.workflow.jobs.stage import Stage

FOLDER = "data/processed/toluene"


def table(lab, name):
    return pd.read_parquet(lab.path / FOLDER / f"{name}.parquet")


def scale(path, column, factor):
    file = pq.ParquetFile(pa.BufferReader(path.read_bytes()))
    old = file.read()
    new = old.set_column(old.column_names.index(column), column, pa.array(old[column].to_numpy() * factor))
    pq.write_table(new.replace_schema_metadata(file.metadata.metadata), path)


def test_pandas_finds_points_grid_and_coefficients(two_liquids):
    points, grid = table(two_liquids, "sound"), table(two_liquids, "surface")
    assert len(points) == 36 and (points["weight"] > 0).all()
    assert points["calculated"].to_numpy() == pytest.approx(
        coolprop("Toluene", points["T_K"], points["p_MPa"])[W], rel=1e-3
    )
    residuals = 100 * (1 - points["calculated"] / points["measured"])
    assert points["residual_pct"].to_numpy() == pytest.approx(residuals, abs=1e-9)
    assert grid[RHO].to_numpy() == pytest.approx(coolprop("Toluene", grid["T_K"], grid["p_MPa"])[RHO], rel=2e-4)
    b = table(two_liquids, "tait_coefficients").query("coefficient == 'b'")
    assert b["value"].tolist() == two_liquids.load("toluene/tait").coefficients["b"].tolist()
    assert set(b["unit"]) == {"MPa"}


def test_the_tait_step_reads_the_tables(two_liquids):
    folder = two_liquids.path / FOLDER
    earlier = [f"{FOLDER}/{name}.parquet" for name in ("isobar_coefficients", "surface_coefficients", "surface")]
    inputs = {"rows": [f"{FOLDER}/measurements.parquet"], "earlier": earlier}
    scale(folder / "surface.parquet", RHO, 1.01)
    scale(folder / "isobar_coefficients.parquet", "value", 1.01)
    made = step(Stage(Job("tait", two_liquids.path, Config(), "toluene", inputs, {})), fit_tait).results.sets["tait"]
    assert made.density(310, [0.1, 80]) == pytest.approx(1.01 * coolprop("Toluene", 310, [0.1, 80])[RHO], rel=3e-4)


def test_a_set_survives_the_hand_off_to_the_bit(two_liquids):
    for name, one in Artifact.read(two_liquids.path / FOLDER / "registered.parquet").results.sets.items():
        stored = two_liquids.load(f"toluene/{name}")
        assert one.model.vector.tolist() == stored.model.vector.tolist() and one.provenance == stored.provenance


def test_every_file_and_column_is_documented(two_liquids):
    pages = "".join((ROOT / "docs" / name).read_text("utf-8") for name in ("intermediate-files.md", "commands.md"))
    for path in (two_liquids.path / FOLDER).glob("*.parquet"):
        name = path.name.replace(path.name.partition("_")[0], "<step>") if "_" in path.name else path.name
        columns = [] if path.stem == "deviations" else pd.read_parquet(path)
        assert not [word for word in [name, *columns] if f"`{word}`" not in pages]
