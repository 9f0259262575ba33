"""The sources that matter, a paper's table of all of them, and their references."""

import re

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.properties import IN_PERCENT
from sonotherm.output.report.bibtex import keys_of
from sonotherm.output.report.deviations import with_status
from sonotherm.output.report.document import Block, PaperTable, SourceButtons
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.references import Named
from sonotherm.output.report.sections.data import spans
from sonotherm.output.report.statistics import statistics
from sonotherm.output.report.verdict import agreement
from sonotherm.output.report.wording import PLURAL, capitalised, listed
from sonotherm.output.tables import typeset
from sonotherm.output.tables.table import PERCENT, Table

_SIGNED = f"+{PERCENT}"
_DEFINITIONS = (
    "AAD, Bias and Max are the mean magnitude, the mean and the largest magnitude of "
    "100 (measured − calculated)/measured."
)


def in_question(findings: Findings) -> list[Block]:
    """The sources that differ, and any other that a warning names."""
    fitted = (source for coefficient_set in findings.sets.values() for source in coefficient_set.provenance.sources)
    differing = [source["source"] for source in fitted if source.get("discordant") and "subject" not in source]
    differing += [isotherm.source for isotherm in findings.stray_isotherms]
    warnings = " ".join(findings.warnings)
    warned_of = [
        source
        for source in findings.names
        if source in warnings and re.search(rf"(?<![\w./-]){re.escape(source)}(?![\w/-]|\.\w)", warnings)
    ]
    names = [
        *(findings.names[source] for source in (*differing, *warned_of)),
        *agreement.unfitted_that_differ(findings),
    ]
    title = "Sources that differ, or have a warning. Click one to see it alone:"
    return [SourceButtons(title, list(dict.fromkeys(names)))] if names else []


def most_important(findings: Findings) -> list[Block]:
    """Return the table of the sources that matter most, which have a marker of their own in the plots."""
    if findings.members or len(findings.shares) == 0:
        return []
    rows = []
    for name in (name for name in PLURAL if name in findings.shares):
        if not (models := findings.models_of(name)):
            continue
        used = with_status(findings.comparisons[models[0], name], "fitted", "check")
        compared = used.groupby("label").indices
        for label, share in findings.shares[name].items():
            if label in findings.styles and share >= 1 and label in compared:
                source_rows = used.take(compared[label])
                result = statistics(source_rows)
                cells = [result.points, *spans(source_rows), result.mean_abs, result.bias, share]
                rows.append([findings.names[source_rows["source"].iloc[0]], col.label(name), *cells])
    header = ["Source", "Property", "n", "T / K", "p / MPa", "AAD / %", "Bias / %", "Share / %"]
    note = (
        "The share is the part of the measured temperatures and pressures where this source is the best evidence. "
        "It ranks the sources, and is not their weight in the fit."
    )
    formats = [""] * 5 + [PERCENT, _SIGNED, ".0f"]
    return [Table("The sources that matter most", header, rows, formats, note)] if rows else []


def all_sources(findings: Findings) -> list[Block]:
    """Return the tables of all sources and their deviations.

    Each property is compared with the set that the page opens with, and with one that covers far more of it.
    """
    blocks: list[Block] = []
    for name in PLURAL:
        sizes = {model: len(findings.comparisons[model, name]) for model in findings.models_of(name)}
        for model in dict.fromkeys([*list(sizes)[:1], *sorted(sizes, key=lambda model: -sizes[model])[:1]]):
            if model == next(iter(sizes)) or sizes[model] > 2 * next(iter(sizes.values())):
                blocks.append(_table(findings, model, name))
    return blocks


def compared_labels(findings: Findings, name: str) -> list[str]:
    """The other sources that a paper compares with this work's values of a property: those with a marker."""
    return [label for label in findings.overlaps.get(name, {}) if label in findings.styles]


def beside_this_work(findings: Findings) -> list[Block]:
    """A paper's comparison with the literature."""
    if not findings.has_own_data or findings.members:
        return []
    cells = []
    fraction = _fraction(findings, findings.rows)
    equations = {}
    for name in (name for name in IN_PERCENT if name in findings.overlaps):
        for model in findings.models_of(name)[:1]:
            rows = with_status(findings.comparisons[model, name], "fitted", "check")
            groups = dict(iter(rows.groupby(["is_own", "label"], sort=False)))
            keys = [key for key in groups if key[0]] + [(False, label) for label in compared_labels(findings, name)]
            for source_rows in (groups[key] for key in keys if key in groups):
                result = statistics(source_rows)
                overlap = (
                    None if source_rows["is_own"].iloc[0] else findings.overlaps[name][source_rows["label"].iloc[0]]
                )
                place = [*spans(source_rows), *_fraction_spans(source_rows, fraction)]
                numbers = [result.points, result.mean_abs, result.bias, result.largest, overlap]
                cells.append(
                    [capitalised(PLURAL[name]), findings.names[source_rows["source"].iloc[0]], *place, *numbers]
                )
            equations[name] = _equation(findings, model, name)
    header = ["Property", "Source", "T / K", "p / MPa", *fraction, "n", "AAD / %", "Bias / %", "Max / %", "Overlap / %"]
    is_alone = all(row[-1] is None for row in cells)
    title = "Deviations of this work" + ("" if is_alone else ", and of the sources that overlap it most,")
    if len(set(equations.values())) == 1:
        title += f" from {next(iter(equations.values()))}"
    else:
        title += " from " + listed(f"{equation} ({col.label(name)})" for name, equation in equations.items())
    note = typeset.joined(
        typeset.symbol("n"),
        f" counts the values within the range of the equation, without outliers. {_DEFINITIONS}",
        "" if is_alone else " The overlap is the share of this work's states near which the source has a value too.",
    )
    formats = [""] * (len(header) - 4) + [PERCENT, _SIGNED, PERCENT, ".0f"]
    width = len(header) - is_alone
    table = PaperTable(title, header[:width], [row[:width] for row in cells], formats, note, grouped=True)
    return [table] if cells else []


def beyond_the_comparison(findings: Findings) -> list[Block]:
    """Return the whole lists of sources for a supplement, where the paper's comparison leaves some out."""
    in_paper = {row[1] for table in beside_this_work(findings) if isinstance(table, Table) for row in table.rows}
    tables = [
        table for table in all_sources(findings) if isinstance(table, Table) and not isinstance(table, PaperTable)
    ]
    return [table for table in tables if any(row[0] not in in_paper for row in table.rows)]


def outliers(findings: Findings) -> list[Block]:
    """Return the table of the other sources' outliers, for a supplement. This work's are marked in its own tables."""
    rows = with_status(findings.raw_rows[~findings.raw_rows["is_own"]], "outlier")
    cells = [
        [col.label(name), findings.names[source], len(group), *spans(group)]
        for (name, source), group in rows.groupby(["property", "source"], sort=False)
    ]
    return [Table("Outliers, by source", ["Property", "Source", "n", "T / K", "p / MPa"], cells)] if cells else []


def references(findings: Findings) -> list[Block]:
    """Return the table of the references, and a sentence that counts the sources that have none."""
    keys = keys_of(findings.references.values())
    rows = [
        [findings.names[source], reference.text, Named(reference.doi, reference.doi), keys[source]]
        for source, reference in findings.references.items()
        if reference.text
    ]
    blocks: list[Block] = (
        [Table("References", ["Source", "Reference", "DOI", "BibTeX key"], sorted(rows))] if rows else []
    )
    if lacking := len(findings.references) - len(rows):
        blocks.append(
            f"Sources with no reference: {lacking:,} of {len(findings.references):,}. To name one by author and "
            "year, add a line to its file: `# reference: <source> = <authors, title, journal, year>`."
        )
    return blocks


def _table(findings: Findings, model: str, name: str) -> Table:
    rows = findings.rows[(findings.rows["family"] == model) & (findings.rows["property"] == name)]
    fraction = _fraction(findings, rows)
    cells = []
    for (subject, source, origin), source_rows in rows.groupby(["subject", "source", "origin"], sort=False):
        used = with_status(source_rows, "fitted", "check")
        cells.append(
            [
                *([subject] if findings.members else []),
                findings.names[source],
                *spans(source_rows),
                *_fraction_spans(source_rows, fraction),
                len(source_rows),
                len(used),
                *_deviations(used),
                ", ".join(_remarks(source_rows, used, origin)),
            ]
        )
    if not findings.members:
        cells.sort(key=lambda row: str(row[0]).casefold())
    header = [*(["Member"] if findings.members else []), "Source", "T / K", "p / MPa", *fraction, "n", "n used"]
    header += ["u / %", "AAD / %", "Bias / %", "Max / %", "Remark"]
    note = typeset.joined(
        typeset.symbol("n"),
        " counts all values of a source. Those used are within the range of the equation, and are not outliers, "
        "repeats or excluded. ",
        typeset.symbol("u"),
        f" is their relative standard uncertainty. {_DEFINITIONS}",
    )
    title = f"Sources of the {PLURAL[name]}, and their deviations from {_equation(findings, model, name)}"
    formats = [""] * (len(header) - 5) + [PERCENT, PERCENT, _SIGNED, PERCENT]
    # A paper on one's own data compares only the sources that overlap them.
    kind = Table if findings.has_own_data and not findings.members else PaperTable
    return kind(title, header, cells, formats, note, keys=1 + bool(findings.members))


def _equation(findings: Findings, model: str, name: str) -> str:
    sets = findings.sets_of(model, name)
    return sets[0].ref if len(sets) == 1 else "the equations at single compositions"


def _fraction(findings: Findings, rows: pd.DataFrame) -> list[str]:
    """The column that tells a binary's composition, or those of a solution's molalities."""
    fractions = [key for key in rows if key.startswith("x_")]
    return findings.composition_axes(fractions[:1] if len(fractions) == 2 else [])


def _fraction_spans(rows: pd.DataFrame, fraction: list[str]) -> list[str]:
    return ["–".join(dict.fromkeys(f"{x:.3g}" for x in (rows[key].min(), rows[key].max()))) for key in fraction]


def _deviations(used: pd.DataFrame) -> list[float | None]:
    if not len(used):
        return [None] * 4
    result = statistics(used)
    return [result.u, result.mean_abs, result.bias, result.largest]


def _remarks(rows: pd.DataFrame, used: pd.DataFrame, origin: str) -> list[str]:
    """`rows` are all those of one source, and `used` those of them that are fitted or checks."""
    checks = int(np.sum(used["status"].to_numpy() == "check"))
    remarks = [origin] if origin != "measured" else []
    if checks:
        remarks.append("not fitted" if checks == len(used) else f"{checks:,} not fitted")
    if not len(used):
        remarks.append("left out" if len(with_status(rows, "outlier", "excluded")) else "out of range")
    return remarks + (["u assumed"] if not used["u_stated"].to_numpy().all() else [])
