"""Runs of the example, against the same rules with jobs that only write empty files."""

import shutil
import sys
import tempfile
from pathlib import Path

from support.lab import Lab
from support.reference import ROOT
from timing import at_most, best_of, command, seconds

from sonotherm.pipeline.plan import Plan

# It imports nothing of sonotherm's: the graph is a table.
EMPTY_WORKFLOW = """
import runpy
from pathlib import Path
from types import SimpleNamespace

def touch(rule, wildcards, inputs, outputs, logs):
    Path(outputs[0]).touch()

paths = SimpleNamespace(**runpy.run_path({paths!r}))
graph = SimpleNamespace(**{inputs!r}, pages=lambda: {pages!r})
wiring = SimpleNamespace(run=touch, per_subject=lambda table: lambda wildcards: table[wildcards.subject])

wildcard_constraints:
    subject="[^/]+",

rule all:
    input: {targets!r}

onstart:
    workflow.scheduler.job_rate_limiter = None

{rules}
"""


def empty_workflow(example, folder):
    plan = Plan(example.copy(folder).path)
    plan.renew_stamps()
    graph = plan.graph
    inputs = {
        key: {name: getattr(graph, key)(name) for name in graph.nodes}
        for key in ("drafts", "final_sets", "rows", "members", "second_group")
    }
    inputs["upstream"] = {name: list(graph.upstream(name).values()) for name in graph.nodes}
    rules = "\n".join(path.read_text("utf-8") for path in sorted((ROOT / "workflow/rules").iterdir()))
    paths = str(ROOT / "src/sonotherm/pipeline/paths.py")
    text = EMPTY_WORKFLOW.format(paths=paths, inputs=inputs, pages=graph.pages(), targets=graph.targets(), rules=rules)
    (folder / "Snakefile").write_text(text, "utf-8")
    shutil.copytree(ROOT / "profiles", folder / "profiles")
    return command(sys.executable, "-m", "snakemake", "--cores", 2, cwd=folder)


def measure():
    with tempfile.TemporaryDirectory() as scratch:
        root, first_runs = Path(scratch), []
        example = Lab(root / "example")
        example.call("init", "--example")
        for attempt in range(2):
            baseline, lab = empty_workflow(example, root / f"empty-{attempt}"), example.copy(root / f"lab-{attempt}")
            ours = command(*lab.arguments("run", "--cores", 2))
            first_runs.append((seconds(baseline), seconds(ours)))
        empty, full = map(min, zip(*first_runs, strict=True))
        idle_baseline, idle = best_of(5, baseline, ours)

        def after_change(name):
            path = lab.path / "data/raw" / name
            path.write_text(path.read_text().rstrip().rpartition("\n")[0] + "\n")
            return seconds(ours)

        alone = min(after_change("n-pentadecane/speed_of_sound.csv") for _ in range(2))
        member = min(after_change("1-decene/speed_of_sound_reconstructed.csv") for _ in range(2))
    return [
        at_most("The example, from nothing", f"The same jobs, writing empty files ({empty:.1f} s)", full / empty, 5),
        at_most("A run with nothing to do", f"That workflow's own ({idle_baseline:.1f} s)", idle / idle_baseline, 1.5),
        at_most("A run after one liquid's file changes", f"The run from nothing ({full:.1f} s)", alone / full, 0.4),
        at_most("The same for a member of the series", "The same", member / full, 0.4),
    ]
