"""The measured properties, with all that the fits need to know of each."""

from typing import NamedTuple

from sonotherm.models import columns as col


class Input(NamedTuple):
    # The key under `uncertainty` in the config that gives the default uncertainty, in percent.
    default_u: str
    # The name of its polynomial in an `isobar` set, and the key under `isobar` that fixes the order.
    coefficient: str
    degree_setting: str | None
    # The isotherms that an integration needs. It takes the curvature of the density, but only the slope of cp.
    least_isotherms: int
    # A fit means nothing if it misses a typical point by more than this share of its value.
    failed_scatter: float
    # The usual size of a liquid's first, second and third derivative in T, relative to the value, per K^n.
    usual_derivatives: tuple[float, float, float]
    # How far an equimolar mixture may lie from the mean of its components, as a share of the value: about half of
    # what water gives with an alcohol.
    usual_excess: float


INPUTS = {
    col.DENSITY: Input("density_pct", "a", "density_degree", 3, 0.01, (1e-3, 4e-6, 5e-8), 0.025),
    col.CP: Input("cp_pct", "c", "cp_degree", 2, 0.05, (2e-3, 2e-5, 2e-7), 0.08),
    col.SOUND: Input("speed_of_sound_pct", "w", None, 3, 0.01, (3e-3, 2e-5, 2e-7), 0.1),
}
