"""Whatever happened to a workspace before, a full run gives the sets of a build from nothing."""

import os
import shutil

import pandas as pd
import pytest
from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, rule, run_state_machine_as_test
from support.lab import QuickLab
from support.reference import RHO, exact_inputs, grid

MIXTURE = "hexane+octane"
LIQUIDS = ("hexane", "octane")
# With these, the liquids are a series. No mixture contains them.
HEAVIER = {"nonane": 9, "decane": 10, "dodecane": 12}
SERIES = {"alkanes": {"members": {"hexane": 6, "octane": 8} | HEAVIER}}
TEMPERATURES = [290, 300, 310, 320, 330]
CONFIGS = [{}, {"tait": {"degree": 1}}, {"isobar": {"density_degree": 1}}]
CONFIGS.append({"subjects": {MIXTURE: {"exclude": [{"file": "all.csv", "line": 5, "reason": "a test"}]}}})
DERIVED = [".snakemake", ".snakemake/metadata", "data/processed", "data/processed/hexane", "reports", "logs"]
LONG_AGO, FAR_AHEAD = 1e9, 4e9


def tables(with_series):
    """A liquid with sound speeds, one with an isobar alone, and a mixture that is built on both."""
    blends = [
        grid("n-Hexane&n-Octane", TEMPERATURES, [0.1], [x, 1 - x])[["T_K", "p_MPa", RHO]].assign(x_hexane=x)
        for x in (0.2, 0.4, 0.6, 0.8)
    ]
    heavier = {name: grid(f"n-{name.title()}", TEMPERATURES, [0.1])[["T_K", "p_MPa", RHO]] for name in HEAVIER}
    return (heavier if with_series else {}) | {
        "hexane": exact_inputs("n-Hexane", (290, 330), (0.1, 40), isotherms=5, isobars=5),
        "octane": grid("n-Octane", TEMPERATURES, [0.1])[["T_K", "p_MPa", RHO]],
        MIXTURE: pd.concat(blends),
    }


def newest_sets(lab):
    refs = {name.rpartition("/")[0] for name in lab.registry()}
    return {ref: lab.load(ref) for ref in refs}


@pytest.mark.slow
def test_a_member_and_a_mixture_of_other_members_change_before_one_run(tmp_path):
    lab, data = QuickLab(tmp_path), tables(with_series=True)
    for name, table in data.items():
        lab.write(f"{name}/all.csv", table, source="test")
    lab.configure(series=SERIES)
    lab.run("--cores", 1)
    lab.write("decane/all.csv", data["decane"].assign(**{RHO: data["decane"][RHO] + 0.3}), source="test")
    lab.configure(series=SERIES, **CONFIGS[-1])
    (lab.path / "reports/octane/index.html").unlink()
    assert MIXTURE in lab.run("--dry-run").stdout
    lab.run("--cores", 1)
    assert lab.load(f"{MIXTURE}/isobar").version == 2
    assert lab.page("octane")
    assert lab.run("--dry-run").stdout == "Nothing to do.\n"


def test_a_set_from_another_branch_is_not_taken_for_that_of_these_data(tmp_path):
    ours, table = QuickLab(tmp_path / "ours"), tables(with_series=False)["octane"]
    ours.write("octane/all.csv", table, source="test")
    ours.run("--cores", 1)
    theirs = ours.copy(tmp_path / "theirs")
    for lab, shift in ((ours, 0.3), (theirs, -0.3)):
        lab.write("octane/all.csv", table.assign(**{RHO: table[RHO] + shift}), source="test")
        lab.run("--cores", 1)
    words = ("eval", "octane/isobar", "-T", 300)
    own = ours.call(*words)
    shutil.copytree(theirs.path / "registry", ours.path / "registry", dirs_exist_ok=True)
    assert "sonotherm run" in ours.call(*words).stderr
    assert "sonotherm run" not in own.stderr
    ours.run("--cores", 1)
    assert ours.load("octane/isobar@2").digest == theirs.load("octane/isobar@2").digest
    assert ours.load("octane/isobar@3").density(300) == pytest.approx(table[RHO].iloc[1] + 0.3, abs=0.02)


@pytest.mark.parametrize(("histories", "with_series"), [(1, False), pytest.param(3, True, marks=pytest.mark.slow)])
def test_any_history_ends_like_a_build_from_nothing(tmp_path_factory, histories, with_series):
    data, from_nothing = tables(with_series), {}
    liquids = (*LIQUIDS, "decane") if with_series else LIQUIDS

    def write(lab, name, edited):
        return lab.write(f"{name}/all.csv", data[name].assign(**{RHO: data[name][RHO] + 0.3 * edited}), source="test")

    def build(edited, config):
        if (edited, config) not in from_nothing:
            lab = from_nothing[edited, config] = QuickLab(tmp_path_factory.mktemp("new"))
            for name in data:
                write(lab, name, name in edited)
            sound = {"form": "cubed", "degree_T": 2, "degree_p": 2}
            lab.configure(sound=sound, series=SERIES if with_series else {}, **CONFIGS[config])
            lab.run("--cores", 1)
        return from_nothing[edited, config]

    class History(RuleBasedStateMachine):
        def __init__(self):
            super().__init__()
            self.edited, self.config = frozenset(), 0
            self.lab = build(self.edited, self.config).copy(tmp_path_factory.mktemp("used") / "lab")

        def toggle(self, name, date):
            """Makes the edit, or undoes it."""
            self.edited ^= {name}
            path = write(self.lab, name, name in self.edited)
            if date:
                os.utime(path, (date, date))

        @rule(name=st.sampled_from(liquids), date=st.sampled_from([None, LONG_AGO, FAR_AHEAD]))
        def edit_and_run(self, name, date):
            self.toggle(name, date)
            self.full_run()

        @rule(name=st.sampled_from(liquids), words=st.sampled_from([*LIQUIDS, "--dry-run"]), undone=st.booleans())
        def edit_and_run_in_part(self, name, words, undone):
            self.toggle(name, None)
            self.lab.run(words, "--cores", 1)
            if undone:
                self.toggle(name, LONG_AGO)
                self.full_run()

        @rule(name=st.sampled_from(liquids))
        def edit(self, name):
            self.toggle(name, None)

        @rule()
        def take_the_registry_of_another_branch(self):
            shutil.rmtree(self.lab.path / "registry")
            shutil.copytree(build(frozenset({"octane"}), 0).path / "registry", self.lab.path / "registry")

        @rule(config=st.integers(0, len(CONFIGS) - 1))
        def configure(self, config):
            self.config = config
            shutil.copy2(build(self.edited, config).path / "config/config.yaml", self.lab.path / "config")

        @rule(folder=st.sampled_from(DERIVED), date=st.sampled_from([None, LONG_AGO, FAR_AHEAD]))
        def delete_and_redate(self, folder, date):
            shutil.rmtree(self.lab.path / folder, ignore_errors=True)
            for path in self.lab.path.rglob("*") if date else ():
                os.utime(path, (date, date))

        def full_run(self):
            self.lab.run("--cores", 1)
            found, expected = newest_sets(self.lab), newest_sets(build(self.edited, self.config))
            assert found.keys() == expected.keys() >= {"hexane/tait", "octane/isobar", f"{MIXTURE}/isobar"}
            for ref, one in expected.items():
                assert found[ref].model.vector == pytest.approx(one.model.vector, rel=1e-9, abs=1e-9), ref
            assert self.lab.run("--dry-run").stdout == "Nothing to do.\n"

        def teardown(self):
            self.full_run()

    # Shrinking would take hundreds of runs, and a history is short enough to read.
    limits = settings(
        max_examples=histories, stateful_step_count=10, phases=[Phase.generate], suppress_health_check=HealthCheck
    )
    run_state_machine_as_test(seed(int(os.environ.get("HISTORY_SEED", 1)))(History), settings=limits)
