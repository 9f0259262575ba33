"""What a stage made, to and from its Parquet files. docs/intermediate-files.md lists their columns."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq
from pydantic_core import from_json, to_json

from sonotherm.methods.plan.decisions import Plan
from sonotherm.methods.shared.results import Results, Shift
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.registry.document import from_document, to_document
from sonotherm.workspace.summary import Basis
from sonotherm.workspace.writing import Writer

_KEY = b"sonotherm"
_FOR_SMALL_TABLES = {"store_schema": False, "write_statistics": False, "use_dictionary": False}
_COEFFICIENTS = pa.schema(
    (name, pa.float64() if name == "value" else pa.large_string())
    for name in ("model", "ref", "coefficient", "term", "value", "unit")
)


@dataclass(frozen=True, eq=False)
class Artifact:
    """What one stage made for a subject: its results, its rows, and what they are based on."""

    results: Results = field(default_factory=Results)
    rows: pd.DataFrame = field(default_factory=pd.DataFrame)
    plan: Plan = field(default_factory=Plan)
    # Of the whole subject. A step that fails alone stands in `results.failures`.
    error: str | None = None
    basis: Basis = field(default_factory=dict)
    # By subject and source. They travel beside the sets and not in them, so that a new reference is no new version.
    references: dict[str, dict[str, str]] = field(default_factory=dict)

    def write(self, files: Mapping[str, Path], workspace: Path) -> None:
        """Write the Parquet files, which are keyed by what they hold: `rows`, `points`, `grids` or `coefficients`."""
        for holds, path in files.items():
            about: dict[str, Any] = {"notices": self.results.notices, "error": self.error, "basis": self.basis}
            about |= {"reasons": self.results.reasons, "failures": self.results.failures}
            about |= {"shifts": self.results.shifts}
            about |= {"references": self.references, "plan": asdict(self.plan)}
            if holds == "coefficients":
                arrow, about["sets"] = _coefficient_table(self.results.sets.values())
            elif holds == "rows":
                arrow = _as_arrow(self.rows)
            else:
                by_model: dict[str, pd.DataFrame] = getattr(self.results, holds)
                about["columns"] = {model: list(table) for model, table in by_model.items()}
                parts = [
                    _as_arrow(table).add_column(0, "model", _texts([model] * len(table)))
                    for model, table in by_model.items()
                ]
                arrow = pa.concat_tables(parts or [pa.table({"model": _texts([])})], promote_options="permissive")
            sink = pa.BufferOutputStream()
            with pq.ParquetWriter(sink, arrow.schema, **_FOR_SMALL_TABLES) as writer:
                writer.write_table(arrow)
                writer.add_key_value_metadata({_KEY: _as_json(about | {"holds": holds})})
            Writer(workspace, path).write(path, sink.getvalue().to_pybytes())

    @classmethod
    def read(cls, path: Path) -> "Artifact":
        """Return what one Parquet file holds. The caller may change the copy that it gets."""
        artifact = cls._parsed(path.read_bytes())
        return replace(artifact, results=artifact.results | Results(), rows=artifact.rows.copy())

    @staticmethod
    @lru_cache(maxsize=64)
    def _parsed(content: bytes) -> "Artifact":
        """Most of a subject's files are read by several of its stages, often in one worker."""
        file = pq.ParquetFile(pa.BufferReader(content))
        about = _from_json(file.metadata.metadata[_KEY])
        results = Results(
            notices=about["notices"], reasons=about.get("reasons", {}), failures=about.get("failures", {})
        )
        for model, shifts in about.get("shifts", {}).items():
            results.shifts[model] = {source: Shift(*shift) for source, shift in shifts.items()}
        rows = pd.DataFrame()
        if about["holds"] == "rows":
            rows = _as_frame(file.read(use_threads=False))
        elif about.get("sets"):
            coefficients = file.read(["model", "coefficient", "value"], use_threads=False)
            results.add(*_sets(coefficients.to_pydict(), about["sets"]))
        elif about.get("columns"):
            table = file.read(use_threads=False)
            for model, columns in about["columns"].items():
                of_model = table.select(columns).filter(pc.equal(table["model"], model))
                getattr(results, about["holds"])[model] = of_model.to_pandas(use_threads=False)
        return Artifact(
            results, rows, Plan(**about.get("plan", {})), about["error"], about["basis"], about.get("references", {})
        )


def _as_json(data: dict[str, Any]) -> bytes:
    """Pydantic is several times quicker with numbers, but refuses the name of a file that is not valid Unicode."""
    try:
        return to_json(data)
    except ValueError:
        return json.dumps(data).encode()


def _from_json(text: bytes) -> Any:
    try:
        return from_json(text)
    except ValueError:
        return json.loads(text)


def _as_arrow(table: pd.DataFrame) -> pa.Table:
    """`Table.from_pandas` takes longer to describe the columns than to convert them."""
    return pa.table({name: pa.array(values, from_pandas=True) for name, values in table.items()})


def _as_frame(table: pa.Table) -> pd.DataFrame:
    """The stages select rows many times, which is three times quicker if the texts are Python's own strings."""
    texts = [field.name for field in table.schema if field.type in (pa.string(), pa.large_string())]
    plain = pd.DataFrame({name: table[name].to_numpy() for name in texts}, dtype=object)
    return pd.concat([plain, table.drop_columns(texts).to_pandas(use_threads=False)], axis=1)[table.column_names]


def _texts(texts: list[str]) -> pa.Array:
    return pa.array(texts, pa.large_string())


def _coefficient_table(sets: Iterable[CoefficientSet]) -> tuple[pa.Table, list[dict[str, Any]]]:
    """A row for each coefficient, and the rest of each set: its range, covariance and provenance."""
    rows = []
    documents = []
    for coefficient_set in sets:
        documents.append(to_document(coefficient_set))
        for name, entry in documents[-1]["coefficients"].items():
            values = np.array(entry.pop("values"), float)
            entry["shape"] = values.shape
            rows += [
                (coefficient_set.name, coefficient_set.ref, name, ",".join(map(str, term)), value, entry["unit"])
                for term, value in np.ndenumerate(values)
            ]
    return pa.table(list(zip(*rows, strict=True)) or [[]] * len(_COEFFICIENTS), schema=_COEFFICIENTS), documents


def _sets(table: dict[str, list[Any]], documents: list[dict[str, Any]]) -> list[CoefficientSet]:
    values: dict[tuple[str, str], list[float]] = {}
    for model, name, value in zip(table["model"], table["coefficient"], table["value"], strict=True):
        values.setdefault((model, name), []).append(value)
    for document in documents:
        for name, entry in document["coefficients"].items():
            entry["values"] = np.reshape(values.get((document["model"], name), []), entry["shape"])
    return [from_document(document) for document in documents]
