"""The stages of a run, up to the sets, in memory. They read the raw files and the registry, and write nothing."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from sonotherm.config.schema import Config
from sonotherm.methods.liquid import fit_liquid
from sonotherm.workflow.jobs import mixture, read, register, series
from sonotherm.workflow.jobs.artifact import Artifact
from sonotherm.workflow.jobs.job import Job
from sonotherm.workflow.jobs.stage import Stage, with_earlier_remarks
from sonotherm.workspace import digests
from sonotherm.workspace.subjects import discover

Inputs = Mapping[str, Callable[[], list[tuple[str, Artifact]]]]


class _StageInMemory(Stage):
    """An input is made when it is first read, so a member that needs nothing from its series does not fit it."""

    writes_registry = False

    def __init__(self, job: Job, inputs: Inputs) -> None:
        super().__init__(job)
        self._inputs = inputs

    def read(self, key: str) -> list[tuple[str, Artifact]]:
        artifacts = self._inputs[key]() if key in self._inputs else []
        return [(name, replace(artifact, rows=artifact.rows.copy())) for name, artifact in artifacts]


class Rehearsal:
    """Each set has the version that a run would give it. The inputs of each stage follow workflow/rules/."""

    def __init__(self, workspace: Path, config: Config) -> None:
        self.workspace = workspace.resolve()
        self.config = config
        self.subjects = discover(self.workspace, config)
        self._made: dict[tuple[str, str], Artifact] = {}

    def with_config(self, config: Config) -> "Rehearsal":
        """Another one, which takes over the work on each liquid whose settings are the same."""
        other = Rehearsal(self.workspace, config)
        for (name, rule), artifact in self._made.items():
            node = self.subjects.nodes[name]
            is_same = node == other.subjects.nodes.get(name) and self.config.for_subject(name) == config.for_subject(
                name
            )
            if node.kind == "liquid" and rule != "predict" and is_same:
                other._made[name, rule] = artifact
        return other

    def measurements(self, name: str) -> Artifact:
        return self._run(
            name, "read", read.read, {"components": _of(self.measurements, self.subjects.nodes[name].pure_parts)}
        )

    def registered(self, name: str) -> Artifact:
        """The sets from a subject's own fits, and their records."""
        return self._run(name, "register", register.register, {"earlier": _of(self._fitted, [name])})

    def final(self, name: str) -> Artifact:
        """With the sets that a member takes from its series."""
        if not (its_series := self.subjects.nodes[name].series):
            return self.registered(name)
        inputs = {"earlier": _of(self.registered, [name]), "others": _of(self.registered, [its_series])}
        return self._run(name, "predict", series.predict, inputs)

    def _fitted(self, name: str) -> Artifact:
        node = self.subjects.nodes[name]
        if node.kind == "liquid":
            return self._run(name, "liquid", _fit_liquid, {"rows": _of(self.measurements, [name])})
        if node.kind == "mixture":
            inputs = {"rows": _of(self.measurements, [name, *node.parts]), "others": _of(self.final, node.parts)}
            return self._run(name, "mixture", mixture.fit, inputs)
        members = _of(self.registered, node.parts)
        inputs = {"rows": _of(self.measurements, node.parts), "others": members, "records": members}
        return self._run(name, "series", series.fit, inputs)

    def _run(self, name: str, rule: str, function: Callable[[Stage], Artifact], inputs: Inputs) -> Artifact:
        if (name, rule) not in self._made:
            params = {"files": digests.of_raw_files(self.workspace, name)} if rule == "read" else {}
            job = Job(rule, self.workspace, self.config, name, {}, {}, params, log="the command that you gave")
            stage = _StageInMemory(job, inputs)
            made, error = stage.attempt(lambda: function(stage))
            made = made or Artifact(error=error)
            self._made[name, rule] = replace(made, results=with_earlier_remarks(made.results, stage.earlier))
        return self._made[name, rule]


def _of(make: Callable[[str], Artifact], names: Iterable[str]) -> Callable[[], list[tuple[str, Artifact]]]:
    return lambda: [(name, make(name)) for name in names]


def _fit_liquid(stage: Stage) -> Artifact:
    return Artifact(fit_liquid(stage.subject()))
