"""An intermediate file: a Parquet table, with the sets, notices and error so far in its metadata."""

import json
from dataclasses import dataclass, field
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from sonotherm.files import write_atomically
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.registry.document import from_document, to_document

_KEY = b"sonotherm"


@dataclass(frozen=True, eq=False)
class Artifact:
    table: pd.DataFrame = field(default_factory=pd.DataFrame)
    sets: dict[str, CoefficientSet] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    error: str | None = None

    def write(self, path: Path) -> None:
        about = {
            "sets": [to_document(one) for one in self.sets.values()],
            "notices": self.notices,
            "error": self.error,
        }
        table = pa.Table.from_pandas(self.table, preserve_index=False, nthreads=1)
        sink = pa.BufferOutputStream()
        with pq.ParquetWriter(sink, table.schema, store_schema=False) as writer:
            writer.write_table(table)
            writer.add_key_value_metadata({_KEY: json.dumps(about)})
        write_atomically(path, sink.getvalue().to_pybytes())

    @classmethod
    def read(cls, path: Path, *, with_table: bool = True) -> "Artifact":
        file = pq.ParquetFile(pa.BufferReader(path.read_bytes()))
        about = json.loads(file.metadata.metadata[_KEY])
        table = file.read(use_threads=False).to_pandas(use_threads=False) if with_table else pd.DataFrame()
        sets = {one.name: one for one in map(from_document, about["sets"])}
        return cls(table, sets, about["notices"], about["error"])
