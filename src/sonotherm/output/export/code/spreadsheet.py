"""A sheet on which each row is a state, and plain formulas give its properties."""

import re
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output.export.code.program import is_predicted, moles_in_solution, own_columns
from sonotherm.output.export.code.state import SymbolicState
from sonotherm.output.export.code.statements import Syntax, expression, statements
from sonotherm.output.export.code.tracing import Node, apply
from sonotherm.output.export.example_state import example_state
from sonotherm.output.export.predictions import prediction_in_words
from sonotherm.output.export.range_text import property_ranges, range_text, short_names
from sonotherm.output.export.set_tables import VALUE_FORMATS, solution_in_words
from sonotherm.output.tables.xlsx import put_text

TITLE = "Calculator"
OUT_OF_RANGE = "out of range"
NOT_A_STATE = "give numbers"
PREDICTED = "Predicted?"
_ROWS = 20
# Excel takes 8,192 characters in a formula, and 64 levels of functions.
_LONGEST_FORMULA = 7000
_DEEPEST_FORMULA = 50
_STEP = "step"
_NAMES = re.compile(rf"\b(?:T_K|p_MPa|carbons|[xm]\d+|{_STEP}\d+)\b")
_SYNTAX = Syntax(
    forms={
        **{sign: f"{{}}{sign}{{}}" for sign in ("+", "-", "*", "/", "<", "<=")},
        **{name: f"{name.upper()}({{}})" for name in ("abs", "exp", "sign", "sqrt")},
        **{name: f"{name.upper()}({{}},{{}})" for name in ("and", "or", "power")},
        "==": "{}={}",
        "not": "NOT({})",
        "negative": "-{}",
        "log": "LN({})",
        "maximum": "MAX({},{})",
        "minimum": "MIN({},{})",
        "where": "IF({},{},{})",
    },
    assign=lambda name, code: code,
    nan="NA()",
)
_INPUT_FILL = PatternFill("solid", fgColor="FFF8DC")
_STEP_FONT = Font(color="999999")


def write_calculator(sheet: Worksheet, coefficient_set: CoefficientSet) -> None:
    """Fill a worksheet with formulas that evaluate the set.

    A formula refers to its own row alone, so that it can be filled down.
    """
    state = SymbolicState(coefficient_set, "x{}".format)
    traced = _values(coefficient_set, state)
    marks = _marks(coefficient_set, state)
    steps, (inside, *texts) = _formulas([state.is_in_range, *traced.values(), *marks.values()])
    values = [f'IF({text},"yes","no")' if i >= len(traced) else text for i, text in enumerate(texts)]
    example = coefficient_set.state_columns(example_state(coefficient_set), coefficient_set.mixture.scale)
    inputs = [col.T, col.P, *(["carbons"] if coefficient_set.range.by_carbons else [])]
    inputs += [f"m{i}" for i in range(len(coefficient_set.solutes))]
    inputs += [f"x{i}" for i in range(len(coefficient_set.components))]
    fractions = _fractions(coefficient_set)
    typed = [name for name in inputs if name not in fractions]
    step_names = [f"{_STEP}{number}" for number in range(1, len(steps) + 1)]

    # With nothing typed, a row stays blank.
    fields = f"{typed[0]}:{typed[-1]}"
    otherwise = f'IF(COUNTA({fields})=0,"","{NOT_A_STATE}")'
    is_typed = f"COUNT({fields})={len(typed)}"
    formulas = {
        name: f'IF({is_typed},IFERROR(IF({inside},{value},NA()),"{OUT_OF_RANGE}"),{otherwise})'
        for name, value in zip([*traced, *marks], values, strict=True)
    }
    formulas |= {name: f'IF({is_typed},{step},"")' for name, step in zip(step_names, steps, strict=True)}
    formulas |= {name: f'IF({is_typed},{fraction},"")' for name, fraction in fractions.items()}

    results = sorted(traced, key=lambda name: name != col.DENSITY)
    letters = {name: get_column_letter(i) for i, name in enumerate([*inputs, *results, *marks, *step_names], 1)}
    headings = [*map(col.heading, example), *map(col.heading, results), *marks, *step_names]
    top = _write_head(sheet, _notes(coefficient_set, has_steps=bool(steps)), headings, len(steps))
    for row in range(top, top + _ROWS):
        for name in typed:
            sheet[f"{letters[name]}{row}"].fill = _INPUT_FILL
        for name, formula in formulas.items():
            cell = sheet[f"{letters[name]}{row}"]
            cell.value = "=" + _in_row(formula, letters, row)
            _set_style(cell, name, is_step=name.startswith(_STEP))
    for name, start in zip(typed, example.values(), strict=False):
        sheet[f"{letters[name]}{top}"] = start.item()


def _fractions(coefficient_set: CoefficientSet) -> dict[str, str]:
    """The formulas of the mole fractions that are not typed: all of a solution's, and the last of a mixture's."""
    if coefficient_set.solvent:
        moles = moles_in_solution(coefficient_set, "m{}".format)
        return {f"x{i}": f"{amount}/({'+'.join(moles)})" for i, amount in enumerate(moles)}
    last = len(coefficient_set.components) - 1
    return {f"x{last}": f"MAX(0,ROUND(1-SUM(x0:x{last - 1}),12))"} if coefficient_set.components else {}


def _values(coefficient_set: CoefficientSet, state: SymbolicState) -> dict[str, Node]:
    """The set's columns. One with a narrower range of its own is NaN outside that."""
    values = state.trace(partial(own_columns, coefficient_set, coefficient_set.columns))
    for name, limits in coefficient_set.range.by_column.items():
        values[name] = apply("where", state.is_within(limits), values[name], np.nan)
    return values


def _marks(coefficient_set: CoefficientSet, state: SymbolicState) -> dict[str, Node]:
    """Whether values are predicted, by heading. Properties that are predicted at the same states share one."""
    groups: dict[str, list[str]] = {}
    for name in sorted(coefficient_set.columns, key=lambda name: name != col.DENSITY):
        groups.setdefault(repr(coefficient_set.measured_ranges(name)), []).append(name)
    return {
        f"{PREDICTED} {short_names(names)}" if len(groups) > 1 else PREDICTED: is_predicted(
            coefficient_set, state, names[0]
        )
        for names in groups.values()
    }


def _formulas(results: Sequence[Node]) -> tuple[list[str], list[str]]:
    """The working steps, and a formula for each result. A short equation, such as Tait's, needs no steps."""
    whole = [expression(result, _SYNTAX, _LONGEST_FORMULA, _DEEPEST_FORMULA) for result in results]
    inside, *values = whole
    if inside and all(value and len(inside + value) <= _LONGEST_FORMULA for value in values):
        return [], list(filter(None, whole))
    return statements(results, _SYNTAX, _STEP)


def _in_row(formula: str, letters: dict[str, str], row: int) -> str:
    with_cells = _NAMES.sub(lambda name: f"${letters[name[0]]}{row}", formula)
    return re.sub(r"(?<=\d)e(?=[-+]\d)", "E", with_cells)


def _notes(coefficient_set: CoefficientSet, *, has_steps: bool) -> list[str]:
    notes = [
        f"{coefficient_set.ref}, based on {coefficient_set.provenance.basis}. {col.CALCULATED_NOTE}",
        "Type a state in the yellow cells. For more rows, fill "
        + ("a whole row down, with its grey working steps." if has_steps else "the formulas down."),
    ]
    groups = property_ranges(coefficient_set)
    for names, limits in groups:
        title = "Range" if len(groups) == 1 else f"Range of {short_names(names)}"
        notes.append(f"{title}: {range_text(coefficient_set, limits)}.")
    notes += [*solution_in_words(coefficient_set), *prediction_in_words(coefficient_set)]
    if coefficient_set.uncertainty:
        notes.append("The calculator in the report, and `sonotherm eval --uncertainty`, give the uncertainty too.")
    return [*notes, *coefficient_set.provenance.notes, *(f"Warning: {text}" for text in coefficient_set.warnings)]


def _write_head(sheet: Worksheet, notes: list[str], headings: list[str], step_count: int) -> int:
    """Returns the number of the first row below it."""
    for row, text in enumerate(notes, 1):
        put_text(sheet.cell(row, 1), text)
    sheet["A1"].font = Font(bold=True)
    row = len(notes) + 2
    for column, text in enumerate(headings, 1):
        cell = sheet.cell(row, column)
        put_text(cell, text)
        cell.font = _STEP_FONT if column > len(headings) - step_count else Font(bold=True)
        cell.alignment = Alignment(horizontal="right")
        sheet.column_dimensions[get_column_letter(column)].width = max(len(text) + 2, 13)
    return row + 1


def _set_style(cell: Any, name: str, *, is_step: bool) -> None:
    cell.alignment = Alignment(horizontal="right")
    if is_step:
        cell.font = _STEP_FONT
    elif shown := VALUE_FORMATS.get(name):
        digits = format(0, shown[:-1] + "f")
        cell.number_format = f"{digits}E+00" if shown.endswith("e") else digits
