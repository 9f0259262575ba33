"""A set as a notebook shows it."""

from html import escape
from typing import TYPE_CHECKING

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.range import describe, describe_in_full, narrower_ranges, sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR

if TYPE_CHECKING:
    from sonotherm.models.coefficient_set import CoefficientSet

_WITH_U95 = (col.SOUND, col.DENSITY, col.CP)


def as_html(coefficient_set: "CoefficientSet") -> str:
    """The set as HTML: its range, origins, U95, columns and notes, and its equation with the coefficients."""
    facts = {
        "Range": [
            describe_in_full(coefficient_set.range, coefficient_set.components),
            *(f"For {names}: {describe(limits)}" for names, limits in narrower_ranges(coefficient_set.range).items()),
        ],
        "Mole fractions": [f"{name}: {x:.4g}" for name, x in coefficient_set.blend_composition.items()],
        "Origins": [origins_in_words(coefficient_set)],
        "U95": _uncertainties(coefficient_set),
        "Columns": [", ".join(coefficient_set.columns)],
        "On request": [", ".join(coefficient_set.derived_columns)] if coefficient_set.derived_columns else [],
        "Notes": coefficient_set.provenance.notes,
        "Warnings": coefficient_set.warnings,
    }
    errors = (
        [f"{e:.2g}" for e in np.sqrt(np.diag(coefficient_set.covariance))]
        if coefficient_set.uncertainty
        else [""] * len(coefficient_set.model.vector)
    )
    numbers = zip(
        coefficient_set.coefficient_names, map(repr, coefficient_set.model.vector.tolist()), errors, strict=True
    )
    return (
        # Jupyter would read text between two dollar signs as a formula.
        f'<div class="tex2jax_ignore mathjax_ignore"><strong>{escape(coefficient_set.ref)}</strong>'
        f"<table>{''.join(_row(item, chr(10).join(lines)) for item, lines in facts.items() if lines)}</table>"
        f"<details><summary>Equation and {len(coefficient_set.model.vector)} coefficients</summary>"
        f"<pre>{escape(chr(10).join(EQUATIONS[coefficient_set.model.equation].text))}</pre>"
        f"<table>{_row('name', 'value', 'standard error')}{''.join(_row(*row) for row in numbers)}</table>"
        "</details></div>"
    )


def origins_in_words(coefficient_set: "CoefficientSet") -> str:
    """The origins of the set's data, and whether the set is a prediction."""
    origins = ", ".join(coefficient_set.origins)
    if coefficient_set.is_from_components:
        return f"{origins}; {'in part ' if coefficient_set.measured else ''}predicted from its components"
    return f"{origins}; predicted, not fitted" if coefficient_set.is_predicted else origins


def _uncertainties(coefficient_set: "CoefficientSet") -> list[str]:
    if coefficient_set.uncertainty is None:
        return ["not known: the paper prints no covariance"]
    lines = []
    for name in (name for name in _WITH_U95 if name in coefficient_set.columns):
        states = sample(coefficient_set.range.of(name), 5, 4)
        percent = 100 * COVERAGE_FACTOR * coefficient_set.uncertainty.of_column(name, coefficient_set.model, states)
        percent /= coefficient_set.model.column(name, states)
        lines.append(f"{col.label(name)}: about {np.nanmin(percent):.2g} to {np.nanmax(percent):.2g} %")
    return lines


def _row(head: str, *cells: str) -> str:
    left = 'style="text-align:left;vertical-align:top;white-space:pre-line"'
    return f"<tr><th {left}>{escape(head)}</th>{''.join(f'<td {left}>{escape(cell)}</td>' for cell in cells)}</tr>"
