"""A set as one function file for MATLAB and Octave."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from sonotherm.errors import InputError
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output.export.code.functions import Functions
from sonotherm.output.export.code.program import (
    Check,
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
from sonotherm.output.export.code.tracing import Node
from sonotherm.output.export.inversion import MOST_ROUNDS, gives_pressure

_TEMPLATE = Path(__file__).with_name("function.m.txt")
_INDENT = "    "
_KEYWORDS = (
    "break case catch classdef continue do else elseif end end_try_catch end_unwind_protect endarguments endclassdef "
    "endenumeration endevents endfor endfunction endif endmethods endparfor endproperties endspmd endswitch endwhile "
    "for function global if otherwise parfor persistent return spmd switch try until unwind_protect "
    "unwind_protect_cleanup while"
)
_CALL_WITH_MOLALITIES = """
    elseif nargin == 2 && strcmp(varargin{1}, 'mole_fractions')
        out = give_mole_fractions(varargin{2});"""


class _Request(NamedTuple):
    """A function for the user. `results` are keyed by what they are assigned to, and `given` is its input after T."""

    results: Mapping[str, Node]
    purpose: str
    given: str = col.P
    is_logical: bool = True


def as_matlab(coefficient_set: CoefficientSet, name: str | None = None, *, extrapolate: bool = False) -> str:
    """Return the set as the text of a function file for MATLAB and Octave. The function is called `name`."""
    name = function_name(coefficient_set, name)
    traced = Functions(coefficient_set, extrapolate=extrapolate)
    requests = {
        "properties": _Request(_as_fields(traced.properties()), "a struct with these fields:", is_logical=False)
    }
    if gives_pressure(coefficient_set):
        requests["pressure"] = _Request(
            {"out": traced.pressure()}, "the pressure in MPa", col.DENSITY, is_logical=False
        )
    requests["in_range"] = _Request({"out": traced.in_range()}, "true in the set's own range")
    requests["is_predicted"] = _Request(_as_fields(traced.is_predicted()), "a struct, true for each predicted value")
    if extrapolate:
        purpose = "a struct, true for each value outside its range"
        requests["is_extrapolated"] = _Request(_as_fields(traced.is_extrapolated()), purpose)

    routines = routines_for(result for request in requests.values() for result in request.results.values())
    functions = [
        *(_requested(coefficient_set, word, request, traced.further_inputs) for word, request in requests.items()),
        *(_function(routine.name, routine.inputs, [], _as_fields(routine.results)) for routine in routines),
    ]
    if coefficient_set.solvent:
        functions.append(_mole_fractions(coefficient_set))
    parameters = _parameters(coefficient_set, col.P)
    parts = {
        "parameters": ", ".join(parameters),
        "count": str(len(parameters)),
        "requests": ", ".join(f"'{word}', @give_{word}" for word in requests),
        "solution": _CALL_WITH_MOLALITIES if coefficient_set.solvent else "",
        "functions": "\n\n".join(functions),
        "checks": "\n".join(map(_check_row, checks(coefficient_set))),
    }
    template = _TEMPLATE.read_text(encoding="utf-8")
    _refuse_taken(name, _filled(template, parts))
    usage = _usage(coefficient_set, name, requests, extrapolate=extrapolate)
    return _filled(template, parts | {"name": name, "comment": comment(coefficient_set, usage, "%")})


def _assign(name: str, expression: str, indent: str = _INDENT) -> str:
    return wrapped(f"{name} = {expression};", indent, " ...")


def _call(name: str, routine: Routine, arguments: list[str], indent: str = _INDENT) -> str:
    return _assign(name, f"{routine.name}({', '.join(arguments)})", indent)


def _call_if(name: str, routine: Routine, operands: list[str]) -> str:
    fields = ", ".join(map(repr, routine.results))
    return _assign(name, f"call_if(@{routine.name}, {{{fields}}}, {', '.join(operands)})")


def _repeat(name: str, routine: Routine, operands: list[str]) -> str:
    first, *arguments = operands
    return "\n".join(
        [
            _assign(name, first),
            f"{_INDENT}for round_number = 1:{MOST_ROUNDS}",
            _call(name, routine, [*arguments, *(f"{name}.{result}" for result in routine.results)], 2 * _INDENT),
            f"{2 * _INDENT}if ~any({name}.goes_on(:)), break; end",
            f"{_INDENT}end",
        ]
    )


_SYNTAX = Syntax(
    {
        **{operator: f"{{}} {operator} {{}}" for operator in ("+", "-", "<", "<=", "==")},
        **{name: f"{name}({{}})" for name in ("abs", "exp", "sign")},
        **{name: f"{name}(not_negative({{}}))" for name in ("log", "sqrt")},
        "*": "{}.*{}",
        "/": "{}./{}",
        "and": "{} & {}",
        "or": "{} | {}",
        "not": "~({})",
        "negative": "-{}",
        "maximum": "max({}, {})",
        "minimum": "min({}, {})",
        "power": "power(not_negative({}), {})",
        "where": "choose({}, {}, {})",
    },
    _assign,
    "NaN",
    {"call": _call, "call_if": _call_if, "repeat": _repeat},
)


def _as_fields(results: Mapping[str, Node]) -> dict[str, Node]:
    return {f"out.{name}": result for name, result in results.items()}


def _parameters(coefficient_set: CoefficientSet, given: str) -> list[str]:
    return [
        col.T,
        given,
        *(["x"] if coefficient_set.components else ["carbons"] * bool(coefficient_set.range.by_carbons)),
    ]


def _requested(coefficient_set: CoefficientSet, word: str, request: _Request, further_inputs: list[str]) -> str:
    inputs = [col.T, request.given, *further_inputs]
    opening = [
        *_fractions(len(coefficient_set.components)),
        *(_assign(given, f"double({given})") for given in inputs),
        _assign("zero", f"zeros(size({' + '.join(inputs)}))"),
    ]
    # A result that does not depend on every input still has their common shape.
    shaped = "({}) | zero" if request.is_logical else "{} + zero"
    return _function(f"give_{word}", _parameters(coefficient_set, request.given), opening, request.results, shaped)


def _mole_fractions(coefficient_set: CoefficientSet) -> str:
    count = len(coefficient_set.solutes)
    moles = moles_in_solution(coefficient_set, lambda i: f"m(:, {i + 1})")
    # With one solute, a row of molalities can only mean several compositions.
    opening = ["m = m(:);"] if count == 1 else _column_check("m", count, "solute")
    lines = [
        *opening,
        f"moles = zeros(size(m, 1), {len(moles)});",
        *(f"moles(:, {i}) = {code};" for i, code in enumerate(moles, 1)),
        "out = moles./sum(moles, 2);",
    ]
    return "\n".join(["function out = give_mole_fractions(m)", *(_INDENT + line for line in lines), "end"])


def _function(
    name: str, parameters: Sequence[str], opening: list[str], results: Mapping[str, Node], form: str = "{}"
) -> str:
    lines, texts = statements(list(results.values()), _SYNTAX, "v")
    assignments = [_assign(target, form.format(text)) for target, text in zip(results, texts, strict=True)]
    return "\n".join([f"function out = {name}({', '.join(parameters)})", *opening, *lines, *assignments, "end"])


def _check_row(check: Check) -> str:
    arguments = ", ".join(repr(value) for value in (check.T, check.given, check.z) if value is not None)
    found = f"field_of(give_properties({arguments}), '{check.column}')"
    if check.column == col.P:
        found = f"give_pressure({arguments})"
    return f"{_INDENT * 2}'{check.column}', {found}, {check.value}, {check.tolerance}"


def _usage(
    coefficient_set: CoefficientSet, name: str, requests: Mapping[str, _Request], *, extrapolate: bool
) -> list[str]:
    calls = []
    for word, request in requests.items():
        parameters = ", ".join(_parameters(coefficient_set, request.given))
        if word == "properties":
            calls.append(f"  out = {name}({parameters})  gives {request.purpose}")
            calls += [f"      {field.removeprefix('out.')}" for field in request.results]
        else:
            calls.append(f"  {name}('{word}', {parameters})  gives {request.purpose}")
    if coefficient_set.solvent:
        calls.append(f"  x = {name}('mole_fractions', m)  gives a row of x for each row of the molalities m")
    return [
        f"Properties of a liquid, exported by sonotherm. Save this file as {name}.m.",
        "",
        *calls,
        f"  {name}('check')  raises an error unless the check values are met",
        "",
        "The arguments may be arrays: a column of T and a row of p give a grid.",
        *out_of_range_note(extrapolate=extrapolate),
        *(
            ["Each row of x holds the mole fractions of all components, in order. They must sum to 1."]
            if coefficient_set.components
            else []
        ),
        *molality_note(coefficient_set),
    ]


def _column_check(argument: str, count: int, of_what: str) -> list[str]:
    return [
        f"if size({argument}, 2) ~= {count}",
        f"{_INDENT}error('sonotherm:arguments', '{argument} needs {count} columns, one for each {of_what}.');",
        "end",
    ]


def _fractions(count: int) -> list[str]:
    lines = [*_column_check("x", count, "component"), *(f"x{i} = x(:, {i});" for i in range(1, count + 1))]
    return [_INDENT + line for line in lines] if count else []


def _filled(template: str, parts: dict[str, str]) -> str:
    return re.sub(r"<<(\w+)>>", lambda placeholder: parts.get(placeholder[1], ""), template)


def _refuse_taken(name: str, code: str) -> None:
    """A file named `log.m` would call itself for a logarithm."""
    words = re.findall(r"(?<![\w.])[A-Za-z]\w*", re.sub(r"'.*?'|%.*", "", code))
    if name in (*_KEYWORDS.split(), *words):
        raise InputError(f"{name} has a meaning in MATLAB, or in this file. Give another --name, such as liquid.")
