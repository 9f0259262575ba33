"""Units that are missing from a header, or that its numbers speak against."""

import numpy as np

from sonotherm.models.columns import P, T
from sonotherm.models.properties import PROPERTIES
from sonotherm.reading import plausibility
from sonotherm.reading.context import Context, quoted, yaml_text
from sonotherm.reading.guess.block import Column
from sonotherm.reading.names import SPOKEN
from sonotherm.reading.strict.conversion import Measure, unit_refusal
from sonotherm.reading.units import Unit

_USUAL_UNITS = {T: ("K", "°C"), P: ("MPa", "bar")} | {name: entry.usual_units for name, entry in PROPERTIES.items()}


def require_units(columns: list[Column], line: int | None, context: Context) -> None:
    """Refuse, in one message, all the columns whose unit is missing, unknown or of another quantity."""
    causes = []
    entries = []
    examples = []
    for column in columns:
        header = column.header
        quantity = str(header.quantity)
        if quantity not in _USUAL_UNITS or (header.unit and header.unit.fits(quantity)):
            continue
        usual, other = _USUAL_UNITS[quantity]
        if header.unit_text:
            causes.append(f"{quoted(header.unit_text)} of {column.shown} is not a known unit of {SPOKEN[quantity]}")
        else:
            causes.append(f"{column.shown} has no unit: the {SPOKEN[quantity]} could be in {usual} or {other}")
        # A line that could be pasted as it stands would make the guess for the user.
        entries.append(f"{yaml_text(column.key)}: <{usual} or {other}>")
        examples.append(f"`{header.text if not header.unit_text else SPOKEN[quantity]} ({usual})`")
    if causes:
        raise context.refusal(
            line,
            f"{'; '.join(causes[:4])}. Write the unit in the header, as in {examples[0]}.",
            [f"units: {{{', '.join(dict.fromkeys(entries))}}}"],
        )


def unit_of(column: Column) -> Unit:
    """The unit of the cells, for a column that has passed `require_units`."""
    assert column.header.unit
    return column.header.unit.scaled(1 / column.header.factor)


def check_scale(written: np.ndarray, column: Column, lines: np.ndarray, context: Context) -> None:
    """Refuse or note temperatures that are possible in their stated unit, K or °C, but seem to be in the other."""
    unit = unit_of(column)
    lowest = np.fmin.reduce(written, initial=np.inf)
    if column.header.configured or np.isinf(lowest) or unit.scale != 1:
        return
    measure = Measure(T, unit, column.key, column.shown)
    line = lines[np.nanargmin(written)]
    if unit.expression == "degC" and plausibility.is_kelvin_marked_celsius(written):
        raise unit_refusal(
            line, f"{lowest:g} °C ({column.shown}) looks like a temperature in kelvins", "K", measure, context
        )
    if unit.expression != "kelvin" or not plausibility.BOUNDS[T].low <= lowest < plausibility.CRYOGENIC_K:
        return
    if plausibility.spans_no_liquid(written):
        cause = f"nothing is liquid throughout {lowest:g} to {np.nanmax(written):g} K ({column.shown})"
        raise unit_refusal(line, cause, "°C" if np.nanmedian(written) < 250 else None, measure, context)
    context.note(
        f"{column.shown} goes below {plausibility.CRYOGENIC_K:g} K. If these are degrees Celsius, correct the unit."
    )
