"""A set as one C99 header, which C++ can include too."""

import re
from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output.export.code.functions import Functions
from sonotherm.output.export.code.program import (
    checks,
    comment,
    function_name,
    molality_note,
    moles_in_solution,
    out_of_range_note,
    wrapped,
)
from sonotherm.output.export.code.routines import Routine, routines_for
from sonotherm.output.export.code.statements import Syntax, statements
from sonotherm.output.export.code.tracing import Node, needed_for
from sonotherm.output.export.inversion import MOST_ROUNDS, gives_pressure

_INDENT = "    "
_NAN = "(double) NAN"
_FORMS = {
    **{operator: f"{{}} {operator} {{}}" for operator in ("+", "-", "<", "<=", "==")},
    **{name: f"{name}({{}})" for name in ("exp", "log", "sqrt")},
    "*": "{}*{}",
    "/": "{}/{}",
    "and": "{} && {}",
    "or": "{} || {}",
    "not": "!({})",
    "negative": "-{}",
    "abs": "fabs({})",
    "sign": "copysign(1.0, {})",
    "maximum": "fmax({}, {})",
    "minimum": "fmin({}, {})",
    "power": "pow({}, {})",
    "where": "({} ? {} : {})",
}
_UNIT = re.compile(r"_(m_s|kg_m3K?|J_kgK?|J_molK|1_K|1_MPa|MPa|cm3_mol|cm3_molK|cm3_molGPa)$")


class _Public(NamedTuple):
    """A function for the user. It returns a number or a struct, and `given` is its argument after T."""

    returns: str
    name: str
    results: Node | Mapping[str, Node]
    purpose: str
    given: str = col.P


def as_c(coefficient_set: CoefficientSet, name: str | None = None, *, extrapolate: bool = False) -> str:
    """Return the set as the text of a C99 header. The names of its functions begin with `name`."""
    name = function_name(coefficient_set, name)
    traced = Functions(coefficient_set, extrapolate=extrapolate)
    names = {column: f"{name}_{_UNIT.sub('', column)}" for column in traced.columns} | {col.P: f"{name}_pressure"}
    public = [_Public("double", names[column], traced.column(column), _with_unit(column)) for column in traced.columns]
    public.append(_Public(f"{name}_values", f"{name}_properties", traced.properties(), "all of these at once"))
    if gives_pressure(coefficient_set):
        public.append(_Public("double", names[col.P], traced.pressure(), "pressure in MPa", col.DENSITY))
    public += [
        _Public("int", f"{name}_in_range", traced.in_range(), "1 in the set's own range"),
        _Public(f"{name}_marks", f"{name}_is_predicted", traced.is_predicted(), "1 for each predicted value"),
    ]
    if extrapolate:
        purpose = "1 for each value outside its range"
        public.append(_Public(f"{name}_marks", f"{name}_is_extrapolated", traced.is_extrapolated(), purpose))

    syntax = _syntax(name)
    routines = routines_for(result for function in public for result in _listed(function.results))
    # With the digest in it, two sets under one name are a compiler error, and one cannot pass for the other.
    guard = f"SONOTHERM_{name}_{re.sub('[^0-9a-f]', '', str(coefficient_set.digest))[-12:]}"
    guard += "_EXTRAPOLATED" * extrapolate
    limits = zip(
        ("T_MIN_K", "T_MAX_K", "P_MIN_MPA", "P_MAX_MPA"),
        coefficient_set.range.T_K + coefficient_set.range.p_MPa,
        strict=True,
    )
    usage = _usage(coefficient_set, name, public, extrapolate=extrapolate)
    parts = [
        f"/*\n{comment(coefficient_set, usage, ' *', _inside_comment)}\n */",
        f"#ifndef {guard}\n#define {guard}\n\n#include <math.h>",
        f"/* The outer limits. Corners may be cut off, which {name}_in_range knows. */\n"
        + "\n".join(f"#define {name}_{limit} {float(value)!r}" for limit, value in limits),
        _struct(f"{name}_values", "double", traced.columns),
        _struct(f"{name}_marks", "int", traced.columns),
        "/* Names that end in an underscore are for this file alone. */",
        *(_routine(name, routine, syntax) for routine in routines),
        *(_public(coefficient_set, function, syntax) for function in public),
        *([_mole_fractions(coefficient_set, name)] if coefficient_set.solvent else []),
        _function(f"int {name}_check(void)", _check(coefficient_set, names)),
        "#endif\n",
    ]
    return "\n\n".join(parts)


def _syntax(prefix: str) -> Syntax:
    calls = {"call": _call, "call_if": _call_if, "repeat": _repeat}
    return Syntax(
        _FORMS,
        lambda name, expression: wrapped(f"const double {name} = {expression};", _INDENT),
        _NAN,
        {operation: partial(write, prefix) for operation, write in calls.items()},
    )


def _call(prefix: str, name: str, routine: Routine, arguments: list[str]) -> str:
    return wrapped(f"const {_result_type(prefix, routine)} {name} = {_called(prefix, routine, arguments)};", _INDENT)


def _call_if(prefix: str, name: str, routine: Routine, operands: list[str]) -> str:
    wanted, *arguments = operands
    lines = [
        f"{_result_type(prefix, routine)} {name} = {{{', '.join(['NAN'] * len(routine.results))}}};",
        f"if ({wanted}) {name} = {_called(prefix, routine, arguments)};",
    ]
    return "\n".join(wrapped(line, _INDENT) for line in lines)


def _repeat(prefix: str, name: str, routine: Routine, operands: list[str]) -> str:
    first, *arguments = operands
    arguments += [f"{name}.{result}" for result in routine.results]
    start = ", ".join(f"{first}.{result}" for result in routine.results)
    return "\n".join(
        [
            wrapped(f"{_result_type(prefix, routine)} {name} = {{{start}}};", _INDENT),
            f"{_INDENT}for (int i = 0; i < {MOST_ROUNDS} && {name}.goes_on; i++)",
            wrapped(f"{name} = {_called(prefix, routine, arguments)};", 2 * _INDENT),
        ]
    )


def _called(prefix: str, routine: Routine, arguments: Sequence[str]) -> str:
    return f"{prefix}_{routine.name}_({', '.join(arguments)})"


def _result_type(prefix: str, routine: Routine) -> str:
    return f"{prefix}_{routine.name}_results_"


def _routine(prefix: str, routine: Routine, syntax: Syntax) -> str:
    returns = _result_type(prefix, routine)
    head = f"{returns} {_called(prefix, routine, [f'double {name}' for name in routine.inputs])}"
    body = [*_unused(routine.inputs, _inputs_of(routine.results)), *_body(returns, routine.results, syntax)]
    return f"{_struct(returns, 'double', list(routine.results))}\n\n{_function(head, body)}"


def _public(coefficient_set: CoefficientSet, function: _Public, syntax: Syntax) -> str:
    used = _inputs_of(function.results)
    fractions = [f"x{i + 1} = x[{i}]" for i in range(len(coefficient_set.components)) if f"x{i + 1}" in used]
    body = _unused(list(_parameters(coefficient_set, function)), used | {"x"} if fractions else used)
    if fractions:
        body.append(wrapped(f"const double {', '.join(fractions)};", _INDENT))
    return _function(_head(coefficient_set, function), [*body, *_body(function.returns, function.results, syntax)])


def _parameters(coefficient_set: CoefficientSet, function: _Public) -> dict[str, str]:
    """The declaration of each parameter, by its name."""
    parameters = {name: f"double {name}" for name in (col.T, function.given)}
    if coefficient_set.components:
        parameters["x"] = f"const double x[{len(coefficient_set.components)}]"
    elif coefficient_set.range.by_carbons:
        parameters["carbons"] = "int carbons"
    return parameters


def _head(coefficient_set: CoefficientSet, function: _Public) -> str:
    return f"{function.returns} {function.name}({', '.join(_parameters(coefficient_set, function).values())})"


def _mole_fractions_head(coefficient_set: CoefficientSet, name: str) -> str:
    m, x = f"const double m[{len(coefficient_set.solutes)}]", f"double x[{len(coefficient_set.components)}]"
    return f"void {name}_mole_fractions({m}, {x})"


def _mole_fractions(coefficient_set: CoefficientSet, name: str) -> str:
    moles = moles_in_solution(coefficient_set, "m[{}]".format)
    lines = [
        f"const double moles[] = {{{', '.join(moles)}}};",
        f"const double total = {' + '.join(moles)};",
        f"for (int i = 0; i < {len(moles)}; i++) x[i] = moles[i]/total;",
    ]
    return _function(_mole_fractions_head(coefficient_set, name), [wrapped(line, _INDENT) for line in lines])


def _body(returns: str, results: Node | Mapping[str, Node], syntax: Syntax) -> list[str]:
    lines, texts = statements(_listed(results), syntax, "v")
    if isinstance(results, Node):
        return [*lines, wrapped(f"return {texts[0]};", _INDENT)]
    assignments = [wrapped(f"out.{name} = {text};", _INDENT) for name, text in zip(results, texts, strict=True)]
    return [*lines, f"{_INDENT}{returns} out;", *assignments, f"{_INDENT}return out;"]


def _listed(results: Node | Mapping[str, Node]) -> list[Node]:
    return [results] if isinstance(results, Node) else list(results.values())


def _inputs_of(results: Node | Mapping[str, Node]) -> set[str]:
    return {step.value for step in needed_for(_listed(results)) if step.operation == "input"}


def _unused(parameters: Sequence[str], used: set[str]) -> list[str]:
    """Compilers warn of a parameter that is not used."""
    return [f"{_INDENT}(void) {name};" for name in parameters if name not in used]


def _struct(name: str, kind: str, members: Sequence[str]) -> str:
    return "typedef struct {\n" + "".join(f"{_INDENT}{kind} {member};\n" for member in members) + f"}} {name};"


def _with_unit(column: str) -> str:
    return f"{col.label(column)} in {col.LABELS[column].unit.replace('³', '3')}"


def _usage(coefficient_set: CoefficientSet, name: str, public: list[_Public], *, extrapolate: bool) -> list[str]:
    conversion = f"  {_mole_fractions_head(coefficient_set, name)}  fills x from the molalities m"
    return [
        "Properties of a liquid, exported by sonotherm. C99 or C++; link with -lm. Do not use -ffast-math.",
        "",
        *(f"  {_head(coefficient_set, function)}  {function.purpose}" for function in public),
        *([conversion] if coefficient_set.solvent else []),
        f"  int {name}_check(void)  the number of check values that are missed, which must be 0",
        "",
        *out_of_range_note(extrapolate=extrapolate),
        *(
            ["x holds the mole fractions of all components, in order. They must sum to 1."]
            if coefficient_set.components
            else []
        ),
        *molality_note(coefficient_set),
    ]


def _check(coefficient_set: CoefficientSet, functions: dict[str, str]) -> list[str]:
    fractions: dict[str, str] = {}
    lines = []
    for check in checks(coefficient_set):
        arguments = [repr(check.T), repr(check.given)]
        if coefficient_set.components:
            arguments.append(fractions.setdefault(", ".join(map(repr, check.z)), f"x{len(fractions) + 1}"))
        elif check.z is not None:
            arguments.append(f"{check.z:.0f}")
        call = f"{functions[check.column]}({', '.join(arguments)})"
        lines.append(f"missed += !(fabs({call} - ({check.value!r})) <= {check.tolerance!r});")
    declarations = [f"const double {x}[] = {{{values}}};" for values, x in fractions.items()]
    return [wrapped(line, _INDENT) for line in [*declarations, "int missed = 0;", *lines, "return missed;"]]


def _function(head: str, body: list[str]) -> str:
    return "\n".join([f"static inline {head}", "{", *body, "}"])


def _inside_comment(text: str) -> str:
    """A space parts the marks that open or close a comment, and those that begin a trigraph."""
    return re.sub(r"\*(?=/)|/(?=\*)|\?(?=\?)", r"\g<0> ", text)
