import shutil
import subprocess

import pytest


def compiled_text(path):
    """The text of the PDF that a LaTeX file gives."""
    if not (shutil.which("pdflatex") and shutil.which("pdftotext")):
        pytest.skip("pdflatex and pdftotext are not installed")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", path.name]
    done = subprocess.run(command, cwd=path.parent, capture_output=True, text=True, errors="replace", timeout=120)
    assert done.returncode == 0, done.stdout[-1500:]
    return subprocess.check_output(["pdftotext", path.with_suffix(".pdf"), "-"], text=True)
