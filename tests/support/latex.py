import re
import shutil
import subprocess

import pytest


def compiled_text(path):
    """The text of the PDF that one pass gives. No box may be overfull, and no font a bitmap."""
    if not (shutil.which("pdflatex") and shutil.which("pdftotext")):
        pytest.skip("pdflatex and pdftotext are not installed")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", path.name]
    done = subprocess.run(command, cwd=path.parent, capture_output=True, text=True, errors="replace", timeout=120)
    assert done.returncode == 0, done.stdout[-1500:]
    assert not re.findall(r"Overfull .*", done.stdout)
    assert "Type 3" not in subprocess.check_output(["pdffonts", path.with_suffix(".pdf")], text=True)
    return subprocess.check_output(["pdftotext", path.with_suffix(".pdf"), "-"], text=True)


def word_boxes(path):
    """Each word of the compiled file, with its left and right edges in points."""
    compiled_text(path)
    page = subprocess.check_output(["pdftotext", "-bbox", path.with_suffix(".pdf"), "-"], text=True)
    found = re.findall(r'xMin="([\d.]+)".*?xMax="([\d.]+)".*?>(.*?)</word>', page)
    return [(word, float(left), float(right)) for left, right, word in found]
