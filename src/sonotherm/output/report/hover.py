"""What a reader sees on pointing at a measured value."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import Any

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.output.report.written_composition import CompositionColumn


def hover_lines(rows: pd.DataFrame, composition: Sequence[CompositionColumn] = ()) -> Array:
    """A tuple of five lines for each row. A value has a row for each model, so most lines come up several times."""

    def each(line: Callable[..., str], *names: str) -> list[str]:
        return list(map(cache(line), *(rows[name].tolist() for name in names)))

    is_series = "carbons" in rows
    states = each("{:g} K, {:g} MPa".format, col.T, col.P)
    for column in composition:
        share = cache(partial(_with_share, column.named, column.unit))
        states = list(map(share, states, (cell.text for cell in column.cells)))
    lines = [
        each(_source, "source" if is_series or "label" not in rows else "label", "source"),
        states,
        each(_value, "property", "measured"),
        list(map(_status, rows["status"].tolist(), rows["deviation_pct"].tolist())),
        each(
            (("{}/" if is_series else "") + "{}, line {}").format, *(["subject"] if is_series else []), "file", "line"
        ),
    ]
    return np.fromiter(zip(*lines, strict=True), object)


def _source(label: str, source: str) -> str:
    return source if label == source else f"{label}: {source}"


def _with_share(symbol: str, unit: str, state: str, number: str) -> str:
    return f"{state}, {symbol} = {number} {unit}".rstrip() if number else state


def _value(column: str, value: float) -> str:
    return f"{col.label(column)} {value:.7g} {col.LABELS[column].unit}"


def _status(status: str, deviation: Any) -> str:
    return f"{status}, {deviation:+.2g} %".replace("_", " ").removesuffix(", +nan %")
