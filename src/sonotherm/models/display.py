"""A set as a notebook shows it."""

from html import escape
from typing import TYPE_CHECKING

import numpy as np

from sonotherm import columns as col
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.range import describe, describe_in_full, narrower_ranges, sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR

if TYPE_CHECKING:
    from sonotherm.models.coefficient_set import CoefficientSet

_WITH_U95 = (col.SOUND, col.DENSITY, col.CP)


def as_html(one: "CoefficientSet") -> str:
    facts = {
        "Range": [
            describe_in_full(one.range, one.components),
            *(f"For {names}: {describe(own)}" for names, own in narrower_ranges(one.range).items()),
        ],
        "Origins": [", ".join(one.origins) + ("; predicted, not fitted" if one.is_predicted else "")],
        "U95": _uncertainties(one),
        "Columns": [", ".join(one.columns)],
        "On request": [", ".join(one.derived_columns)] * bool(one.derived_columns),
        "Notes": one.provenance.notes,
        "Warnings": one.warnings,
    }
    errors = [f"{e:.2g}" for e in np.sqrt(np.diag(one.covariance))] if one.uncertainty else [""] * len(one.model.vector)
    numbers = zip(one.coefficient_names, map(repr, one.model.vector.tolist()), errors, strict=True)
    return (
        # Jupyter would read text between two dollar signs as a formula.
        f'<div class="tex2jax_ignore mathjax_ignore"><strong>{escape(one.ref)}</strong>'
        f"<table>{''.join(_row(item, chr(10).join(lines)) for item, lines in facts.items() if lines)}</table>"
        f"<details><summary>Equation and {len(one.model.vector)} coefficients</summary>"
        f"<pre>{escape(chr(10).join(EQUATIONS[one.model.equation].text))}</pre>"
        f"<table>{_row('name', 'value', 'standard error')}{''.join(_row(*row) for row in numbers)}</table>"
        "</details></div>"
    )


def _uncertainties(one: "CoefficientSet") -> list[str]:
    if one.uncertainty is None:
        return ["not known: the paper prints no covariance"]
    lines = []
    for name in (name for name in _WITH_U95 if name in one.columns):
        states = sample(one.range.of(name), 5, 4)
        percent = 100 * COVERAGE_FACTOR * one.uncertainty.of_column(name, one.model, states)
        percent /= one.model.column(name, states)
        lines.append(f"{col.label(name)}: about {np.nanmin(percent):.2g} to {np.nanmax(percent):.2g} %")
    return lines


def _row(head: str, *cells: str) -> str:
    left = 'style="text-align:left;vertical-align:top;white-space:pre-line"'
    return f"<tr><th {left}>{escape(head)}</th>{''.join(f'<td {left}>{escape(cell)}</td>' for cell in cells)}</tr>"
