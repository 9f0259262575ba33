"""The layout of a workspace, relative to its root."""

from pathlib import Path

RAW = "data/raw"
PROCESSED = "data/processed"
REPORTS = "reports"
INDEX = f"{REPORTS}/index.html"
PLOTLY = f"{REPORTS}/_assets/plotly.min.js"
LOGS = "logs"
STATE = ".snakemake/sonotherm"
RUNNING = f"{STATE}/running"
INDEX_STAMP = f"{STATE}/index.json"


def artifact(subject: str, name: str) -> str:
    return f"{PROCESSED}/{subject}/{name}.parquet"


def page(subject: str) -> str:
    return f"{REPORTS}/{subject}/index.html"


def log(subject: str, stage: str) -> str:
    return f"{LOGS}/{subject}/{stage}.log"


def stamp(subject: str) -> str:
    return f"{STATE}/inputs/{subject}.json"


def record(subject: str) -> str:
    return f"{STATE}/records/{subject}.json"


def bundled() -> Path:
    """Where the workflow and the example are: inside an installed package, else in the checkout."""
    package = Path(__file__).resolve().parent.parent
    return package / "bundled" if (package / "bundled").is_dir() else package.parent.parent
