"""The workflow uses only what Snakemake documents, so that any release 9 can run it."""

import ast
import re

import pytest
from snakemake.settings import types
from support.reference import ROOT

MODULES = {
    "snakemake.api": {"SnakemakeApi"},
    "snakemake.exceptions": {"WorkflowError"},
    "snakemake.settings": {"types"},
    # The settings of the built-in scheduler plugin.
    "snakemake.scheduling.greedy": {"SchedulerSettings"},
}
# What Snakemake's objects are called in the code, and the attributes that its manual gives them.
ATTRIBUTES = {
    "api": {"workflow", "print_exception"},
    "workflow": {"dag", "cores"},
    "settings": {name for name in dir(types) if name.endswith(("Settings", "Trigger"))},
}
INSIDES = {"dag", "scheduler", "persistence", "dag_settings", "resource_settings", "execution_settings", "__class__"}
SOURCES = sorted((ROOT / "src/sonotherm").rglob("*.py"))
RULES = [ROOT / "Snakefile", *sorted((ROOT / "workflow").rglob("*.smk"))]


def private_uses(source, *, is_engine=True):
    """Only the engine may import Snakemake. There, no attribute of another object may be private or replaced."""
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.Import(names):
                yield from (alias.name for alias in names if alias.name.startswith("snakemake"))
            case ast.ImportFrom(module, names) if module.startswith("snakemake"):
                allowed = MODULES.get(module, ()) if is_engine else ()
                yield from (f"{module}.{alias.name}" for alias in names if alias.name not in allowed)
            case ast.Name("setattr" | "delattr" | "attrgetter") if is_engine:
                yield node.id
            case ast.Attribute(owner, name, context) if is_engine:
                owner = ast.unparse(owner)
                if owner in ATTRIBUTES:
                    is_public = name in ATTRIBUTES[owner] and isinstance(context, ast.Load)
                else:
                    is_public = name not in INSIDES and (owner == "self" or not name.startswith("_"))
                if not is_public:
                    yield f"{owner}.{name}"


@pytest.mark.parametrize(
    "source",
    [
        "from snakemake.jobs import GroupJob",
        "import snakemake.dag",
        "workflow.persistence.params(path)",
        "self._workflow.scheduler.running",
        "workflow.cores = 1",
        "thing._build_dag()",
        "setattr(thing, name, value)",
    ],
)
def test_each_form_of_private_use_is_seen(source):
    assert list(private_uses(source))


def test_the_package_uses_nothing_private():
    found = {
        path.name: uses
        for path in SOURCES
        if (uses := list(private_uses(path.read_text("utf-8"), is_engine=path.parent.name == "engine")))
    }
    assert not found


def test_the_rules_use_nothing_private():
    """Nor do they hand the `workflow` object to the package."""
    code = re.sub(r'#.*|".*"', "", "\n".join(path.read_text("utf-8") for path in RULES))
    assert set(re.findall(r"(?<![\w.])workflow\b[.\w]*", code)) == {"workflow.cores"}
    assert set(re.findall(r"\brules\.\w+\.(\w+)", code)) == {"output"}
    assert not re.search(r"\._|\b(?:import|from) snakemake", code)
