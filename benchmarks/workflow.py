"""Runs of the example, against the release that sets the targets for runs."""

from real_data import IDLE, RELEASE, SLOWER, workspace
from support.releases import released
from timing import at_most, best_of


def after_a_change(example):
    path = example.raw / "n-pentadecane/speed_of_sound.csv"
    path.write_text(path.read_text("utf-8").rstrip().rpartition("\n")[0] + "\n", "utf-8")
    example.run()


def measure():
    with released(RELEASE) as environment, workspace(environment) as theirs, workspace(None) as ours:
        for example in (ours, theirs):
            example.call("init", "--example")
        full = best_of(1, ours.run, theirs.run)
        idle = best_of(5, ours.run, theirs.run)
        changed = best_of(3, lambda: after_a_change(ours), lambda: after_a_change(theirs))
    return [
        at_most(work, f"{RELEASE} ({before:.1f} s)", now / before, target)
        for work, (now, before), target in (
            ("The example, from nothing", full, SLOWER),
            ("The example, with nothing to do", idle, IDLE),
            ("The example, after one file changes", changed, IDLE),
        )
    ]
