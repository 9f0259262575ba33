"""Checks of a journal figure, made on the PDF file itself."""

import itertools
import re
import shutil
import subprocess

import pytest

_POINTS_PER_CM = 72 / 2.54


def height_cm(path):
    return float(re.search(rb"/MediaBox \[ 0 0 [\d.]+ ([\d.]+)", path.read_bytes())[1]) / _POINTS_PER_CM


def text_of(path):
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    assert "Type 3" not in subprocess.check_output(["pdffonts", path], text=True)
    return subprocess.check_output(["pdftotext", path, "-"], text=True)


def label_faults(canvas):
    """The labels of a Matplotlib figure that overlap each other, cover a panel, or are cut off by its edge."""
    labels = [*canvas.texts, *(text for legend in canvas.legends for text in legend.get_texts())]
    canvas.draw_without_rendering()
    for axes in canvas.axes:
        labels += [axes.xaxis.label, axes.yaxis.label, axes._right_title]
        for axis in (axes.xaxis, axes.yaxis):
            low, high = sorted(axis.get_view_interval())
            labels += [
                axis.offsetText,
                *(tick.label1 for tick in axis.get_major_ticks() if low <= tick.get_loc() <= high),
            ]
    boxes = [
        (label.get_text(), label.get_window_extent()) for label in labels if label.get_visible() and label.get_text()
    ]
    faults = [(a, b) for (a, one), (b, other) in itertools.combinations(boxes, 2) if one.overlaps(other)]
    faults += [(text, "a panel") for text, box in boxes if any(box.overlaps(axes.bbox) for axes in canvas.axes)]
    page = canvas.bbox.padded(0.5)
    return faults + [
        (text, "the edge") for text, box in boxes if not (page.contains(*box.min) and page.contains(*box.max))
    ]
