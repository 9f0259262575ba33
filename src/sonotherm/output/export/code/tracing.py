"""Arrays of symbols. NumPy code that is run on them records its arithmetic instead of doing it.

Whatever depends on no symbol is computed at once, so a set's coefficients become numbers in the record.
Every page traces its sets, so the common paths here are kept short.
"""

import operator
import sys
from collections.abc import Callable, Iterable
from functools import partial, reduce
from itertools import count, pairwise
from typing import Any

import numpy as np

# Each language that prints a trace, and the page's `tape.js`, needs all of these.
OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<": operator.lt,
    "<=": operator.le,
    "==": operator.eq,
    "and": np.logical_and,
    "or": np.logical_or,
    "not": np.logical_not,
    "negative": operator.neg,
    "power": operator.pow,
    "where": np.where,
    **{name: getattr(np, name) for name in ("abs", "exp", "log", "maximum", "minimum", "sign", "sqrt")},
}
_SERIALS = count()


class BranchError(TypeError):
    """The traced code asked for the value of a symbol."""


def _binary(operation: str, *, reflected: bool = False) -> Callable[..., Any]:
    def method(self: "Node", other: Any) -> Any:
        if type(other) is not Node:
            if isinstance(other, np.ndarray):
                if other.ndim:
                    return NotImplemented
                other = other.item()
            other = node(other)
        a, b = (other, self) if reflected else (self, other)
        if a.operation == "constant" or b.operation == "constant":
            return _with_constant(operation, a, b)
        return Node(operation, (a, b), None, a.may_be_nan or b.may_be_nan)

    return method


def _unary(operation: str) -> Callable[..., Any]:
    return lambda self: apply(operation, self)


class Node:
    """One number: an `input` with its name, a `constant` with its value, or an operation on earlier nodes.

    An equation marks what it cannot give by NaN, which a factor of zero must not hide. `may_be_nan` says so.
    """

    __slots__ = ("may_be_nan", "operands", "operation", "serial", "value")

    def __init__(
        self, operation: str, operands: tuple["Node", ...] = (), value: Any = None, may_be_nan: bool = False
    ) -> None:
        self.operation = operation
        self.operands = operands
        self.value = value
        self.may_be_nan = may_be_nan
        self.serial = next(_SERIALS)

    def __bool__(self) -> bool:
        raise BranchError("An equation that is exported must not branch on the state. Use np.where.")

    __add__ = _binary("+")
    __radd__ = _binary("+", reflected=True)
    __sub__ = _binary("-")
    __rsub__ = _binary("-", reflected=True)
    __mul__ = _binary("*")
    __rmul__ = _binary("*", reflected=True)
    __truediv__ = _binary("/")
    __rtruediv__ = _binary("/", reflected=True)
    __neg__, __pow__ = _unary("negative"), _binary("power")
    # NumPy calls these on the elements of an array of objects.
    exp, log, sqrt = _unary("exp"), _unary("log"), _unary("sqrt")


def node(value: Any) -> Node:
    """Return a number as a constant node. A node is returned as it is."""
    return value if type(value) is Node else Node("constant", (), float(value), bool(value != value))


def apply(operation: str, *values: Any) -> Node:
    """Return the node for an operation on these nodes or numbers.

    An operation on constants alone is computed at once.
    """
    operands = tuple(map(node, values))
    constant = [operand.operation == "constant" for operand in operands]
    if len(operands) == 2 and any(constant):
        return _with_constant(operation, *operands)
    if all(constant):
        return _computed(operation, operands)
    return Node(operation, operands, None, any(operand.may_be_nan for operand in operands))


def needed_for(results: Iterable[Node]) -> list[Node]:
    """The results and all that they are computed from, each after its operands."""
    needed: set[Node] = set()
    pending = set(results)
    while pending:
        needed |= pending
        pending = {operand for step in pending for operand in step.operands} - needed
    return sorted(needed, key=operator.attrgetter("serial"))


def _computed(operation: str, constants: Iterable[Node]) -> Node:
    with np.errstate(all="ignore"):
        return node(OPERATIONS[operation](*(np.float64(constant.value) for constant in constants)))


def _with_constant(operation: str, a: Node, b: Node) -> Node:
    if a.operation == b.operation:
        return _computed(operation, (a, b))
    constant, other = (a, b) if a.operation == "constant" else (b, a)
    if constant.value == 0:
        if operation in ("+", "or") or (operation == "-" and constant is b):
            return other
        if (operation == "*" or (operation == "/" and constant is a)) and not other.may_be_nan:
            return constant
    elif constant.value == 1 and (operation in ("*", "and") or (operation == "/" and constant is b)):
        return other
    if (operation, constant.value) in (("and", 0), ("or", 1)):
        return constant
    if operation == "power" and constant is b:
        if b.value == 0.5:
            return apply("sqrt", a)
        if b.value >= 0 and b.value % 1 == 0:
            return reduce(operator.mul, [a] * int(b.value), node(1))
    return Node(operation, (a, b), None, a.may_be_nan or b.may_be_nan)


def _interpolated(x: Node, knots: list[float], values: list[float]) -> Node:
    result = node(values[-1])
    for (x0, y0), (x1, y1) in reversed(list(pairwise(zip(knots, values, strict=True)))):
        if x1 > x0:
            result = apply("where", apply("<=", x1, x), result, (y1 - y0) / (x1 - x0) * (x - x0) + y0)
    return apply("where", apply("<=", knots[0], x), result, values[0])


def _elementwise(operation: str, arguments: int) -> np.ufunc:
    return np.frompyfunc(partial(apply, operation), arguments, 1)


# On an array of objects, NumPy would ask these for a truth value, or for a method that plain numbers lack.
_REPLACED: dict[Any, np.ufunc] = {
    np.less: _elementwise("<", 2),
    np.greater: np.frompyfunc(lambda a, b: apply("<", b, a), 2, 1),
    np.isfinite: np.frompyfunc(lambda a: apply("<=", apply("abs", a), sys.float_info.max), 1, 1),
    np.invert: _elementwise("not", 1),
    np.less_equal: _elementwise("<=", 2),
    np.greater_equal: np.frompyfunc(lambda a, b: apply("<=", b, a), 2, 1),
    np.equal: _elementwise("==", 2),
    np.bitwise_and: _elementwise("and", 2),
    np.bitwise_or: _elementwise("or", 2),
    np.absolute: _elementwise("abs", 1),
    np.where: _elementwise("where", 3),
    **{getattr(np, name): _elementwise(name, 2) for name in ("maximum", "minimum")},
    **{getattr(np, name): _elementwise(name, 1) for name in ("sign", "exp", "log", "sqrt")},
}
_AS_NODES = np.frompyfunc(node, 1, 1)


class Traced(np.ndarray):
    """An array of nodes."""

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        if "out" in options:
            options["out"] = tuple(map(np.asarray, options["out"]))
        return self.like(getattr(_REPLACED.get(ufunc, ufunc), method)(*map(np.asarray, inputs), **options))

    def __array_function__(self, function: Any, types: Any, arguments: Any, options: Any) -> Any:
        if function is np.where:
            return self.like(_REPLACED[function](*map(np.asarray, arguments)))
        if function is np.clip:
            return np.minimum(np.maximum(arguments[0], arguments[1]), arguments[2])
        if function is np.interp:
            return self.like([_interpolated(x, *arguments[1:]) for x in arguments[0]])
        result = super().__array_function__(function, types, arguments, options)
        has_nodes = isinstance(result, np.ndarray) and result.dtype == object and function is not np.empty_like
        return self.like(result) if has_nodes else result

    def all(self, axis: Any = None, *, keepdims: bool = False) -> Any:  # type: ignore[override]
        """Return the traced `and` of the elements along `axis`."""
        return self.__array_ufunc__(np.bitwise_and, "reduce", self, axis=axis, keepdims=keepdims)

    @classmethod
    def like(cls, nodes: Any) -> Any:
        """An array of this class. Plain numbers become constants in place, as `nodes` may be the `out` of a ufunc."""
        array = np.asarray(nodes, dtype=object)
        if array.flags.writeable:
            _AS_NODES(array, out=array)
        return array.view(cls)
