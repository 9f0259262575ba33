"""Release a49df28 kept no record of the lines that were left out, but the deviations of its last run show them."""

from pathlib import Path

import pandas as pd

from sonotherm.models import columns as col
from sonotherm.workspace import paths


def lines_in_last_run(workspace: Path, subject: str, table: pd.DataFrame) -> list[tuple[str, int, str, int]]:
    """Return the file, line and reason of each value of the last run, and the line of `table` that holds it now."""
    keys = ["file", "line", "reason"]
    path = workspace / paths.artifact(subject, "deviations")
    try:
        then = pd.read_parquet(path, columns=[*keys, col.T, "measured"])
    except (OSError, ValueError):
        return []
    now = table.rename(columns={"line": "line_now", "value": "measured"}).astype({"file": str})
    found = then.merge(now[["file", "line_now", col.T, "measured"]])
    found = found.iloc[(found["line_now"] - found["line"]).abs().argsort()].drop_duplicates(keys)
    return list(found[[*keys, "line_now"]].itertuples(index=False, name=None))
