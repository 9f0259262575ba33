"""The one set of a subject that the report recommends, and that a REF with no model means."""

from collections.abc import Callable, Collection

from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.names import KINDS


def recommended(models: Collection[str], read: Callable[[str], CoefficientSet]) -> str | None:
    """Return the model to use, of the `models` that the present data give, or None if there are none.

    It is the one that `tait` is built on, or else the one that gives the most properties.

    The choice between `surface` and `joint` is made once, by the plan, and this follows it.
    """
    whole = [kind for kind in KINDS if kind in models]
    if not whole:
        return min(models, key=lambda model: KINDS.index(read(model).kind), default=None)
    if "tait" in whole:
        tait = read("tait")
        if whole[0] == "joint" and read("joint").is_predicted and not tait.is_predicted:
            return "tait"
        for kind in ("joint", "surface"):
            if kind in whole and kind in tait.parents:
                return kind
        # `tait` has passed `surface` over for the measured densities, which reach further or contradict it.
        if whole[0] == "surface" and not tait.is_predicted:
            return "tait"
    return whole[0]
