"""A set as one function file for MATLAB and Octave."""

import re
from pathlib import Path

from sonotherm.errors import InputError
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output.export.code.program import checks, comment, function_name, program, wrapped
from sonotherm.output.export.code.statements import Syntax, statements

_TEMPLATE = Path(__file__).with_name("function.m.txt")
_INDENT = "    "
_SYNTAX = Syntax(
    {
        **{operator: f"{{}} {operator} {{}}" for operator in ("+", "-", "<=", "==")},
        **{name: f"{name}({{}})" for name in ("abs", "exp", "log", "sign", "sqrt")},
        "*": "{}.*{}",
        "/": "{}./{}",
        "and": "{} & {}",
        "or": "{} | {}",
        "negative": "-{}",
        "maximum": "max({}, {})",
        "minimum": "min({}, {})",
        "power": "power({}, {})",
        "where": "choose({}, {}, {})",
    },
    lambda name, expression: wrapped(f"{name} = {expression};", _INDENT, " ..."),
    "NaN",
)
_KEYWORDS = (
    "break case catch classdef continue do else elseif end end_try_catch end_unwind_protect endarguments endclassdef "
    "endenumeration endevents endfor endfunction endif endmethods endparfor endproperties endspmd endswitch endwhile "
    "for function global if otherwise parfor persistent return spmd switch try until unwind_protect "
    "unwind_protect_cleanup while"
)


def as_matlab(coefficient_set: CoefficientSet, name: str | None = None) -> str:
    """Return the set as the text of a function file for MATLAB and Octave. The function is called `name`."""
    name = function_name(coefficient_set, name)
    count = len(coefficient_set.components)
    extra = ["x"] if count else ["carbons"] if coefficient_set.range.by_carbons else []
    inputs = ["T_K", "p_MPa", *([f"x{i + 1}" for i in range(count)] or extra)]
    inside, values = program(coefficient_set, lambda i: f"x{i + 1}")
    range_lines, (condition,) = statements([inside], _SYNTAX, "r")
    lines, results = statements(list(values.values()), _SYNTAX, "v")
    parameters = ", ".join(["T_K", "p_MPa", *extra])
    body = [
        *_fractions(count),
        *(f"{_INDENT}{given} = double({given});" for given in inputs),
        *range_lines,
        _SYNTAX.assign("inside", condition),
        *lines,
        *(_SYNTAX.assign(f"out.{c}", f"within(inside, {text})") for c, text in zip(values, results, strict=True)),
    ]
    rows = [
        ["{" + ", ".join(map(repr, [c.T, c.p, *([c.z] if extra else [])])) + "}", repr(c.column), c.value, c.tolerance]
        for c in checks(coefficient_set)
    ]
    parts = {
        "parameters": parameters,
        "count": str(2 + len(extra)),
        "body": "\n".join(body),
        "checks": "\n".join(f"{_INDENT * 2}{', '.join(map(str, row))}" for row in rows),
    }
    template = _TEMPLATE.read_text(encoding="utf-8")
    _refuse_taken(name, _filled(template, parts))
    return _filled(
        template,
        parts | {"name": name, "comment": comment(coefficient_set, _usage(coefficient_set, name, parameters), "%")},
    )


def _usage(coefficient_set: CoefficientSet, name: str, parameters: str) -> list[str]:
    return [
        f"Properties of a liquid, exported by sonotherm. Save this file as {name}.m.",
        "",
        f"  out = {name}({parameters})  gives a struct with these fields:",
        *(f"      {column}" for column in coefficient_set.columns),
        f"  {name}('check')  raises an error unless the check values are met",
        "",
        "The arguments may be arrays: a column of T and a row of p give a grid. Out of range, a value is NaN.",
        *(
            ["Each row of x holds the mole fractions of all components, in order. They must sum to 1."]
            if coefficient_set.components
            else []
        ),
    ]


def _fractions(count: int) -> list[str]:
    lines = [
        f"if size(x, 2) ~= {count}",
        f"{_INDENT}error('sonotherm:arguments', 'x needs {count} columns, one for each component.');",
        "end",
        *(f"x{i} = x(:, {i});" for i in range(1, count + 1)),
    ]
    return [_INDENT + line for line in lines] if count else []


def _filled(template: str, parts: dict[str, str]) -> str:
    return re.sub(r"<<(\w+)>>", lambda placeholder: parts.get(placeholder[1], ""), template)


def _refuse_taken(name: str, code: str) -> None:
    """A file named `log.m` would call itself for a logarithm."""
    words = re.findall(r"(?<![\w.])[A-Za-z]\w*", re.sub(r"'.*?'|%.*", "", code))
    if name in (*_KEYWORDS.split(), *words):
        raise InputError(f"{name} has a meaning in MATLAB, or in this file. Give another --name, such as liquid.")
