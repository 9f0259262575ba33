"""The commands in the docs run as written, and their links lead somewhere."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from support.reference import ROOT

from sonotherm.config.schema import Config

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE)


def run(command, folder):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    done = subprocess.run(command, cwd=folder, env=os.environ | {"PATH": path}, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.slow
def test_the_tutorial(tmp_path):
    said = run(["bash", "-ec", "".join(blocks(ROOT / "docs/tutorial.md", "sh"))], tmp_path)
    assert re.findall(r"^  my-liquid/(\w+)@2:", said, re.MULTILINE) == ["sound", "surface", "joint", "tait"]


@pytest.mark.slow
def test_the_reference_pages(example, tmp_path):
    folder = example.copy(tmp_path / "lab").path
    for page in ("commands.md", "paper.md", "exports.md"):
        assert run(["bash", "-ec", "".join(blocks(ROOT / "docs" / page, "sh"))], folder)
    run([sys.executable, "-c", *blocks(ROOT / "docs/python.md", "python")], folder)


@pytest.mark.slow
def test_the_notebook():
    import nbformat
    from nbclient import NotebookClient

    notebook = nbformat.read(ROOT / "docs/notebook.ipynb", as_version=4)
    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": ROOT / "docs"}}).execute()
    assert any("image/png" in output.get("data", ()) for cell in notebook.cells for output in cell.get("outputs", ()))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_settings(page):
    for target in re.findall(r'(?:\]\(|src=")(?!http)([^)#"]+)', page.read_text("utf-8")):
        assert (page.parent / target).exists()
    for text in blocks(page, "yaml"):
        Config.model_validate(yaml.safe_load(text))
