"""Packages import one way only: each from those on the lines above its own."""

import ast

import pytest
from support.reference import ROOT

PACKAGE = ROOT / "src/sonotherm"
LAYERS = {
    "sonotherm": [
        "errors names files processes",
        "models",
        "config",
        "substance fitting workspace",
        "reading registry",
        "methods",
        "output",
        "workflow",
        "cli",
        "__init__ __main__",
    ],
    "sonotherm.methods": [
        "__init__ plan",
        "shared",
        "sound isobar integration",
        "tait",
        "gibbs",
        "liquid",
        "mixture series",
        "solution",
        "mixture_sets",
    ],
    "sonotherm.output": ["__init__ tables", "export diff", "succession", "report"],
    "sonotherm.workflow": ["__init__ notebook jobs", "engine", "archive what_if"],
}
# It stands outside the layers. Each of its modules, with the one file that may import it.
EARLIER = "earlier_releases"
ENTRY_POINTS = {
    "compound_lines": "config/compounds.py",
    "equations": "models/catalogue.py",
    "excluded_lines": "reading/preparation/left_out_lines.py",
    "folder_names": "reading/thermoml/subjects.py",
    "set_format_1": "registry/document.py",
    "written_files": "workspace/writing.py",
}


def imported_parts(source, package):
    """The modules and packages directly under `package` that a source imports."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom):
            assert not node.level, "Write the import in full: the digest of a rule's code follows no relative one."
        if isinstance(node, ast.Import | ast.ImportFrom):
            for alias in node.names:
                name = f"{node.module}.{alias.name}" if isinstance(node, ast.ImportFrom) else alias.name
                if name.startswith(f"{package}.") and alias.name != "__version__":
                    yield name.removeprefix(f"{package}.").partition(".")[0]


def test_each_form_of_import_is_seen():
    source = "import sonotherm.cli.main\nfrom sonotherm import names\ndef f():\n from sonotherm.output.diff import x"
    assert list(imported_parts(source, "sonotherm")) == ["cli", "names", "output"]


@pytest.mark.parametrize("package", LAYERS)
def test_imports_point_one_way(package):
    levels = {name: level for level, names in enumerate(LAYERS[package]) for name in names.split()}
    folder = PACKAGE.parent / package.replace(".", "/")
    upward = []
    for path in folder.rglob("*.py"):
        own = path.relative_to(folder).parts[0].removesuffix(".py")
        if own == EARLIER:
            continue
        assert own in levels, f"Give {own} a place in LAYERS."
        upward += [
            f"{path.relative_to(PACKAGE)} imports {name}"
            for name in imported_parts(path.read_text("utf-8"), package)
            if name not in (own, EARLIER) and levels.get(name, len(levels)) >= levels[own]
        ]
    assert not upward


def test_code_for_earlier_releases_is_imported_only_where_their_files_are_opened():
    imports = set()
    for path in PACKAGE.rglob("*.py"):
        source = path.read_text("utf-8")
        if path.parent.name != EARLIER and EARLIER in imported_parts(source, "sonotherm"):
            modules = list(imported_parts(source, f"sonotherm.{EARLIER}")) or [EARLIER]
            imports |= {(module, path.relative_to(PACKAGE).as_posix()) for module in modules}
    assert imports == set(ENTRY_POINTS.items())
