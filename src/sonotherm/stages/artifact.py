"""What a stage made, to and from its Parquet files. docs/intermediate-files.md lists their columns."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from sonotherm.files import write_atomically
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.quantities.subject import Results
from sonotherm.registry.document import from_document, to_document
from sonotherm.workspace.summary import Basis

_KEY = b"sonotherm"
_COEFFICIENT_COLUMNS = {"model": str, "ref": str, "coefficient": str, "term": str, "value": float, "unit": str}


@dataclass(frozen=True, eq=False)
class Artifact:
    results: Results = field(default_factory=Results)
    rows: pd.DataFrame = field(default_factory=pd.DataFrame)
    error: str | None = None
    basis: Basis = field(default_factory=dict)
    # By subject and source. They travel beside the sets and not in them, so that a new reference is no new version.
    references: dict[str, dict[str, str]] = field(default_factory=dict)

    def write(self, files: Mapping[str, Path]) -> None:
        """`files` are by what they hold: `rows`, `points`, `grids` or `coefficients`."""
        for holds, path in files.items():
            about: dict[str, Any] = {"notices": self.results.notices, "error": self.error, "basis": self.basis}
            about["references"] = self.references
            if holds == "coefficients":
                table, about["sets"] = _coefficient_table(self.results.sets.values())
            elif holds == "rows":
                table = self.rows
            else:
                by_model: dict[str, pd.DataFrame] = getattr(self.results, holds)
                about["columns"] = {model: list(own) for model, own in by_model.items()}
                parts = [own.assign(model=model)[["model", *own]] for model, own in by_model.items()]
                table = pd.concat(parts, ignore_index=True) if parts else pd.DataFrame({"model": []}, dtype=str)
            arrow, sink = pa.Table.from_pandas(table, preserve_index=False, nthreads=1), pa.BufferOutputStream()
            with pq.ParquetWriter(sink, arrow.schema, store_schema=False) as writer:
                writer.write_table(arrow)
                writer.add_key_value_metadata({_KEY: json.dumps(about | {"holds": holds})})
            write_atomically(path, sink.getvalue().to_pybytes())

    @classmethod
    def read(cls, path: Path) -> "Artifact":
        found = cls._parsed(path.read_bytes())
        return replace(found, results=found.results | Results(), rows=found.rows.copy())

    @staticmethod
    @lru_cache(maxsize=12)
    def _parsed(content: bytes) -> "Artifact":
        """Most of a subject's files are read by several of its stages, often in one worker."""
        file = pq.ParquetFile(pa.BufferReader(content))
        about, arrow = json.loads(file.metadata.metadata[_KEY]), file.read(use_threads=False)
        results, rows = Results(notices=about["notices"]), pd.DataFrame()
        if about["holds"] == "coefficients":
            results.add(*_sets(arrow.to_pydict(), about["sets"]))
        elif about["holds"] == "rows":
            rows = arrow.to_pandas(use_threads=False)
        else:
            table = arrow.to_pandas(use_threads=False)
            for model, columns in about["columns"].items():
                getattr(results, about["holds"])[model] = table[table["model"] == model][columns].reset_index(drop=True)
        return Artifact(results, rows, about["error"], about["basis"], about.get("references", {}))


def _coefficient_table(sets: Iterable[CoefficientSet]) -> tuple[pd.DataFrame, list[dict[str, Any]]]:
    """A row for each coefficient, and the rest of each set: its range, covariance and provenance."""
    rows, documents = [], []
    for one in sets:
        documents.append(to_document(one))
        for name, entry in documents[-1]["coefficients"].items():
            values = np.array(entry.pop("values"), float)
            entry["shape"] = values.shape
            rows += [
                (one.name, one.ref, name, ",".join(map(str, term)), value, entry["unit"])
                for term, value in np.ndenumerate(values)
            ]
    return pd.DataFrame(rows, columns=list(_COEFFICIENT_COLUMNS)).astype(_COEFFICIENT_COLUMNS), documents


def _sets(table: dict[str, list[Any]], documents: list[dict[str, Any]]) -> list[CoefficientSet]:
    values: dict[tuple[str, str], list[float]] = {}
    for model, name, value in zip(table["model"], table["coefficient"], table["value"], strict=True):
        values.setdefault((model, name), []).append(value)
    for document in documents:
        for name, entry in document["coefficients"].items():
            entry["values"] = np.reshape(values.get((document["model"], name), []), entry["shape"])
    return [from_document(document) for document in documents]
