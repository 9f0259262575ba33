"""A mixture of ten components, against a run of one liquid."""

from real_data import workspace
from support.mixtures import ten_components
from support.reference import exact_inputs
from timing import at_most


def cost_of(name, table):
    with workspace(None) as made:
        (made.raw / name).mkdir()
        table.to_csv(made.raw / name / "values.csv", index=False)
        cost = made.run()
        assert (made.path / "registry" / name / "joint").is_dir()
        return cost


def measure():
    subjects = [("heptane", exact_inputs("n-Heptane", (290, 350))), ten_components()]
    rounds = [[cost_of(*subject) for subject in subjects] for _ in range(3)]
    liquid, mixture = (min(costs) for costs in zip(*rounds, strict=True))
    work = "A run of ten components"
    return [
        at_most(work, f"One liquid ({liquid.seconds:.1f} s)", mixture.seconds / liquid.seconds, 5),
        at_most(f"{work}, its peak memory", "", max(costs[1].megabytes for costs in rounds), 1000, "MB"),
    ]
