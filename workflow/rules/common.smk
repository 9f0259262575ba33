# A rule's inputs are `rows` (measurements), `earlier` (the subject's results) and `others` (other subjects' sets).
# Its outputs are named by what they hold: `rows`, `points`, `grids` or `coefficients`.
# `force_if_stale` adds an input only if the job's receipt is no longer true, as when an output is damaged.

# The settings that every fit uses, and those that only a page does.
FIT = ("uncertainty", "outliers")
MONTE_CARLO = ("uncertainty.monte_carlo", "uncertainty.seed")


def table(name):
    return paths.artifact("{subject}", name)


def settings_of_fit(*sections):
    return wiring.settings(*sections, *FIT, but=MONTE_CARLO)


def final_sets(node):
    return paths.artifact(node.name, "predicted" if node.series else "registered")


def own_and_parts_rows(node):
    return [paths.artifact(name, "measurements") for name in (node.name, *node.parts)]


def components_rows(node):
    """They show whether a mixture's `x1` is the share of the component that it was taken for."""
    return [paths.artifact(name, "measurements") for name in node.pure_parts]


def components_sets(node):
    return [final_sets(wiring.nodes[name]) for name in node.parts]


def members_sets(node):
    return [paths.artifact(name, "registered") for name in node.parts if node.kind == "series"]


def series_sets(node):
    """A member whose own data give all its sets takes nothing from its series."""
    path = paths.artifact(node.series, "registered")
    return [] if wiring.did_without(node.name, path) else [path]


def series_record(node):
    """The record of the series from which a member may take sets."""
    return [paths.artifact(node.series, "record")] if node.series and series_sets(node) else []


def members_records(node):
    return [paths.artifact(name, "record") for name in node.parts]


def fitted_sets_and_points(node):
    names = LIQUID_RESULTS if node.kind == "liquid" else [f"{node.kind}_points", f"{node.kind}_coefficients"]
    return [paths.artifact(node.name, name) for name in names]


def final_sets_and_record(node):
    return [final_sets(node), paths.artifact(node.name, "record")]


def compared_rows(node):
    if node.kind == "series":
        return [paths.artifact(name, "measurements") for name in node.parts]
    return [paths.artifact(node.name, "mixture" if node.kind == "mixture" else "measurements")]
