"""An import gives the same files and messages on any number of cores."""

import multiprocessing
import os

import pytest
from reading.reading_helpers import shared
from reading.synthetic_thermoml import ETHANOL, WATER, data_set, report, share

from sonotherm.cli.main import main
from sonotherm.errors import SonothermError
from sonotherm.reading.thermoml import processes
from sonotherm.workflow.engine import workers

DENSITY = "Mass density, kg/m3"


@pytest.fixture
def outcome(tmp_path, capsys, monkeypatch):
    """The exit code, all that is printed, and the files written."""

    def outcome(downloads, cores, folders=()):
        monkeypatch.setattr(workers, "available_cores", lambda: cores)
        raw = tmp_path / f"lab-{cores}/data/raw"
        for folder in ("", *folders):
            (raw / folder).mkdir(parents=True, exist_ok=True)
        others = set(multiprocessing.active_children())
        code = main(["import", str(downloads), "--verbose", "--workspace", str(raw.parents[1])])
        assert set(multiprocessing.active_children()) <= others
        files = {path.relative_to(raw).as_posix(): path.read_bytes() for path in raw.glob("*/*")}
        return code, capsys.readouterr(), files

    return outcome


def article(number, *compounds):
    extra = share("Mole fraction", 1, 0.5) if len(compounds) > 1 else ""
    values = data_set(range(1, len(compounds) + 1), DENSITY, [(300, 5000, 900 + number)], extra=extra)
    return report(compounds, values, doi=f"10.0/{number}")


@pytest.mark.parametrize("start", [processes._START, pytest.param("spawn", marks=pytest.mark.slow)])
def test_articles_that_depend_on_earlier_ones(start, outcome, tmp_path, monkeypatch):
    monkeypatch.setattr(processes, "_START", start)
    monkeypatch.setattr(processes, "_FILES_FOR_A_PROCESS", 1)
    key = "AAAAAAAAAAAAAA-UHFFFAOYSA-N"
    contents = [
        article(0, WATER),
        # Only the record that the first of these adds to the folder tells that the second belongs there.
        article(1, ("fluid-a", "C30H50O7", key)),
        article(2, ("fluid-b", "C30H50O7", key)),
        b"<DataReport>\n<Citation></DataReport>",
        b'<!DOCTYPE a [<!ENTITY b "c">]><DataReport/>',
        article(0, WATER),
        *(article(number, ETHANOL, WATER) for number in range(3, 20)),
    ]
    (downloads := tmp_path / "downloads").mkdir()
    for number, content in enumerate(contents):
        (downloads / f"{number:02}.xml").write_bytes(content)
    code, printed, files = alone = outcome(downloads, 1, ["fluid-a"])
    assert code == 1 and "03.xml, line 2" in printed.err and "declares XML entities" in printed.err
    assert "fluid-a/10.0_2_density.csv" in files and printed.out.count("already there") == 1
    assert outcome(downloads, 3, ["fluid-a"]) == alone


@pytest.mark.slow
def test_the_sample_of_the_archive(outcome):
    assert outcome(shared("thermoml-sample"), 2) == outcome(shared("thermoml-sample"), 1)


def test_a_process_that_dies_gives_a_message():
    with pytest.raises(SonothermError, match="Import again"), processes.processes_for(100, 2) as (pool, _):
        pool.submit(os._exit, 1).result()
