"""Finding the cause of a failure in what Snakemake printed."""

import re

_MOST_LINES = 25
# Indented lines are details, except those with a failed submission's state and log.
_DETAIL = re.compile(r"  File |    (?!message: |log: )|Traceback")


def error_lines(log: str) -> list[str]:
    """Return the lines that name a cause, without Snakemake's tracebacks."""
    lines = [line for line in log.splitlines() if line.strip() and not _DETAIL.match(line)]
    causes = [i for i, line in enumerate(lines) if "error" in line.lower() or "exception" in line.lower()]
    start = causes[0] if causes else max(len(lines) - _MOST_LINES, 0)
    return [f"  {line}" for line in lines[start : start + _MOST_LINES]]
