"""Numbers as written, to checked values in our units."""

import numpy as np

from sonotherm.columns import CP, DENSITY, EXCESS_VOLUME, SOUND, P, T
from sonotherm.measurements import plausibility
from sonotherm.measurements.context import Context, quoted, yaml_text
from sonotherm.measurements.layout.columns import Column
from sonotherm.measurements.notation.units import Unit, family, without_dust
from sonotherm.measurements.notation.vocabulary import SPOKEN

_USUAL_UNITS = {
    T: ("K", "°C"),
    P: ("MPa", "bar"),
    SOUND: ("m/s", "km/s"),
    DENSITY: ("kg/m3", "g/cm3"),
    CP: ("J/(kg K)", "J/(mol K)"),
    EXCESS_VOLUME: ("cm3/mol", "m3/mol"),
}
# cm3/mol. No meter resolves less, so such values are in m3/mol.
_SMALLEST_EXCESS = 1e-4


def require_units(columns: list[Column], line: int | None, context: Context) -> None:
    """One message for all the columns whose unit is missing, unknown or of another quantity."""
    causes, entries, examples = [], [], []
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
        entries.append(f"{yaml_text(header.text or str(column.position + 1))}: <{usual} or {other}>")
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


def kind_of(column: Column) -> str:
    return EXCESS_VOLUME if column.header.quantity == EXCESS_VOLUME else unit_of(column).kind


def converted(written: np.ndarray, column: Column, lines: np.ndarray, context: Context) -> np.ndarray:
    header, unit = column.header, unit_of(column)
    values = unit.convert(written)
    if unit.kind == P and (unit.gauge or header.gauge):
        ambient = context.settings.ambient_pressure_MPa
        values = without_dust(values + ambient)
        context.note(f"{column.shown} is gauge pressure; {ambient:g} MPa was added to make it absolute.")
    kind = kind_of(column)
    if kind == EXCESS_VOLUME and 0 < np.fmax.reduce(np.abs(values), initial=0) < _SMALLEST_EXCESS:
        raise _refusal(
            int(lines[0]), f"the excess volumes under {column.shown} are all close to zero", None, column, context
        )
    if (wrong := plausibility.impossible(kind, values)).any():
        row = int(wrong.argmax())
        likely = plausibility.likely_unit(kind, written, wrong)
        bounds = plausibility.BOUNDS[kind]
        name = SPOKEN.get(kind) or " ".join(kind.split("_")[:2] if family(kind) == DENSITY else ["cp"])
        name = f"an {name}" if kind == EXCESS_VOLUME else f"a {name}"
        cause = f"no liquid has {name} of {values[row]:.6g} {bounds.unit} ({column.shown})"
        if unit.kind == P and values[row] <= 0:
            cause = f"an absolute pressure must be above zero, and {column.shown} is {written[row]:g}"
            likely = f"{unit.spoken} gauge" if written[row] == 0 and not unit.gauge else None
        elif unit.kind == T and values[row] < 0:
            cause += ", which is below 0 K"
        raise _refusal(int(lines[row]), cause, likely, column, context)
    if unit.kind == T and not header.configured and not np.isnan(values).all():
        _check_scale(written, values, column, lines, context)
    return values


def _check_scale(written: np.ndarray, T_K: np.ndarray, column: Column, lines: np.ndarray, context: Context) -> None:
    scale, lowest = unit_of(column).expression, np.nanmin(T_K)
    if scale == "degC" and plausibility.is_kelvin_marked_celsius(written):
        row = int(np.nanargmin(T_K))
        cause = f"{written[row]:g} °C ({column.shown}) looks like a temperature in kelvins"
        raise _refusal(int(lines[row]), cause, "K", column, context)
    if scale != "kelvin" or lowest >= plausibility.CRYOGENIC_K:
        return
    if plausibility.spans_no_liquid(T_K):
        cause = f"nothing is liquid throughout {lowest:g} to {np.nanmax(T_K):g} K ({column.shown})"
        likely = "°C" if np.nanmedian(T_K) < 250 else None
        raise _refusal(int(lines[np.nanargmin(T_K)]), cause, likely, column, context)
    context.note(
        f"{column.shown} goes below {plausibility.CRYOGENIC_K:g} K. If these are degrees Celsius, correct the unit."
    )


def _refusal(line: int, cause: str, likely: str | None, column: Column, context: Context) -> Exception:
    if likely is None:
        return context.refusal(line, f"{cause}. Correct the value or its unit, or remove the row.")
    name = {"°C": "degrees Celsius"}.get(likely, likely)
    return context.refusal(
        line,
        f"{cause}. The values are probably in {name}. If so, correct the unit in the header.",
        context.unit_setting(column.header.text, column.position, likely),
    )
