"""The one set of a subject that the report recommends, and that a REF with no model means."""

from collections.abc import Callable, Collection

from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.names import is_of_one_composition

_PREFERENCE = ("joint", "surface", "tait", "isobar", "sound")


def recommended(models: Collection[str], read: Callable[[str], CoefficientSet]) -> str | None:
    """Of the `models` that the present data give: the one that `tait` is built on, else the one that says most.

    The choice between `surface` and `joint` is made once, where `tait` is fitted, and this follows it.
    """
    candidates = [model for model in models if not is_of_one_composition(model)] or list(models)
    if not candidates:
        return None
    if "tait" in candidates:
        tait = read("tait")
        parents = {link["ref"].rsplit("@", 1)[0] for link in tait.provenance.built_on}
        for model in _PREFERENCE[:2]:
            if model in candidates and f"{tait.subject}/{model}" in parents:
                return model
        # `tait` has passed `surface` over for the measured densities, which reach further or contradict it.
        if "surface" in candidates and "joint" not in candidates and not tait.is_predicted:
            return "tait"
    return min(candidates, key=lambda model: _PREFERENCE.index(model.partition("-")[0]))
