"""Numbers as written, to checked values in our units."""

from typing import NamedTuple

import numpy as np

from sonotherm.models.columns import APPARENT_VOLUME, DENSITY, EXCESS_VOLUME, P, T
from sonotherm.reading import plausibility
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.names import SPOKEN
from sonotherm.reading.units import UNITS, Unit, family, unit_named, without_dust

# cm3/mol. No meter resolves less, so such values are in m3/mol.
_SMALLEST = {EXCESS_VOLUME: 1e-4, APPARENT_VOLUME: 1e-2}


class Measure(NamedTuple):
    """A quantity in its unit. `name` is its header, or what else the config calls it."""

    quantity: str
    unit: Unit
    name: str
    shown: str

    @property
    def kind(self) -> str:
        """The column of the tidy table that holds the quantity in this form."""
        return str(self.unit.column_for(self.quantity))


def measure_of(quantity: str, unit_text: str, factor: float, name: str, shown: str, context: Context) -> Measure:
    """Return the measure of a column whose numbers are `factor` times the quantity in the unit `unit_text`.

    A unit that is unknown, or is of another quantity, is refused.
    """
    unit = unit_named(unit_text)
    if unit is None or not unit.fits(quantity):
        raise context.refusal(
            None,
            f"the config gives {shown} the unit {quoted(unit_text)}, which is not a known unit of "
            f"{SPOKEN[quantity]}. Write one such as `°C`, `bar`, `m/s`, `g/cm3` or `J/mol/K`.",
        )
    return Measure(quantity, unit.scaled(1 / factor), name, shown)


def converted(written: np.ndarray, measure: Measure, lines: np.ndarray, context: Context) -> np.ndarray:
    """Convert the numbers as written to our unit, and gauge pressures to absolute ones.

    Impossible values are refused.
    """
    unit, kind, shown = measure.unit, measure.kind, measure.shown
    values = unit.convert(written)
    if unit.gauge:
        ambient = context.settings.ambient_pressure_MPa
        values = without_dust(values + ambient)
        context.note(f"{shown} is gauge pressure; {ambient:g} MPa was added to make it absolute.")
    if kind in _SMALLEST and 0 < np.fmax.reduce(np.abs(values), initial=0) < _SMALLEST[kind]:
        raise unit_refusal(lines[0], f"the {SPOKEN[kind]}s under {shown} are all close to zero", None, measure, context)
    if (wrong := plausibility.impossible(kind, values)).any():
        row = int(wrong.argmax())
        likely = plausibility.likely_unit(kind, written, wrong)
        name = SPOKEN.get(kind) or " ".join(kind.split("_")[:2] if family(kind) == DENSITY else [SPOKEN[family(kind)]])
        name = f"an {name}" if name[0] in "aeio" else f"a {name}"
        cause = f"no liquid has {name} of {values[row]:.6g} {UNITS[kind]} ({shown})"
        if kind == P and values[row] <= 0:
            cause = f"an absolute pressure must be above zero, and {shown} is {written[row]:g}"
            likely = f"{unit.spoken} gauge" if written[row] == 0 and not unit.gauge else None
        elif kind == T and values[row] < 0:
            cause += ", which is below 0 K"
        raise unit_refusal(lines[row], cause, likely, measure, context)
    return values


def on_its_90(T_K: np.ndarray, scale: str, lines: np.ndarray, context: Context) -> np.ndarray:
    """Temperatures on IPTS-68 or IPTS-48, converted to ITS-90. All are in K."""
    from chemicals.temperature import T_converter

    distinct, first, places = np.unique(T_K, return_index=True, return_inverse=True)
    results = []
    for value, row in zip(distinct.tolist(), first, strict=True):
        try:
            results.append(T_converter(value, scale.replace("IPTS", "ITS"), "ITS-90"))
        except ValueError:
            raise context.refusal(
                int(lines[row]), f"{scale} is not defined at {value:g} K. Correct the temperature or the scale."
            ) from None
    context.note(f"the temperatures are converted from {scale} to ITS-90.")
    return np.array(results).round(4)[places]


def unit_refusal(line: int, cause: str, likely: str | None, measure: Measure, context: Context) -> Exception:
    """Return the error for values that are impossible. It proposes the `likely` unit, if there is one."""
    if likely is None:
        return context.refusal(int(line), f"{cause}. Correct the value or its unit, or remove the row.")
    name = {"°C": "degrees Celsius"}.get(likely, likely)
    where = "under `tables` in the config" if context.settings.tables else "in the header"
    return context.refusal(
        int(line),
        f"{cause}. The values are probably in {name}. If so, correct the unit {where}.",
        [] if context.settings.tables else context.unit_setting(measure.name, likely),
    )
