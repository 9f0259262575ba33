"""For each model and property: deviation plots, and tables by source."""

import numpy as np

from sonotherm import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.report.document import Block, Figure, Plot, Section, axis_title, deviation_title
from sonotherm.report.findings import Findings, family
from sonotherm.report.sections.data import spans
from sonotherm.report.sections.points import by_source, thinned
from sonotherm.report.statistics import count, grouped, is_estimated, statistics, where, with_status
from sonotherm.tables.table import PERCENT, Table, figures

_DEFINITIONS = (
    "A deviation is 100 (measured − calculated) / measured. AAD is the mean of its magnitude, bias its mean, and "
    "RMS its root mean square; outliers are not counted. u is the source's standard uncertainty, marked where a "
    "default was assumed. “Within” is the share of points inside the combined 95 % uncertainty of source and model. "
    "An unfitted source is marked “differs” if that share is below 75 %, and a fitted one if its bias or its "
    "scatter is more than twice u."
)
_HEADER = [
    "Source",
    "Origin",
    "n",
    "T / K",
    "p / MPa",
    "AAD / %",
    "Bias / %",
    "RMS / %",
    "Max / %",
    "u / %",
    "Within / %",
    "Remark",
]
_FORMATS = ["", "", "", "", "", PERCENT, f"+{PERCENT}", PERCENT, PERCENT, ".2g", ".0f"]
_PROPERTIES = (col.DENSITY, col.SOUND, col.CP)
_MODELS = {
    "sound": "sound surface",
    "isobar": "isobar fit",
    "surface": "integrated surface",
    "joint": "joint equation",
    "tait": "Tait equation",
}
_KINDS = {
    ("fitted", False): "fitted data",
    ("check", False): "checks, not fitted",
    ("fitted", True): "fitted estimates, not measurements",
    ("check", True): "unfitted estimates, not measurements",
}
# A band this many times wider than the deviations would flatten them.
_WIDEST_BAND = 6


def all_models(found: Findings) -> list[Block]:
    blocks: list[Block] = []
    main = found.main and family(found.main.name)
    for model, name in sorted(found.comparisons, key=lambda key: (key[0] != main, _PROPERTIES.index(key[1]))):
        rows = with_status(found.comparisons[model, name], "fitted", "check", "outlier")
        if count(rows):
            sets = [one for key, one in found.sets.items() if family(key) == model and name in one.columns]
            stem, space, rest = model.partition(" ")
            title = f"{col.label(name)} from the {_MODELS[stem]}{space}{rest}"
            tables = _tables(found, sets, name, rows, title)
            blocks.append(Section(_capitalised(title), [_figure(found, sets, name, rows, title), *tables]))
    return [_DEFINITIONS, *blocks] if blocks else []


def _capitalised(text: str) -> str:
    return text if text.startswith(("cp", "cv")) else text[0].upper() + text[1:]


def _tables(found: Findings, sets: list[CoefficientSet], name: str, rows: Columns, title: str) -> list[Table]:
    flagged = {
        (s.get("subject", found.name), s["source"])
        for one in sets
        for s in one.provenance.sources
        if s.get("discordant") and s["property"] == name
    }
    tables = []
    for (status, estimated), kind in _KINDS.items():
        chosen = with_status(where(rows, is_estimated(rows) == estimated), status)
        cells = []
        for (subject, source, origin), own in grouped(chosen, "subject", "source", "origin").items():
            result = statistics(own)
            disagrees = (subject, source) in flagged if status == "fitted" else result.is_discordant
            remarks = ["differs"] * disagrees + ["u assumed"] * (not own["u_stated"].all())
            numbers = [result.mean_abs, result.bias, result.rms, result.largest, result.u, result.within]
            cells.append([subject, source, origin, result.points, *spans(own), *numbers, ", ".join(remarks)])
        if len(cells) > 1:
            total = statistics(chosen)
            numbers = [total.mean_abs, total.bias, total.rms, total.largest]
            cells.append(["", "All", "", total.points, *spans(chosen), *numbers, None, total.within, ""])
        first = 0 if found.members else 1
        if cells:
            header, formats = ["Member", *_HEADER][first:], ["", *_FORMATS][first:]
            tables.append(Table(f"{_capitalised(title)}: {kind}", header, [row[first:] for row in cells], formats))
    return tables


def _figure(found: Findings, sets: list[CoefficientSet], name: str, rows: Columns, title: str) -> Figure:
    fractions = [key for key in rows if key.startswith("x_")]
    on_isobar = np.ptp(rows[col.P]) <= 0.02 + 0.004 * rows[col.P].min()
    axes = [col.P] * (not on_isobar) + [col.T] + ["carbons"] * bool(found.members)
    axes += fractions[:1] if len(fractions) == 2 else fractions
    bands = _bands(sets, name, rows, axes)
    widths = np.concatenate([width for _, width in bands.values()])
    limit = _limit(
        np.abs(rows["deviation_pct"][rows["status"] != "outlier"]),
        np.abs(rows["deviation_pct"]),
        widths.max(),
    )
    drawn, remark = thinned(rows)
    plots = []
    for axis, (x, width) in bands.items():
        points = by_source(found, drawn, axis, "deviation_pct")
        area = np.r_[x, x[::-1]], np.r_[width, -width[::-1]]
        plots.append(Plot(axis_title(axis), deviation_title(name), points, area=area, y_limit=limit))
    caption = f"Deviations of {title}. The band is the model's 95 % uncertainty, averaged over the other variables."
    if widths.min() > limit:
        caption += f" At ±{figures(widths.min())} % or more, it fills the plot."
    if (rows["status"] == "outlier").any():
        caption += " Outliers are ringed."
    if beyond := int(np.sum(np.abs(drawn["deviation_pct"]) > limit)):
        caption += f" Points off the scale ({beyond}) are drawn on the edge, with an arrow."
    return Figure(f"deviations of {title}", caption + remark, plots)


def _limit(kept: Array, every: Array, band: float) -> float:
    """Set by the bulk of the points, so that a wild one cannot flatten the rest."""
    bulk = np.quantile(kept if len(kept) else every, 0.9, method="lower")
    limit = max(float(every[every <= 4 * bulk].max()), 1e-6)
    return 1.05 * (max(limit, band) if band < _WIDEST_BAND * limit else limit)


def _bands(sets: list[CoefficientSet], name: str, rows: Columns, axes: list[str]) -> dict[str, tuple[Array, Array]]:
    """For each axis, places along it and the mean U95 there, in percent."""
    known = {axis: rows[axis].astype(float) for axis in axes} | {"U": rows["model_U95_pct"].astype(float)}
    if len(sets) == 1 and (one := sets[0]).uncertainty:
        states = sample(one.range.of(name), 12, 9 if col.P in axes else 1)
        U = COVERAGE_FACTOR * one.uncertainty.standard(one.model, states)[name] / one.model.column(name, states)
        if set(axes) <= (on_grid := one.state_columns(states)).keys():
            known = on_grid | {"U": 100 * U}
    bands = {}
    for axis in axes:
        x = known[axis]
        bins = np.unique(np.round(8 * (x - x.min()) / max(np.ptp(x), 1e-9)), return_inverse=True)[1]
        centres, widths = (np.bincount(bins, values) / np.bincount(bins) for values in (x, known["U"]))
        bands[axis] = np.r_[x.min(), centres, x.max()], np.r_[widths[0], widths, widths[-1]]
    return bands
