"""Make the manual's pictures from the example. It needs Chromium, pdfLaTeX and pdftoppm."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from playwright.sync_api import sync_playwright

import sonotherm

ROOT = Path(__file__).parent.parent
PICTURES = ROOT / "docs/pictures"
# The boxes of the flowchart, each with its place.
DATA = {
    "Sound speed\nunder pressure": (0, 2),
    "Density, cp, sound\nspeed on one isobar": (0, 1),
    "Density or cp\nunder pressure": (0, 0),
}
SETS = {"sound": (1.2, 2.3), "isobar": (1.2, 1.5), "joint": (1.7, 0.6), "surface": (2.2, 1.9), "tait": (3.1, 0)}


def save(figure, name):
    figure.savefig(PICTURES / name, metadata={"Date": None}, bbox_inches="tight")


def flowchart():
    figure, axis = plt.subplots(figsize=(7.5, 3))
    axis.set(xlim=(-0.5, 3.4), ylim=(-0.3, 2.6))
    axis.set_axis_off()
    boxes = {}
    for name, place in (DATA | SETS).items():
        style = {"boxstyle": "round,pad=0.5", "facecolor": "#cfe4f5" if name in SETS else "#f0f0f0"}
        boxes[name] = axis.text(*place, name, ha="center", va="center", bbox=style)
    sound, isobar, compressed = DATA
    arrows = [(sound, "sound"), (isobar, "isobar"), ("sound", "surface"), ("isobar", "surface"), (compressed, "tait")]
    arrows += [(name, "joint") for name in DATA] + [("surface", "tait"), ("joint", "tait")]
    for start, end in arrows:
        style = {"arrowstyle": "->", "patchA": boxes[start].get_bbox_patch(), "patchB": boxes[end].get_bbox_patch()}
        axis.annotate("", boxes[end].get_position(), boxes[start].get_position(), arrowprops=style, zorder=4)
    save(figure, "sets.svg")


def mixture():
    isobar, x = sonotherm.load("methanol+water", ROOT), np.linspace(0, 1, 60)
    figure, axis = plt.subplots(figsize=(4.5, 3))
    for T in (288.15, 298.15, 308.15, 318.15):
        axis.plot(x, isobar.value("excess_volume_cm3_mol", T, x={"methanol": x}), label=f"{T} K")
    axis.set(xlabel="x(methanol)", ylabel="Excess volume / (cm³/mol)")
    axis.legend()
    save(figure, "mixture.svg")


def series():
    joint, carbons = sonotherm.load("1-alkenes/joint", ROOT), np.arange(6, 17)
    figure, axes = plt.subplots(1, 3, figsize=(8, 2.6), layout="constrained")
    labels = {"density_kg_m3": "ρ / (kg/m³)", "speed_of_sound_m_s": "W / (m/s)", "cp_J_kgK": "cp / (J/(kg K))"}
    for p in (0.1, 50, 100):
        values = joint.properties(323.15, p, carbons=carbons)
        for axis, (column, label) in zip(axes, labels.items(), strict=True):
            axis.plot(carbons, values[column], ".-", label=f"{p} MPa")
            axis.set(xlabel="N", ylabel=label)
    axes[0].legend(title="323.15 K")
    save(figure, "series.svg")


def page_and_paper():
    with tempfile.TemporaryDirectory() as folder:
        lab = Path(folder)
        shutil.copytree(ROOT / "data/raw/n-pentadecane", lab / "data/raw/n-pentadecane")
        (lab / "config").mkdir()
        (lab / "config/config.yaml").write_text("subjects: {n-pentadecane: {this_work: [speed_of_sound.csv]}}")
        for words in (["run"], ["report", "--figures", "pdf", "--tables", "latex"]):
            subprocess.run([sys.executable, "-m", "sonotherm", *words], cwd=lab, check=True)
        report = lab / "reports/n-pentadecane"
        command = ["pdftoppm", "-png", "-singlefile", "-r", "80", report / "paper/paper.pdf", PICTURES / "paper"]
        subprocess.run(command, check=True)
        with sync_playwright() as driver:
            page = driver.chromium.launch(executable_path=shutil.which("chromium")).new_page()
            page.set_viewport_size({"width": 1150, "height": 900})
            page.goto((report / "index.html").as_uri())
            page.wait_for_selector(".js-plotly-plot .point")
            page.screenshot(path=PICTURES / "report.png")


if __name__ == "__main__":
    plt.rcParams["svg.hashsalt"] = "sonotherm"
    PICTURES.mkdir(exist_ok=True)
    for draw in (flowchart, mixture, series, page_and_paper):
        draw()
