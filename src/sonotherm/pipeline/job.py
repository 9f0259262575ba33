"""What a rule hands to its stage."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Job:
    """Paths are absolute. `inputs` holds the rule's named inputs."""

    stage: str
    workspace: Path
    subject: str
    inputs: dict[str, list[Path]]
    output: Path
    log: Path
