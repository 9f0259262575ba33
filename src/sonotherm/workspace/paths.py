"""The layout of a workspace, relative to its root."""

import re
from pathlib import Path

from sonotherm.errors import InputError

RAW = "data/raw"
PROCESSED = "data/processed"
REPORTS = "reports"
INDEX = f"{REPORTS}/index.html"
PLOTLY = f"{REPORTS}/_assets/plotly.min.js"
OUT_OF_DATE = f"{REPORTS}/_assets/out-of-date.js"
LOGS = "logs"
STATE = ".snakemake/sonotherm"
LOOKUPS = f"{STATE}/lookups"
RECEIPTS = f"{STATE}/receipts"
# In a subject's folder under reports/: what `report` was asked for.
REQUEST = ".requested.json"
KEPT_LOG = f"{LOGS}/kept.log"
RUN_LOG = f"{LOGS}/run.log"
SNAKEMAKE_LOG = f"{LOGS}/snakemake.log"


def artifact(subject: str, name: str) -> str:
    """Return the path of one of a subject's Parquet files."""
    return f"{PROCESSED}/{subject}/{name}.parquet"


def page(subject: str) -> str:
    """Return the path of a subject's page."""
    return f"{REPORTS}/{subject}/index.html"


def log(subject: str, stage: str) -> str:
    """Return the path of the log of one stage of a subject."""
    return f"{LOGS}/{subject}/{stage}.log"


def summary(subject: str) -> str:
    """Return the path of the summary of a subject's last build."""
    return f"{PROCESSED}/{subject}/summary.json"


def is_workspace(folder: Path) -> bool:
    """Tell whether a folder has raw data, a config or stored sets."""
    return (
        (folder / RAW).is_dir() or (folder / "config/config.yaml").is_file() or any(folder.glob("registry/*/*/v*.yaml"))
    )


def enclosing_workspace() -> Path:
    """Return the nearest workspace at or above the current folder, or the current folder if there is none."""
    if is_workspace(Path()):
        return Path()
    return next(filter(is_workspace, Path.cwd().parents), Path())


def require_workspace(folder: Path) -> None:
    """Raise `InputError` unless the folder is a workspace."""
    if not is_workspace(folder):
        raise InputError(
            f"{folder.resolve()} is not a workspace: it has no {RAW}/. Give --workspace DIR, or make one with "
            "`sonotherm init DIR`."
        )


def natural_order(name: str) -> list[str | int]:
    """Return a key for sorting that ignores the letter case, and puts `run2` before `run10`."""
    return [int(part) if i % 2 else part.casefold() for i, part in enumerate(re.split(r"([0-9]+)", name))]


def bundled() -> Path:
    """Return the folder that holds the workflow and the example: in an installed package, or else the checkout."""
    package = Path(__file__).resolve().parent.parent
    return package / "bundled" if (package / "bundled").is_dir() else package.parent.parent
