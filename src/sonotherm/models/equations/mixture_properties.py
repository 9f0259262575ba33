"""What the equations of a mixture take from its constants."""

import numpy as np

from sonotherm.models.arrays import Array, Values


def molar_masses(c: Values) -> Array:
    """The molar masses of the components in g/mol. If one is unknown, all count as 1, so that V and Cp are per gram."""
    masses = [component["M"] for component in c["components"]]
    return np.array(masses) if all(masses) else np.ones(len(masses))
