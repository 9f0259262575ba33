"""The sources that matter, a paper's table of all of them, and their references."""

import numpy as np

from sonotherm import columns as col
from sonotherm.report.bibtex import keys_of
from sonotherm.report.document import Block, PaperTable
from sonotherm.report.findings import Findings
from sonotherm.report.references import Named
from sonotherm.report.rows import Rows, count, grouped, where, with_status
from sonotherm.report.sections.data import spans
from sonotherm.report.statistics import statistics
from sonotherm.report.wording import PLURAL
from sonotherm.tables import typeset
from sonotherm.tables.table import PERCENT, Table

_SIGNED = f"+{PERCENT}"


def most_important(found: Findings) -> list[Block]:
    """Those that have a marker of their own in the plots."""
    if found.members or len(found.shares) == 0:
        return []
    rows = []
    for name in (name for name in PLURAL if name in found.shares):
        model = found.models_of(name)[:1]
        compared = grouped(with_status(found.comparisons[*model, name], "fitted", "check"), "label") if model else {}
        for label, share in found.shares[name].items():
            if label in found.styles and share >= 1 and (own := compared.get((label,))):
                result = statistics(own)
                cells = [result.points, *spans(own), result.mean_abs, result.bias, share]
                rows.append([found.names[own["source"][0]], col.label(name), *cells])
    header = ["Source", "Property", "n", "T / K", "p / MPa", "AAD / %", "Bias / %", "Share / %"]
    note = (
        "The share is the part of the measured temperatures and pressures where this source is the best evidence. "
        "It ranks the sources, and is not their weight in the fit."
    )
    formats = [""] * 5 + [PERCENT, _SIGNED, ".0f"]
    return [Table("The sources that matter most", header, rows, formats, note)] * bool(rows)


def all_sources(found: Findings) -> list[Block]:
    """For each property, against the set that the page opens with, and against one that covers far more of it."""
    blocks: list[Block] = []
    for name in PLURAL:
        sizes = {model: count(found.comparisons[model, name]) for model in found.models_of(name)}
        for model in dict.fromkeys([*list(sizes)[:1], *sorted(sizes, key=lambda model: -sizes[model])[:1]]):
            if model == next(iter(sizes)) or sizes[model] > 2 * next(iter(sizes.values())):
                blocks.append(_table(found, model, name))
    return blocks


def references(found: Findings) -> list[Block]:
    keys = keys_of(found.references.values())
    rows = [
        [found.names[source], one.text, Named(one.doi, one.doi), keys[source]]
        for source, one in found.references.items()
        if one.text
    ]
    blocks: list[Block] = [Table("References", ["Source", "Reference", "DOI", "BibTeX key"], sorted(rows))] * bool(rows)
    if lacking := len(found.references) - len(rows):
        blocks.append(
            f"Sources with no reference: {lacking:,} of {len(found.references):,}. To name one by author and year, add "
            "a line to its file: `# reference: <source> = <authors, title, journal, year>`."
        )
    return blocks


def _table(found: Findings, model: str, name: str) -> PaperTable:
    rows = where(found.rows, (found.rows["family"] == model) & (found.rows["property"] == name))
    fraction = [key for key in rows if key.startswith("x_")]
    fraction, cells = fraction[:1] if len(fraction) == 2 else [], []
    for (subject, source, origin), own in grouped(rows, "subject", "source", "origin").items():
        used = with_status(own, "fitted", "check")
        x = ["–".join(dict.fromkeys(f"{v:.3g}" for v in (own[key].min(), own[key].max()))) for key in fraction]
        cells.append(
            [
                *[subject] * bool(found.members),
                found.names[source],
                *spans(own),
                *x,
                count(own),
                count(used),
                *_deviations(used),
                ", ".join(_remarks(used, origin)),
            ]
        )
    if not found.members:
        cells.sort(key=lambda row: str(row[0]).casefold())
    header = [*["Member"] * bool(found.members), "Source", "T / K", "p / MPa", *fraction, "n", "n used"]
    header += ["u / %", "AAD / %", "Bias / %", "Max / %", "Remark"]
    note = typeset.joined(
        typeset.symbol("n"),
        " counts all values of a source. Those used are within the range of the equation, and are not outliers, "
        "repeats or excluded. ",
        typeset.symbol("u"),
        " is their relative standard uncertainty. AAD, Bias and Max are the mean magnitude, the mean and the largest "
        "magnitude of 100 (measured − calculated)/measured.",
    )
    sets = found.sets_of(model, name)
    title = f"Sources of the {PLURAL[name]}, and their deviations from "
    title += sets[0].ref if len(sets) == 1 else f"the sets of {found.name} at single compositions"
    formats = [""] * (len(header) - 5) + [PERCENT, PERCENT, _SIGNED, PERCENT]
    return PaperTable(title, header, cells, formats, note, keys=1 + bool(found.members))


def _deviations(used: Rows) -> list[float | None]:
    if not count(used):
        return [None] * 4
    result = statistics(used)
    return [result.u, result.mean_abs, result.bias, result.largest]


def _remarks(used: Rows, origin: str) -> list[str]:
    checks = int(np.sum(used["status"] == "check"))
    remarks = [origin] * (origin != "measured")
    remarks += ["not fitted" if checks == count(used) else f"{checks:,} not fitted"] * bool(checks)
    return remarks + ["left out"] * (not count(used)) + ["u assumed"] * (not used["u_stated"].all())
