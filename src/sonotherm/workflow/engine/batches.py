"""Dividing the jobs that are due into submissions for a cluster."""

import math
from dataclasses import dataclass

from sonotherm.workflow.engine.forecast import Forecast
from sonotherm.workflow.engine.profile import Limits
from sonotherm.workspace.subjects import Node

# A member's jobs of these rules wait for its series, which waits for the member's other jobs.
_AFTER_SERIES = ("predict", "compare", "page")


@dataclass(frozen=True)
class Batch:
    """One submission. It writes `files`, after the batches with the numbers in `needs` have ended."""

    subjects: list[str]
    files: list[str]
    needs: list[int]
    cores: int
    resources: dict[str, int]


def plan_batches(due: Forecast, limits: Limits) -> list[Batch]:
    """Return the submissions, each after those that it needs. No subject in one is built on another in it."""
    nodes = due.session.subjects.nodes
    rounds: dict[int, dict[str, list[str]]] = {}
    for name, rules in due.steps.items():
        for rule in rules:
            number = (_last_round if rule in _AFTER_SERIES else _first_round)(nodes[name], nodes)
            rounds.setdefault(number, {}).setdefault(name, []).append(rule)
    batches: list[Batch] = []
    for _, steps in sorted(rounds.items()):
        names = list(steps)
        earlier = list(enumerate(batches))
        for start in range(0, len(names), limits.subjects):
            subjects = names[start : start + limits.subjects]
            jobs = [(name, rule) for name in subjects for rule in steps[name]]
            related = {other for name in subjects for other in (name, nodes[name].series, *nodes[name].parts)}
            cores = min(limits.cores, len(subjects))
            batches.append(
                Batch(
                    subjects,
                    files=[path for job in jobs for path in due.session.outputs[job]],
                    needs=[number for number, batch in earlier if not related.isdisjoint(batch.subjects)],
                    cores=cores,
                    resources=_resources([steps[name] for name in subjects], cores, limits),
                )
            )
    return batches


def _resources(steps: list[list[str]], cores: int, limits: Limits) -> dict[str, int]:
    """The time is the cores' share of all the steps, but at least that of the longest subject."""
    resources = {}
    if limits.mem_mb:
        resources["mem_mb"] = limits.mem_mb * cores
    if limits.minutes:
        minutes = [sum(limits.minutes_by_rule.get(rule, limits.minutes) for rule in rules) for rules in steps]
        resources["runtime"] = max(math.ceil(sum(minutes) / cores), *minutes)
    return resources


def _first_round(node: Node, nodes: dict[str, Node]) -> int:
    needed = _first_round if node.kind == "series" else _last_round
    return 1 + max((needed(nodes[name], nodes) for name in node.parts), default=0)


def _last_round(node: Node, nodes: dict[str, Node]) -> int:
    return _first_round(nodes[node.series], nodes) + 1 if node.series else _first_round(node, nodes)
