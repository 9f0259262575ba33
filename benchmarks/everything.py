"""The imported sample of the archive, with the literature and the mixtures, against a release."""

from real_data import IDLE, RELEASE, SLOWER, workspace
from support.reference import SHARED
from support.releases import released
from timing import at_most, best_of

COLLECTIONS = ("literature", "mixtures", "thermoml-sample")


def measure():
    if not SHARED.exists():
        return []
    with (
        released(RELEASE) as environment,
        workspace(environment, *COLLECTIONS) as theirs,
        workspace(None, *COLLECTIONS) as ours,
    ):
        work = f"All the published data, {len(list(ours.raw.iterdir()))} subjects"
        full = best_of(1, ours.run, theirs.run)
        idle = best_of(5, ours.run, theirs.run)
    return [
        at_most(f"{work}, from nothing", f"{RELEASE} ({full[1]:.0f} s)", full[0] / full[1], SLOWER),
        at_most(f"{work}, with nothing to do", f"{RELEASE} ({idle[1]:.1f} s)", idle[0] / idle[1], IDLE),
    ]
