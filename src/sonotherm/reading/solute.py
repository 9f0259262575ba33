"""Whose apparent molar volume a table gives."""

import numpy as np

from sonotherm.models.arrays import Array

# Ratios of mole fractions that agree to this share are one composition.
_SAME_RATIO = 1e-4


def solute_of(x: Array) -> int:
    """Return the index of the solute, from mole fractions with a row for each sample.

    The solvent is the most abundant component. The solute is the one whose ratio to it takes the most values, and of
    several such the most dilute.

    >>> solute_of(np.array([[0.9, 0.1, 0.0], [0.891, 0.099, 0.01]]))
    2
    """
    solvent = int(x.mean(axis=0).argmax())
    ratios = np.sort(x / np.maximum(x[:, [solvent]], np.finfo(float).eps), axis=0)
    steps = (np.diff(ratios, axis=0) > _SAME_RATIO * ratios[1:]).sum(axis=0)
    others = [index for index in range(x.shape[1]) if index != solvent]
    return max(others, key=lambda index: (steps[index], -x[:, index].mean()))
