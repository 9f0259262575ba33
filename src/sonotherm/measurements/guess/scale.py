"""The scale of a table's temperatures."""

from collections.abc import Iterable
from typing import cast, get_args

from sonotherm.config.tables import TemperatureScale
from sonotherm.measurements.context import Context, quoted
from sonotherm.measurements.guess.block import Remark
from sonotherm.measurements.notation.scales import scales_in


def stated_scale(header: Remark, remarks: Iterable[Remark], context: Context) -> TemperatureScale | None:
    """As the config says, or else the temperature's `header`, or else the text around the table."""
    if context.settings.temperature_scale:
        return context.settings.temperature_scale
    naming = [header] if scales_in(header.text) else [remark for remark in remarks if scales_in(remark.text)]
    scales = set().union(*(scales_in(remark.text) for remark in naming))
    if len(scales) > 1 or not scales <= set(get_args(TemperatureScale)):
        raise context.refusal(
            naming[-1].line,
            f"{quoted(naming[-1].text)} leaves the scale of the temperatures open: the text names "
            f"{' and '.join(sorted(scales))}. Write `ITS-90`, `IPTS-68` or `IPTS-48` in their header.",
            ["temperature_scale: <ITS-90, IPTS-68 or IPTS-48>"],
        )
    return cast(TemperatureScale, scales.pop()) if scales else None
