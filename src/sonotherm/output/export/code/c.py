"""A set as one C99 header, which C++ can include too."""

import re

from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output.export.code.program import checks, comment, function_name, program, wrapped
from sonotherm.output.export.code.statements import Syntax, statements

_INDENT = "    "
_SYNTAX = Syntax(
    {
        **{operator: f"{{}} {operator} {{}}" for operator in ("+", "-", "<=", "==")},
        **{name: f"{name}({{}})" for name in ("exp", "log", "sqrt")},
        "*": "{}*{}",
        "/": "{}/{}",
        "and": "{} && {}",
        "or": "{} || {}",
        "negative": "-{}",
        "abs": "fabs({})",
        "sign": "copysign(1.0, {})",
        "maximum": "fmax({}, {})",
        "minimum": "fmin({}, {})",
        "power": "pow({}, {})",
        "where": "({} ? {} : {})",
    },
    lambda name, expression: wrapped(f"const double {name} = {expression};", _INDENT),
    "(double) NAN",
)
_UNIT = re.compile(r"_(m_s|kg_m3K?|J_kgK?|J_molK|1_K|1_MPa|cm3_mol)$")


def as_c(coefficient_set: CoefficientSet, name: str | None = None) -> str:
    """Return the set as the text of a C99 header. The names of its functions begin with `name`."""
    name = function_name(coefficient_set, name)
    count = len(coefficient_set.components)
    extra = (
        (f"const double x[{count}]", "x")
        if count
        else ("int carbons", "carbons")
        if coefficient_set.range.by_carbons
        else ()
    )
    parameters = ", ".join(["double T_K", "double p_MPa", *extra[:1]])
    arguments = ", ".join(["T_K", "p_MPa", *extra[1:]])
    functions = {column: f"{name}_{_UNIT.sub('', column)}" for column in coefficient_set.columns}
    inside, values = program(coefficient_set, "x[{}]".format)
    range_lines, (condition,) = statements([inside], _SYNTAX, "r")
    lines, results = statements(list(values.values()), _SYNTAX, "v")
    # With the digest in it, two sets under one name are a compiler error, and one cannot pass for the other.
    guard = f"SONOTHERM_{name}_{re.sub('[^0-9a-f]', '', str(coefficient_set.digest))[-12:]}"
    limits = zip(
        ("T_MIN_K", "T_MAX_K", "P_MIN_MPA", "P_MAX_MPA"),
        coefficient_set.range.T_K + coefficient_set.range.p_MPa,
        strict=True,
    )
    usage = _usage(coefficient_set, name, functions, parameters)
    parts = [
        f"/*\n{comment(coefficient_set, usage, ' *', _inside_comment)}\n */",
        f"#ifndef {guard}\n#define {guard}\n\n#include <math.h>",
        f"/* The outer limits. Corners may be cut off, which {name}_in_range knows. */\n"
        + "\n".join(f"#define {name}_{limit} {float(value)!r}" for limit, value in limits),
        "typedef struct {\n" + "".join(f"{_INDENT}double {column};\n" for column in values) + f"}} {name}_values;",
        _function(f"int {name}_in_range({parameters})", [*range_lines, wrapped(f"return {condition};", _INDENT)]),
        _function(
            f"{name}_values {name}_properties({parameters})",
            [
                wrapped(f"{name}_values out = {{{', '.join([_SYNTAX.nan] * len(values))}}};", _INDENT),
                f"{_INDENT}if (!{name}_in_range({arguments})) return out;",
                *lines,
                *(wrapped(f"out.{column} = {text};", _INDENT) for column, text in zip(values, results, strict=True)),
                f"{_INDENT}return out;",
            ],
        ),
        *(
            _function(f"double {function}({parameters})", [f"{_INDENT}return {name}_properties({arguments}).{column};"])
            for column, function in functions.items()
        ),
        _function(f"int {name}_check(void)", _check(coefficient_set, functions)),
        "#endif\n",
    ]
    return "\n\n".join(parts)


def _usage(coefficient_set: CoefficientSet, name: str, functions: dict[str, str], parameters: str) -> list[str]:
    return [
        "Properties of a liquid, exported by sonotherm. C99 or C++; link with -lm. Do not use -ffast-math.",
        "",
        *(
            f"  double {function}({parameters})  {col.label(column)} in {col.LABELS[column].unit.replace('³', '3')}"
            for column, function in functions.items()
        ),
        f"  {name}_values {name}_properties({parameters})  all of these, at the cost of one",
        f"  int {name}_in_range({parameters})",
        f"  int {name}_check(void)  the number of check values that are missed, which must be 0",
        "",
        "Out of range, a value is NaN.",
        *(
            ["x holds the mole fractions of all components, in order. They must sum to 1."]
            if coefficient_set.components
            else []
        ),
    ]


def _check(coefficient_set: CoefficientSet, functions: dict[str, str]) -> list[str]:
    fractions: dict[str, str] = {}
    lines = []
    for check in checks(coefficient_set):
        arguments = [repr(check.T), repr(check.p)]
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
