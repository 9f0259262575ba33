"""Runs of the example, against the same rules with jobs that only write empty files."""

import re
import shutil
import sys
import tempfile
from pathlib import Path

from support.lab import Lab
from support.reference import ROOT
from timing import at_most, best_of, command, seconds

from sonotherm.config.loading import load_config
from sonotherm.workspace import paths
from sonotherm.workspace.subjects import discover

# It imports nothing of sonotherm's: the subjects are a table, and no param holds a digest.
EMPTY_WIRING = """
from pathlib import Path
from types import SimpleNamespace

paths = SimpleNamespace(**{constants!r})
paths.artifact = lambda subject, name: {artifact!r}.replace("<subject>", subject).replace("<name>", name)
paths.log = lambda subject, name: {log!r}.replace("<subject>", subject).replace("<name>", name)
paths.page = lambda subject: {page!r}.replace("<subject>", subject)
paths.summary = lambda subject: {summary!r}.replace("<subject>", subject)
MethodSettings = SimpleNamespace(model_fields=())
nodes = {{node["name"]: SimpleNamespace(**node) for node in {nodes!r}}}

def nothing(*arguments, **options):
    return ""

def touch(rule, wildcards, inputs, outputs, params, logs):
    for path in outputs:
        Path(path).touch()

def start():
    workflow.scheduler.job_rate_limiter = None

wiring = SimpleNamespace(
    nodes=nodes, session=SimpleNamespace(selected=list(nodes)), run=touch, start=start,
    of_subject=lambda ask: lambda wildcards: ask(nodes[wildcards.subject]), if_read=lambda subject, rule, path: path,
    raw_files="", listing="", shape="", planned_subjects="[^/]+", settings=nothing, code=nothing,
    batch=str, priority=int, check_receipts=nothing, finish=nothing,
)
"""


def empty_workflow(example, folder):
    example.copy(folder)
    for name in ("workflow", "profiles"):
        shutil.copytree(ROOT / name, folder / name)
    shutil.copy(ROOT / "Snakefile", folder)
    for path in (folder / "Snakefile", *folder.glob("workflow/rules/*.smk")):
        path.write_text(re.sub(r"(?m)^(from sonotherm|wiring = ).*", "", path.read_text("utf-8")), "utf-8")
    wiring = EMPTY_WIRING.format(
        constants={name: value for name, value in vars(paths).items() if name.isupper()},
        artifact=paths.artifact("<subject>", "<name>"),
        log=paths.log("<subject>", "<name>"),
        page=paths.page("<subject>"),
        summary=paths.summary("<subject>"),
        nodes=[vars(node) for node in discover(folder, load_config(folder)).nodes.values()],
    )
    (folder / "Snakefile").write_text(wiring + (folder / "Snakefile").read_text("utf-8"), "utf-8")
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
