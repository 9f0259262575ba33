"""Arrays of symbols that record a sum of products as one step, so that large tables of symbols stay cheap."""

from typing import Any

import numpy as np

from sonotherm.models.arrays import Array
from sonotherm.output.export.code.tracing import Node, Traced, node


class Condensed(Traced):
    """Matrix products become `dot` nodes. Each takes two lists: a `list` of nodes, or one of `numbers`.

    A `coefficient` node stands for one of a model's coefficients. Its value is its position and its number.
    """

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        if ufunc is np.matmul:
            product = _matrix_product(*map(np.asarray, inputs))
            for target in options.get("out", ()):
                target[...] = product
            return self.like(product)
        if ufunc is np.absolute and all(node(item).operation == "coefficient" for item in self.flat):
            # An equation takes the sizes of its coefficients only to decide how long a series must be.
            return np.abs([item.value[1] for item in self.flat]).reshape(self.shape)
        return super().__array_ufunc__(ufunc, method, *inputs, **options)


def _matrix_product(left: Array, right: Array) -> Array:
    rows = _lists(left)
    columns = _lists(right.swapaxes(-1, -2) if right.ndim > 1 else right)
    if left.ndim > 1 and right.ndim > 1:
        rows = rows[..., None]
        columns = columns[..., None, :]
    return _DOT(rows, columns)


def _lists(array: Array) -> Array:
    """One node for each run along the last axis."""
    runs = array.reshape(-1, array.shape[-1]).tolist()
    lists = np.empty(len(runs), object)
    if array.dtype == object:
        members = [tuple(map(node, run)) for run in runs]
        lists[:] = [Node("list", run, None, any(item.may_be_nan for item in run)) for run in members]
    else:
        lists[:] = [Node("numbers", (), run) for run in runs]
    return lists.reshape(array.shape[:-1])


_DOT = np.frompyfunc(lambda a, b: Node("dot", (a, b), None, a.may_be_nan or b.may_be_nan), 2, 1)
