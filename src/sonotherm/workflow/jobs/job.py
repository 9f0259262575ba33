"""What a rule hands to its stage, and what it hears back."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from sonotherm.config.schema import Config


@dataclass(frozen=True)
class Job:
    """One rule for one subject, with its named inputs, outputs and params. Paths are relative to the workspace."""

    rule: str
    workspace: Path
    config: Config
    subject: str
    inputs: dict[str, list[str]]
    outputs: dict[str, str]
    params: dict[str, Any] = field(default_factory=dict)
    log: str = ""


@dataclass
class Trace:
    """What a stage used: its params as it found them, the files that it read, and its models in the registry."""

    params: dict[str, Any]
    read: list[str] = field(default_factory=list)
    models: list[str] = field(default_factory=list)
    failed: bool = False
