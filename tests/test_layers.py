"""Packages import one way only: each from those on the lines above its own."""

import ast

from support.reference import ROOT

PACKAGE = ROOT / "src/sonotherm"
LAYERS = [
    "errors columns names files processes tolerances frames",
    "inputs",
    "models",
    "config",
    "substance compounds fitting",
    "measurements coverage",
    "tables workspace",
    "registry preparation",
    "plan",
    "steps",
    "export sound isobar acoustic",
    "tait",
    "joint",
    "liquid",
    "mixture series",
    "report notebook",
    "stages",
    "pipeline",
    "cli",
    "__init__ __main__",
]
LEVELS = {name: level for level, names in enumerate(LAYERS) for name in names.split()}


def imported_packages(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom):
            assert not node.level, "Write the import in full: the digest of a rule's code follows no relative one."
        if isinstance(node, ast.Import | ast.ImportFrom):
            for alias in node.names:
                top, *rest = getattr(node, "module", alias.name).split(".")
                name = rest[0] if rest else alias.name
                if top == "sonotherm" and name != "__version__":
                    yield name


def test_each_form_of_import_is_seen():
    source = "import sonotherm.cli.main\nfrom sonotherm import columns\ndef f():\n from sonotherm.report.html import x"
    assert list(imported_packages(source)) == ["cli", "columns", "report"]


def test_imports_point_one_way():
    upward = []
    for path in PACKAGE.rglob("*.py"):
        own = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        assert own in LEVELS, f"Give {own} a place in LAYERS."
        upward += [
            f"{path.relative_to(PACKAGE)} imports {name}"
            for name in imported_packages(path.read_text("utf-8"))
            if name != own and LEVELS.get(name, len(LAYERS)) >= LEVELS[own]
        ]
    assert not upward
