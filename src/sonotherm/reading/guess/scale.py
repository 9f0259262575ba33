"""The scale of a table's temperatures."""

import re
from collections.abc import Iterable
from typing import cast, get_args

from sonotherm.config.tables import TemperatureScale
from sonotherm.models.columns import T
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.guess.block import Remark
from sonotherm.reading.notation.scales import ITS_90, scales_in
from sonotherm.reading.notation.spelling import folded, plain
from sonotherm.reading.notation.vocabulary import NAMES, NOT_MEASURED

_CITED = re.compile(r"\((?!1927|1948|1968)(19|20)\d\d\)|\[\d+\]|\bet al\b")
_FEW_WORDS = 4


def stated_scale(header: Remark, remarks: Iterable[Remark], context: Context) -> TemperatureScale | None:
    """Return the temperature scale that the config states, or else the temperature's `header`, or else the text around.

    It is None if none is stated. An unclear statement is refused.
    """
    if context.settings.temperature_scale:
        return context.settings.temperature_scale
    naming = [header] if scales_in(header.text) else [remark for remark in remarks if scales_in(remark.text)]
    scales = set().union(*(scales_in(remark.text) for remark in naming))
    is_of_these = naming == [header] or scales <= {ITS_90} or any(_is_about_the_table(remark.text) for remark in naming)
    if len(scales) > 1 or not scales <= set(get_args(TemperatureScale)) or not is_of_these:
        raise context.refusal(
            naming[-1].line,
            f"{quoted(naming[-1].text)} leaves the scale of the temperatures open: the text names "
            f"{' and '.join(sorted(scales))}. Write `ITS-90`, `IPTS-68` or `IPTS-48` in their header.",
            ["temperature_scale: <ITS-90, IPTS-68 or IPTS-48>"],
        )
    return cast(TemperatureScale, scales.pop()) if scales else None


def _is_about_the_table(text: str) -> bool:
    """Whether a remark gives the scale of these temperatures, and not that of a calibration or of another work."""
    lower = folded(plain(text[:2000]))
    if NOT_MEASURED.search(lower) or _CITED.search(lower):
        return False
    return (
        bool(NAMES[T].search(lower) or re.search(r"\b(t|scale|thermometers?)\b", lower))
        or len(lower.split()) <= _FEW_WORDS
    )
