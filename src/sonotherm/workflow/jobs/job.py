"""What a rule hands to its stage, and what it hears back."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self

from sonotherm.config.schema import Config


@dataclass(frozen=True)
class Job:
    """The rule's named inputs, outputs and params. Paths are relative to the workspace."""

    rule: str
    workspace: Path
    config: Config
    subject: str
    inputs: dict[str, list[str]]
    outputs: dict[str, str]
    params: dict[str, Any] = field(default_factory=dict)
    log: str = ""

    @classmethod
    def of(
        cls, rule: str, workspace: Path, config: Config, subject: str, inputs: Any, outputs: Any, *rest: Any
    ) -> Self:
        """From Snakemake's lists of files, which a worker should not need Snakemake to unpickle."""
        read = {key: list(map(str, [named] if isinstance(named, str) else named)) for key, named in inputs.items()}
        return cls(rule, workspace, config, subject, read, {key: str(path) for key, path in outputs.items()}, *rest)


@dataclass
class Trace:
    """A stage's params as it found them, the inputs that it read, and the models that it looked up in the registry."""

    params: dict[str, Any]
    read: list[str] = field(default_factory=list)
    models: list[str] = field(default_factory=list)
    failed: bool = False
