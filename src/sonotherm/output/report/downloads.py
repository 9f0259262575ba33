"""The files beside a page that its reader can download."""

import io
import json
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.csv

from sonotherm.methods.shared.record import states_for
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.marks import NONE, PREDICTED
from sonotherm.models.properties import column_in_sets
from sonotherm.output.export.coefficients_csv import as_coefficients_csv
from sonotherm.output.report.document import Block, Downloads
from sonotherm.output.report.findings import Findings
from sonotherm.output.tables.table import file_stem
from sonotherm.reading.spreadsheet_text import as_text
from sonotherm.registry import layout

FOLDER = "downloads"
# A page is not written again when `report` adds files, so it reads their names from this script.
LISTING = f"{FOLDER}/written.js"
_DEVIATIONS = f"{FOLDER}/deviations.csv"
_LONGEST_SUBJECT = 50


def stem_of(coefficient_set: CoefficientSet) -> str:
    """For the names of a set's files, which must still say what they are in a folder of downloads."""
    return f"{file_stem(coefficient_set.subject)[:_LONGEST_SUBJECT]}-{coefficient_set.name}-v{coefficient_set.version}"


def links(findings: Findings) -> list[Block]:
    """Return the block of links to each set's files and to the deviations, if there are any."""
    by_set = {coefficient_set.ref: _paths(coefficient_set) for coefficient_set in findings.ordered_sets}
    deviations = _DEVIATIONS if len(findings.deviations) else None
    return [Downloads(by_set, deviations)] if by_set or deviations else []


def files(findings: Findings, workspace: Path) -> Iterator[tuple[str, str | bytes]]:
    """The path of each within the subject's folder, and its content."""
    for coefficient_set in findings.sets.values():
        whole_set, coefficients = _paths(coefficient_set)
        yield (
            whole_set,
            layout.set_path(
                workspace, coefficient_set.subject, coefficient_set.name, coefficient_set.version or 0
            ).read_bytes(),
        )
        yield coefficients, as_coefficients_csv(coefficient_set, with_covariance=False)
    if len(findings.deviations):
        yield _DEVIATIONS, _as_csv(_with_marks(findings))


def listing(paths: Iterable[str]) -> str:
    """The content of `LISTING`. The paths are within the subject's folder."""
    groups: dict[str, list[str]] = {}
    for path in sorted(paths):
        groups.setdefault(path.partition("/")[0].capitalize(), []).append(path)
    return f"listWritten({json.dumps(groups)});\n"


def _paths(coefficient_set: CoefficientSet) -> tuple[str, str]:
    return f"{FOLDER}/{stem_of(coefficient_set)}.yaml", f"{FOLDER}/{stem_of(coefficient_set)}-coefficients.csv"


def _with_marks(findings: Findings) -> pd.DataFrame:
    """The deviations. If the components predict a set, each row says whether its calculated value is predicted."""
    table = findings.deviations
    if not (findings.main and findings.main.is_from_components):
        return table
    marks = np.where(table["calculated"].isna(), "", NONE).astype(object)
    for (model, name), positions in table.groupby(["model", "property"]).indices.items():
        if (compared := findings.sets.get(model)) and compared.is_from_components:
            rows = {str(key): values.to_numpy()[positions] for key, values in table.items()}
            values = {column_in_sets(name): rows["calculated"].astype(float)}
            marks[positions] = compared.marks(values, states_for(compared, rows))[PREDICTED]
    return table.assign(**{PREDICTED: marks})


def _as_csv(table: pd.DataFrame) -> bytes:
    """Arrow writes the many thousand rows of a well-measured liquid ten times faster than `csv`."""
    columns = {str(name): pa.array(values, from_pandas=True) for name, values in table.items()}
    for name, values in columns.items():
        if pa.types.is_string(values.type) or pa.types.is_large_string(values.type):
            distinct = values.unique().drop_null().to_pylist()
            if any(as_text(text) != text for text in distinct):
                columns[name] = pa.array([text and as_text(text) for text in values.to_pylist()])
    stream = io.BytesIO()
    pyarrow.csv.write_csv(pa.table(columns), stream)
    return stream.getvalue()
