# A rule's inputs are `rows` (measurements), `earlier` (the subject's results) and `others` (other subjects' sets).
# Its outputs are named by what they hold: `rows`, `points`, `grids` or `coefficients`.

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
    return [wiring.if_read(node.name, "predict", paths.artifact(node.series, "registered"))]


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


def first_round(node):
    """On a cluster, subjects of one round share a submission. None needs another, so any of them can go together."""
    needed = first_round if node.kind == "series" else last_round
    return 1 + max((needed(wiring.nodes[name]) for name in node.parts), default=0)


def last_round(node):
    """A member's last jobs must wait for its series."""
    return first_round(wiring.nodes[node.series]) + 1 if node.series else first_round(node)


def first_group(node):
    return wiring.batch(first_round(node))


def last_group(node):
    return wiring.batch(last_round(node))
