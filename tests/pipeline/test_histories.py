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
TEMPERATURES = [290, 300, 310, 320, 330]
CONFIGS = [{}, {"tait": {"degree": 1}}, {"isobar": {"density_degree": 1}}]
DERIVED = [".snakemake", ".snakemake/metadata", "data/processed", "data/processed/hexane", "reports", "logs"]
LONG_AGO, FAR_AHEAD = 1e9, 4e9


def tables():
    """A liquid with sound speeds, one with an isobar alone, and a mixture that is built on both."""
    blends = [
        grid("n-Hexane&n-Octane", TEMPERATURES, [0.1], [x, 1 - x])[["T_K", "p_MPa", RHO]].assign(x_hexane=x)
        for x in (0.2, 0.4, 0.6, 0.8)
    ]
    return {
        "hexane": exact_inputs("n-Hexane", (290, 330), (0.1, 40), isotherms=5, isobars=5),
        "octane": grid("n-Octane", TEMPERATURES, [0.1])[["T_K", "p_MPa", RHO]],
        MIXTURE: pd.concat(blends),
    }


def newest_sets(lab):
    refs = {name.rpartition("/")[0] for name in lab.registry()}
    return {ref: lab.load(ref) for ref in refs}


@pytest.mark.parametrize("histories", [1, pytest.param(3, marks=pytest.mark.slow)])
def test_any_history_ends_like_a_build_from_nothing(tmp_path_factory, histories):
    data, from_nothing = tables(), {}

    def write(lab, name, edited):
        return lab.write(f"{name}/all.csv", data[name].assign(**{RHO: data[name][RHO] + 0.3 * edited}), source="test")

    def build(edited, config):
        if (edited, config) not in from_nothing:
            lab = from_nothing[edited, config] = QuickLab(tmp_path_factory.mktemp("new"))
            for name in data:
                write(lab, name, name in edited)
            lab.configure(sound={"form": "cubed", "degree_T": 2, "degree_p": 2}, **CONFIGS[config])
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

        @rule(name=st.sampled_from(LIQUIDS), date=st.sampled_from([None, LONG_AGO, FAR_AHEAD]))
        def edit_and_run(self, name, date):
            self.toggle(name, date)
            self.full_run()

        @rule(name=st.sampled_from(LIQUIDS), words=st.sampled_from([*LIQUIDS, "--dry-run"]), undone=st.booleans())
        def edit_and_run_in_part(self, name, words, undone):
            self.toggle(name, None)
            self.lab.run(words, "--cores", 1)
            if undone:
                self.toggle(name, LONG_AGO)
                self.full_run()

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

        def teardown(self):
            self.full_run()
            assert self.lab.run("--dry-run").stdout == "Nothing to do.\n"

    # Shrinking would take hundreds of runs, and a history is short enough to read.
    limits = settings(
        max_examples=histories, stateful_step_count=10, phases=[Phase.generate], suppress_health_check=HealthCheck
    )
    run_state_machine_as_test(seed(int(os.environ.get("HISTORY_SEED", 1)))(History), settings=limits)
