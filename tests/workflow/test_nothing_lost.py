"""No byte that a user wrote is lost, no exclusion changes its point, and no result returns as a measurement."""

import os
import re
import shutil

import pandas as pd
import pytest
import yaml
from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, rule, run_state_machine_as_test
from support.reference import RHO, ROOT, grid

from sonotherm.cli.main import main
from sonotherm.errors import InputError
from sonotherm.reading.file import read_as_written
from sonotherm.workspace.writing import write_chosen_file

WORKSPACES = ROOT / "tests/data/cases/workspaces"
RAW = "data/raw/toluene/rho.csv"
BAD_LINE, BAD_VALUE = "328.15,0.1,833.00", 833.0
RESULTS = ["out/table.csv", "out/table.json", "reports/toluene/text/method.txt", "reports/toluene/tables/mine.csv"]
PROTECTED = [RAW, "data/raw/toluene/new.csv", "config/table.csv", "registry/toluene/table.csv"]
RECORDS = [
    ".snakemake",
    "reports/toluene/.requested.json",
    "reports/toluene/.written",
    "data/processed/toluene/.written",
]


@pytest.fixture
def toluene(built_once, tmp_path):
    """Five densities, of which the last is excluded by its line."""

    def prepare(lab):
        shutil.copytree(WORKSPACES / "exclude-line-shifts", lab.path, dirs_exist_ok=True)

    return built_once("exclude-line-shifts", prepare).copy(tmp_path / "lab")


def excluded(lab):
    rows = pd.read_parquet(lab.path / "data/processed/toluene/measurements.parquet")
    return sorted(rows["value"][rows["role"] == "excluded"])


def printed_entries(message):
    return [yaml.safe_load(entry) for entry in re.findall(r"^  - (\{.*\})$", message, re.MULTILINE)]


def insert(lab, index, line):
    lines = (lab.path / RAW).read_text().splitlines()
    (lab.path / RAW).write_text("\n".join([*lines[:index], line, *lines[index:]]) + "\n")


def exclude(lab, *entries):
    lab.configure(subjects={"toluene": {"exclude": list(entries)}})


@pytest.mark.parametrize("deleted", [[], [".snakemake", "data/processed"], ["registry"]])
def test_an_exclusion_whose_line_has_shifted(toluene, deleted):
    """With no record in the registry, it is as after a run of release a49df28."""
    for folder in deleted:
        shutil.rmtree(toluene.path / folder)
    insert(toluene, 0, "# a comment")
    assert "now in line 8" in toluene.call("inspect", RAW, ok=False).stderr
    toluene.run(ok=False)
    exclude(toluene, *printed_entries(toluene.run(ok=False).stderr))
    toluene.run()
    assert excluded(toluene) == [BAD_VALUE]
    assert toluene.load("toluene").density(318.15) == pytest.approx(843.48, abs=0.02)


def test_an_exclusion_follows_its_file_to_a_new_name(toluene):
    insert(toluene, 0, "# a comment")
    (toluene.path / RAW).rename(toluene.path / "data/raw/toluene/new.csv")
    exclude(toluene, {"file": "new.csv", "line": 7, "reason": "a bubble in the cell"})
    assert "now in line 8" in toluene.run(ok=False).stderr


def test_neighbouring_exclusions_are_all_put_right(toluene):
    entries = [{"file": "rho.csv", "line": line, "reason": "a bubble in the cell"} for line in (6, 7, 8)]
    exclude(toluene, *entries[:2])
    toluene.run()
    insert(toluene, 0, "# a comment")
    assert [entry["line"] for entry in printed_entries(toluene.run(ok=False).stderr)] == [7, 8]
    exclude(toluene, *entries[1:])
    toluene.run()
    assert excluded(toluene) == [BAD_VALUE, 843.48]


def test_an_excluded_point_that_was_replaced_needs_a_new_reason(toluene):
    (toluene.path / RAW).write_text((toluene.path / RAW).read_text().replace("833.00", "834.01"))
    assert "No line has those numbers now" in toluene.run(ok=False).stderr
    exclude(toluene, {"file": "rho.csv", "line": 7, "reason": "still in doubt"})
    toluene.run()
    assert excluded(toluene) == [834.01]


def test_a_line_that_a_description_leaves_out_keeps_to_its_point(toluene):
    entry = yaml.safe_load(toluene.call("inspect", RAW, "--as-config").stdout)["subjects"]
    entry["toluene"]["files"]["rho.csv"]["tables"][0]["without"] = "7"
    toluene.configure(subjects=entry)
    toluene.run()
    insert(toluene, 3, "293.15,0.1,866.89")
    assert "now in line 8. Correct `rows` and `without`" in toluene.run(ok=False).stderr


@pytest.mark.parametrize(("rows", "right"), [("3-6", "3-7"), ("5-", "6-")])
def test_no_point_crosses_an_end_of_a_described_table(toluene, rows, right):
    entry = yaml.safe_load(toluene.call("inspect", RAW, "--as-config").stdout)["subjects"]
    entry["toluene"]["files"]["rho.csv"]["tables"][0]["rows"] = rows
    toluene.configure(subjects=entry)
    toluene.run()
    insert(toluene, 3, "293.15,0.1,866.89")
    assert "on the other side. Correct `rows`" in toluene.run(ok=False).stderr
    entry["toluene"]["files"]["rho.csv"]["tables"][0]["rows"] = right
    toluene.configure(subjects=entry)
    toluene.run()


def test_a_description_that_the_headings_contradict(lab):
    shutil.copytree(WORKSPACES / "description-stale", lab.path, dirs_exist_ok=True)
    assert "Write `temperature: above`" in lab.run(ok=False).stderr
    config = lab.path / "config/config.yaml"
    config.write_text(re.sub(r"temperature: [\d.]+ K", "temperature: above", config.read_text()))
    lab.run()
    assert lab.load("n-heptane").density(313.15, 20) == pytest.approx(685.96, abs=0.05)


def test_every_output_keeps_its_edit(toluene):
    def outputs():
        found = (path for top in ("reports", "data/processed") for path in (toluene.path / top).rglob("[!.]*"))
        return [path for path in found if path.is_file()]

    toluene.call("report", "--tables", "csv")
    edits = {path: f"my edit of {path}.".encode() for path in outputs()}
    for path, edit in edits.items():
        path.write_bytes(path.read_bytes() + edit)
    insert(toluene, 8, "293.15,0.1,866.89")
    toluene.run()
    toluene.call("report", "--tables", "csv")
    stored = b"".join(path.read_bytes() for path in outputs())
    assert len(edits) > 30
    assert [path for path, edit in edits.items() if edit not in stored] == []


def test_an_edited_file_is_kept_and_an_unedited_one_is_replaced(toluene):
    method = toluene.path / "reports/toluene/text/method.txt"
    for T in (300, 310):
        assert "kept" not in toluene.call("eval", "toluene", "-T", T, "-o", toluene.path / "table.csv").stderr
    toluene.call("report", "--tables", "csv")
    method.write_text("My own words.")
    assert "kept as reports/toluene/text/method.kept-1.txt" in toluene.call("report", "--tables", "csv").stderr
    assert "sonotherm" in method.read_text()
    (toluene.path / "reports/toluene/index.html").write_text("My own page.")
    assert "kept as reports/toluene/index.kept-1.html" in toluene.run().stdout
    kept = {path.name: path.read_text() for path in toluene.path.rglob("*.kept-*")}
    assert kept == {"method.kept-1.txt": "My own words.", "index.kept-1.html": "My own page."}


def test_the_results_of_a49df28_are_known_as_ours(toluene):
    for ledger in toluene.path.rglob(".written"):
        ledger.unlink()
    insert(toluene, 7, "293.15,0.1,866.89")
    toluene.run()
    assert not list(toluene.path.rglob("*.kept-*"))


def test_no_result_goes_into_the_inputs_by_any_path(toluene, tmp_path):
    (tmp_path / "link").symlink_to(toluene.path / "data/raw/toluene")
    (tmp_path / "server").mkdir()
    (toluene.path / "data/raw/hexane").symlink_to(tmp_path / "server")
    for target in ("link/a.csv", "server/a.csv", "lab/reports/../config/a.csv", "lab/data/raw/new/a.csv"):
        with pytest.raises(InputError, match="is inside"):
            write_chosen_file(toluene.path, tmp_path / target, "text")
    with pytest.raises(InputError, match="is inside registry/"):
        write_chosen_file(tmp_path / "server", toluene.path / "registry/a.csv", "text")
    assert not list(tmp_path.rglob("a.csv"))


def test_no_calculated_table_is_read_as_measurements(toluene):
    folder = toluene.path / "reports/toluene"
    for suffix in ("csv", "json", "xlsx"):
        toluene.call("eval", "toluene", "-T", "290,300,310", "-o", folder / f"eval.{suffix}")
    for form in ("table", "csv", "json"):
        (folder / f"{form}.txt").write_text(
            toluene.call("eval", "toluene", "-T", "290,300", "--format", form).stdout, "utf-8"
        )
    toluene.call("export", "toluene", "--to", "xlsx", "-o", folder / "set.xlsx")
    toluene.call("report", "--tables", "csv", "xlsx")
    causes = {}
    for path in (path for path in folder.rglob("*") if path.suffix in (".csv", ".json", ".xlsx", ".txt")):
        with pytest.raises(InputError) as caught:
            read_as_written(path, path.name, "toluene", {})
        causes[path.name] = str(caught.value)
    for name in ("eval.csv", "eval.json", "eval.xlsx", "table.txt", "csv.txt", "json.txt"):
        assert "calculated by sonotherm" in causes[name]

    shutil.copy(folder / "eval.csv", toluene.path / "data/raw/toluene")
    assert "Skipped eval.csv" in toluene.run().stdout
    assert toluene.load("toluene").version == 1
    with (toluene.path / "data/raw/toluene/eval.csv").open("a") as stream:
        stream.write("305,0.1,855.8\n")
    assert "line 5: this row has nothing under" in toluene.run(ok=False).stderr


@pytest.mark.parametrize(("histories", "steps"), [(1, 25), pytest.param(8, 40, marks=pytest.mark.slow)])
def test_any_history_of_edits_and_commands(toluene, tmp_path_factory, capsys, histories, steps):
    toluene.call("report", "--tables", "csv")
    article = ROOT / "tests/data/cases/thermoml/phase-solution.xml"
    toluene.call("import", article)
    toluene.run()

    class History(RuleBasedStateMachine):
        def __init__(self):
            super().__init__()
            self.lab = toluene.copy(tmp_path_factory.mktemp("history") / "lab")
            self.edits = []
            self.inputs = self.read_inputs()

        def read_inputs(self):
            paths = (path for folder in ("data/raw", "config") for path in (self.lab.path / folder).rglob("*"))
            return {path: path.read_bytes() for path in paths if path.is_file()}

        def call(self, command, *words):
            """Whether it succeeds is the command's own matter."""
            main([command, "--workspace", str(self.lab.path), *map(str, words)])
            capsys.readouterr()

        @rule(data=st.data())
        def edit_outputs(self, data):
            found = (path for top in ("reports", "data/processed") for path in (self.lab.path / top).rglob("[!.]*"))
            present = sorted(path.relative_to(self.lab.path).as_posix() for path in found if path.is_file())
            indexes = data.draw(st.lists(st.integers(0, 999), min_size=1, max_size=4))
            for name in (data.draw(st.sampled_from(RESULTS)), *(present[i % len(present)] for i in indexes)):
                self.edits.append(f"edit {len(self.edits)} by the user.".encode())
                (self.lab.path / name).parent.mkdir(exist_ok=True)
                with (self.lab.path / name).open("ab") as stream:
                    stream.write(self.edits[-1])

        @rule(index=st.integers(0, 9), T=st.integers(289, 325), kind=st.sampled_from(["comment", "row", "reverse"]))
        def edit_raw_file(self, index, T, kind):
            lines = (self.lab.path / RAW).read_text().splitlines()
            first = next(number for number, line in enumerate(lines) if line[0].isdigit())
            if kind == "comment":
                lines.insert(index, "# a remark")
            elif kind == "row":
                lines.insert(first + index, f"{T},0.1,{grid('Toluene', [T], [0.1])[RHO].iloc[0]:.2f}")
            else:
                lines[first:] = reversed(lines[first:])
            (self.lab.path / RAW).write_text("\n".join(lines) + "\n")
            self.inputs = self.read_inputs()

        @rule(name=st.sampled_from(RECORDS))
        def delete_a_record(self, name):
            path = self.lab.path / name
            shutil.rmtree(path) if path.is_dir() else path.unlink(missing_ok=True)

        @rule(
            name=st.sampled_from(RESULTS + PROTECTED),
            words=st.sampled_from([("eval", "-T", 300), ("export", "--to", "json")]),
        )
        def write_a_result(self, name, words):
            self.call(words[0], "toluene", *words[1:], "-o", self.lab.path / name)

        @rule(words=st.sampled_from([("init",), ("import", article), ("inspect", RAW), ("list",), ("verify",)]))
        def another_command(self, words):
            self.call(*words)

        @rule()
        def what_if(self):
            self.call("what-if", "toluene", "--set", "isobar.density_degree=1")

        @rule(with_report=st.booleans())
        def run(self, with_report):
            is_in_place = (self.lab.path / RAW).read_text().splitlines().index(BAD_LINE) + 1 == self.excluded_line()
            done = self.lab.run(ok=is_in_place)
            if not is_in_place:
                exclude(self.lab, *printed_entries(done.stderr))
                self.inputs = self.read_inputs()
                self.lab.run()
            assert excluded(self.lab) == [BAD_VALUE]
            if with_report:
                self.lab.call("report", "toluene", "--tables", "csv")

        def excluded_line(self):
            config = yaml.safe_load((self.lab.path / "config/config.yaml").read_text())
            return config["subjects"]["toluene"]["exclude"][0]["line"]

        @invariant()
        def nothing_is_lost(self):
            assert self.read_inputs() == self.inputs
            assert not list((self.lab.path / "registry").rglob("*.csv"))
            stored = b"".join(path.read_bytes() for path in self.lab.path.rglob("[!.]*") if path.is_file())
            assert [edit for edit in self.edits if edit not in stored] == []

        def teardown(self):
            self.run(with_report=True)
            self.nothing_is_lost()

    limits = settings(
        max_examples=histories + 1,
        stateful_step_count=steps,
        phases=[Phase.generate],
        suppress_health_check=HealthCheck,
    )
    run_state_machine_as_test(seed(int(os.environ.get("HISTORY_SEED", 1)))(History), settings=limits)
