"""What a reader sees on pointing at a measured value."""

from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.output.report.rows import Rows


def hover_lines(rows: Rows) -> Array:
    """Five lines (across) for each row. A value has a row for each model, so most lines come up several times."""

    def each(line: Callable[..., str], *names: str) -> list[str]:
        return list(map(cache(line), *(rows[name].tolist() for name in names)))

    fractions = [name for name in rows if name.startswith("x_")]
    is_series = "carbons" in rows
    x = ", x = " + "/".join(["{:g}"] * len(fractions)) if fractions else ""
    lines = [
        each(_source, "source" if is_series or "label" not in rows else "label", "source"),
        each(("{:g} K, {:g} MPa" + x).format, col.T, col.P, *fractions),
        each(_value, "property", "measured"),
        list(map(_status, rows["status"].tolist(), rows["deviation_pct"].tolist())),
        each(
            (("{}/" if is_series else "") + "{}, line {}").format, *(["subject"] if is_series else []), "file", "line"
        ),
    ]
    return np.array(lines, object).T


def _source(label: str, source: str) -> str:
    return source if label == source else f"{label}: {source}"


def _value(column: str, value: float) -> str:
    return f"{col.label(column)} {value:.7g} {col.LABELS[column][2]}"


def _status(status: str, deviation: Any) -> str:
    return f"{status}, {deviation:+.2g} %".replace("_", " ").removesuffix(", +nan %")
