"""The commands in the docs run as written, and their links lead somewhere."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from support.reference import RHO, ROOT, coolprop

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
@pytest.mark.skipif(not shutil.which("gcc"), reason="gcc is not installed")
def test_a_biodiesel_from_its_esters_to_a_c_header(tmp_path):
    said = run(["bash", "-ec", "".join(blocks(ROOT / "docs/blends.md", "sh"))], tmp_path)
    density, pressure = map(float, re.search(r"([\d.]+) kg/m3 at ([\d.]+) MPa\n$", said).groups())
    # The esters' volumes nearly add up. CoolProp also calculates those that are solid alone.
    shares = {"Palmitate": 0.11, "Stearate": 0.04, "Oleate": 0.23, "Linoleate": 0.54, "Linolenate": 0.08}
    volume = sum(share / coolprop(f"Methyl{name}", 313.15, 30)[RHO][0] for name, share in shares.items())
    assert (density, pressure) == (pytest.approx(1 / volume, rel=3e-4), 30)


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
