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
    return f"{PROCESSED}/{subject}/{name}.parquet"


def page(subject: str) -> str:
    return f"{REPORTS}/{subject}/index.html"


def log(subject: str, stage: str) -> str:
    return f"{LOGS}/{subject}/{stage}.log"


def summary(subject: str) -> str:
    return f"{PROCESSED}/{subject}/summary.json"


def is_workspace(folder: Path) -> bool:
    return (
        (folder / RAW).is_dir() or (folder / "config/config.yaml").is_file() or any(folder.glob("registry/*/*/v*.yaml"))
    )


def enclosing_workspace() -> Path:
    """The current folder, or the nearest one above it that is a workspace, as git finds its repository."""
    if is_workspace(Path()):
        return Path()
    return next(filter(is_workspace, Path.cwd().parents), Path())


def require_workspace(folder: Path) -> None:
    if not is_workspace(folder):
        raise InputError(
            f"{folder.resolve()} is not a workspace: it has no {RAW}/. Give --workspace DIR, or make one with "
            "`sonotherm init DIR`."
        )


def natural_order(name: str) -> list[str | int]:
    return [int(part) if i % 2 else part.casefold() for i, part in enumerate(re.split(r"([0-9]+)", name))]


def bundled() -> Path:
    """Where the workflow and the example are: inside an installed package, else in the checkout."""
    package = Path(__file__).resolve().parent.parent
    return package / "bundled" if (package / "bundled").is_dir() else package.parent.parent
