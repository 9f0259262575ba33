"""All the raw files of one subject."""

from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from sonotherm.config.raw_files import FileSettings
from sonotherm.measurements.frame import read_frame
from sonotherm.measurements.listing import raw_files
from sonotherm.measurements.table import COLUMNS, Reading


def read_folder(folder: Path, files: Mapping[str, FileSettings]) -> Reading:
    tables = []
    for path in raw_files(folder):
        name = path.relative_to(folder).as_posix()
        comments = [line for line in path.read_text("utf-8").splitlines() if line.startswith("#")]
        stated = {"source": name} | {
            key.strip("# "): value.strip() for key, _, value in (line.partition(":") for line in comments)
        }
        frame = pd.read_csv(path, skiprows=len(comments))
        frame = frame.assign(
            **{k: stated[k] for k in ("source", "origin", "role") if k in stated and k not in frame}
        )
        table = read_frame(frame).table.assign(file=name)
        table["line"] += len(comments) + 1
        if stated.get("uncertainty", "").endswith("%"):
            table["u"] = table["u"].fillna(table["value"] * float(stated["uncertainty"][:-1]) / 100)
        tables.append(table)
    return Reading(pd.concat(tables, ignore_index=True) if tables else pd.DataFrame(columns=COLUMNS), [])
