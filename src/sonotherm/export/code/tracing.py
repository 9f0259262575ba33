"""Arrays of symbols. NumPy code that is run on them records its arithmetic instead of doing it.

Whatever depends on no symbol is computed at once, so a set's coefficients become numbers in the record.
"""

import operator
from collections.abc import Callable
from functools import partial, reduce
from itertools import count, pairwise
from typing import Any

import numpy as np

_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<=": operator.le,
    "==": operator.eq,
    "and": np.logical_and,
    "or": np.logical_or,
    "negative": operator.neg,
    "power": operator.pow,
    "where": np.where,
    **{name: getattr(np, name) for name in ("abs", "exp", "log", "maximum", "sign", "sqrt")},
}
_SERIALS = count()


def _method(operation: str, *, reflected: bool = False) -> Callable[..., Any]:
    def method(*operands: Any) -> Any:
        if any(isinstance(operand, np.ndarray) and operand.ndim for operand in operands):
            return NotImplemented
        return apply(operation, *(reversed(operands) if reflected else operands))

    return method


class Node:
    """One number: an `input` with its name, a `constant` with its value, or an operation on earlier nodes."""

    def __init__(self, operation: str, operands: tuple["Node", ...] = (), value: Any = None) -> None:
        self.operation, self.operands, self.value, self.serial = operation, operands, value, next(_SERIALS)
        # An equation marks what it cannot give by NaN, which a factor of zero must not hide.
        self.may_be_nan: bool = value != value or any(operand.may_be_nan for operand in operands)

    def is_constant(self, value: float) -> bool:
        return self.operation == "constant" and self.value == value

    def __bool__(self) -> bool:
        raise TypeError("An equation that is exported must not branch on the state. Use np.where.")

    __add__, __radd__ = _method("+"), _method("+", reflected=True)
    __sub__, __rsub__ = _method("-"), _method("-", reflected=True)
    __mul__, __rmul__ = _method("*"), _method("*", reflected=True)
    __truediv__, __rtruediv__ = _method("/"), _method("/", reflected=True)
    __neg__, __pow__ = _method("negative"), _method("power")
    # NumPy calls these on the elements of an array of objects.
    exp, log, sqrt = _method("exp"), _method("log"), _method("sqrt")


def node(value: Any) -> Node:
    return value if isinstance(value, Node) else Node("constant", value=np.float64(value))


def apply(operation: str, *values: Any) -> Node:
    operands = tuple(map(node, values))
    if all(operand.operation == "constant" for operand in operands):
        with np.errstate(all="ignore"):
            return node(_OPERATIONS[operation](*(operand.value for operand in operands)))
    simpler = _simplified(operation, operands[0], operands[-1])
    return Node(operation, operands) if simpler is None else simpler


def _simplified(operation: str, a: Node, b: Node) -> Node | None:
    if operation in ("+", "*", "and", "or"):
        for constant, other in ((a, b), (b, a)):
            if constant.is_constant(0 if operation in ("+", "or") else 1):
                return other
            if operation == "*" and constant.is_constant(0) and not other.may_be_nan:
                return constant
    if (operation == "-" and b.is_constant(0)) or (operation == "/" and b.is_constant(1)):
        return a
    if operation == "/" and a.is_constant(0) and not b.may_be_nan:
        return a
    if operation == "power" and b.is_constant(0.5):
        return apply("sqrt", a)
    if operation == "power" and b.operation == "constant" and b.value >= 0 and b.value % 1 == 0:
        return reduce(operator.mul, [a] * int(b.value), node(1))
    return None


def _interpolated(x: Node, knots: list[float], values: list[float]) -> Node:
    result = node(values[-1])
    for (x0, y0), (x1, y1) in reversed(list(pairwise(zip(knots, values, strict=True)))):
        if x1 > x0:
            result = apply("where", apply("<=", x1, x), result, (y1 - y0) / (x1 - x0) * (x - x0) + y0)
    return apply("where", apply("<=", knots[0], x), result, values[0])


# On an array of objects, NumPy would ask each of these for a truth value.
_DECIDING: dict[Any, Callable[..., Node]] = {
    np.less_equal: partial(apply, "<="),
    np.greater_equal: lambda a, b: apply("<=", b, a),
    np.equal: partial(apply, "=="),
    np.bitwise_and: partial(apply, "and"),
    np.absolute: partial(apply, "abs"),
    np.maximum: partial(apply, "maximum"),
    np.sign: partial(apply, "sign"),
    np.where: partial(apply, "where"),
}


class Traced(np.ndarray):
    """An array of nodes."""

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        if ufunc in _DECIDING:
            ufunc = np.frompyfunc(_DECIDING[ufunc], ufunc.nin, 1)
        if "out" in options:
            options["out"] = tuple(map(np.asarray, options["out"]))
        return traced(getattr(ufunc, method)(*map(np.asarray, inputs), **options))

    def __array_function__(self, function: Any, types: Any, arguments: Any, options: Any) -> Any:
        if function is np.where:
            return traced(np.frompyfunc(_DECIDING[function], 3, 1)(*map(np.asarray, arguments)))
        if function is np.interp:
            return traced([_interpolated(x, *arguments[1:]) for x in arguments[0]])
        found = super().__array_function__(function, types, arguments, options)
        return traced(found) if isinstance(found, np.ndarray) and found.dtype == object else found

    def all(self, axis: Any = None, *, keepdims: bool = False) -> Any:  # type: ignore[override]
        return self.__array_ufunc__(np.bitwise_and, "reduce", self, axis=axis, keepdims=keepdims)


def traced(values: Any) -> Traced:
    array = np.asarray(values, dtype=object)
    for index in np.ndindex(array.shape):
        array[index] = node(array[index])
    return array.view(Traced)
