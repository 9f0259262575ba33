"""A set as a Python module that needs only NumPy. The equation's code is the package's own, copied."""

import inspect
import pprint
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.derived.formulas import FORMULAS
from sonotherm.models.extrapolation.doubt import extrapolated
from sonotherm.models.range import Range, describe
from sonotherm.output.export import inversion, set_tables
from sonotherm.output.export.code.program import exported_columns
from sonotherm.output.export.code.statements import Syntax, statements
from sonotherm.output.export.code.tracing import Node, node
from sonotherm.output.export.range_text import withheld_limits
from sonotherm.registry import check_values
from sonotherm.registry.document import plain

_TEMPLATE = Path(__file__).with_name("module.py.txt")
_SEARCH = (inversion.density_and_kappa, inversion.first_search, inversion.next_search, inversion.found_pressure)
_ARITHMETIC = Syntax({operator: f"{{}} {operator} {{}}" for operator in "+-*/"}, "{} = {}".format, "np.nan")


def as_python(coefficient_set: CoefficientSet, *, extrapolate: bool = False) -> str:
    """Return the text of a Python module that evaluates the set, and needs only NumPy.

    `extrapolate` becomes the default of its functions.
    """
    function = EQUATIONS[coefficient_set.model.equation].function
    columns = exported_columns(coefficient_set)
    measured = {name: coefficient_set.measured_ranges(name) for name in columns}
    sources: dict[str, str] = {}
    for copied in (function, extrapolated, *_SEARCH):
        _sources(copied, sources)
    # Users' text reaches the module only through repr, so it cannot become code.
    data = {
        "ABOUT": [f"{item}: {value}" for item, value in set_tables.overview(coefficient_set).rows],
        "REF": coefficient_set.ref,
        "COMPONENTS": coefficient_set.components,
        "SOLVENT": coefficient_set.solvent,
        "SOLUTES": coefficient_set.solutes,
        "WITHOUT_LIMIT": withheld_limits(coefficient_set),
        "COLUMNS": columns,
        "EXTRAPOLATE": extrapolate,
        "GIVES_PRESSURE": inversion.gives_pressure(coefficient_set),
        "MOST_ROUNDS": inversion.MOST_ROUNDS,
        "COEFFICIENTS": plain(coefficient_set.coefficients),
        "CONSTANTS": plain(coefficient_set.model.constants),
        "CHECK_VALUES": plain(coefficient_set.check_values),
        "CHECK_TOLERANCE": check_values.TOLERANCE,
        "RANGE_TEXT": describe(coefficient_set.range),
        "COLUMN_RANGE_TEXTS": {name: describe(limits) for name, limits in coefficient_set.range.by_column.items()},
        "CONTINUED_AS": coefficient_set.model.continued_as,
        "COEFFICIENT_NAMES": coefficient_set.coefficient_names,
        "STANDARD_ERRORS": plain(coefficient_set.standard_errors) if coefficient_set.uncertainty else None,
    }
    parts = {
        "extrapolate": str(extrapolate),
        "code": "\n\n".join([*sources.values(), _range_class()]),
        "data": "\n".join(
            f"{name} = {pprint.pformat(v, width=100, compact=True, sort_dicts=False)}" for name, v in data.items()
        )
        + f"\nRANGE = {coefficient_set.range!r}\nEQUATION = {function.__name__}"
        + "\n# A column is predicted unless it is listed here, and the state is in all its ranges."
        + f"\nMEASURED = { {name: ranges for name, ranges in measured.items() if ranges is not None}!r}"
        + f"\nBULK_MODULI = {{{', '.join(_modulus(name) for name in columns if name in FORMULAS)}}}"
        + f"\nCOVARIANCE = {_covariance(coefficient_set)}",
    }
    return re.sub(r"<<(\w+)>>", lambda placeholder: parts[placeholder[1]], _TEMPLATE.read_text(encoding="utf-8"))


def _modulus(name: str) -> str:
    """An entry of a dict: the column that a bulk modulus follows from, and its formula."""
    (part,) = FORMULAS[name].arguments
    _, (text,) = statements([node(FORMULAS[name].function(Node("input", value=part)))], _ARITHMETIC, "v")
    return f"{name!r}: ({part!r}, lambda {part}: {text})"


def _covariance(coefficient_set: CoefficientSet) -> str:
    if coefficient_set.uncertainty is None:
        return "None"
    return "np.array([\n" + "".join(f"    {row!r},\n" for row in coefficient_set.covariance.tolist()) + "])"


def _range_class() -> str:
    methods = (inspect.getsource(method) for method in (Range.contains, Range.between, Range.of))
    defaults = "    ceiling = floor = compositions = faces = by_carbons = molalities = ()\n"
    return "\n".join(["class Range(SimpleNamespace):", defaults, *methods])


def _sources(function: Callable[..., Any], sources: dict[str, str]) -> dict[str, str]:
    """The source of `function`, and of each of the package's functions and constants that it uses."""
    # A cache only saves time, and would need an import.
    source = inspect.getsource(function).removeprefix("@lru_cache\n")
    sources[function.__name__] = source
    for name in re.findall(r"(\w+)\(", source):
        called = inspect.unwrap(function.__globals__.get(name, len))
        if inspect.isfunction(called) and name not in sources:
            _sources(called, sources)
    for name in re.findall(r"\b[A-Z][A-Z_]+\b", source):
        if isinstance(value := function.__globals__.get(name), int | float | tuple | dict):
            sources[name] = f"{name} = {value!r}\n"
    return sources
