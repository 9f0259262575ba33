"""A change runs again the rules that use it, and no other."""

import ast
import os
import re
import shutil
import subprocess

import pandas as pd
import pytest
from support.reference import RHO, ROOT, coolprop

from sonotherm.config.method import MethodSettings
from sonotherm.methods.liquid.chain import STEPS
from sonotherm.workflow.engine.code import import_closure
from sonotherm.workspace import paths

REPORT = {"compare", "page"}


def steps(plan, subject="toluene"):
    found = re.search(rf"^{subject} would be rebuilt: .* Steps: (.*)\.$", plan, re.MULTILINE)
    return set(found[1].split(", ")) if found else set()


def written(lab):
    return {path: path.stat().st_mtime_ns for path in (lab.path / "data/processed").rglob("*.parquet")}


def shift_densities(lab, shift):
    table = pd.read_csv(lab.path / "data/raw/toluene/all.csv", comment="#")
    lab.write("toluene/all.csv", table.assign(**{RHO: table[RHO] + shift}), source="CoolProp", origin="reference-eos")


def test_a_tait_setting_runs_only_tait_and_what_follows(two_liquids):
    lab, before = two_liquids, written(two_liquids)
    lab.configure(subjects={"toluene": {"tait": {"degree": 1}}})
    assert steps(lab.run("--dry-run").stdout) == {"tait", "register", *REPORT}
    assert written(lab) == before
    lab.run()
    again = {f"{path.parent.name}/{path.stem}" for path, date in written(lab).items() if date != before[path]}
    assert again == {f"toluene/{name}" for name in ("tait", "tait_coefficients", "registered", "record", "deviations")}
    assert len(lab.load("toluene/tait").coefficients["b"]) == 2


@pytest.mark.parametrize(
    ("settings", "runs", "is_kept"),
    [
        ({"sound": {"form": "cubed"}}, {"sound", "surface", "tait"}, {"read", "isobar"}),
        ({"isobar": {"cp_degree": 1}}, {"isobar", "surface", "tait"}, {"read", "sound"}),
        ({"integration": {"p_max_MPa": 50}}, {"surface", "tait"}, {"read", "sound", "isobar"}),
        ({"uncertainty": {"drift": 0.5}}, {"sound", "isobar"}, {"read"}),
        ({"uncertainty": {"density_pct": 0.5}}, {"read", *STEPS}, set()),
        ({"uncertainty": {"monte_carlo": 100}}, {"page"}, {"read", *STEPS, "register", "compare"}),
        ({"subjects": {"toluene": {"critical_temperature_K": 600}}}, {"read", "tait"}, set()),
    ],
)
def test_each_setting_runs_the_rules_that_use_it(two_liquids, settings, runs, is_kept):
    two_liquids.configure(**settings)
    planned = steps(two_liquids.run("--dry-run").stdout)
    assert runs <= planned and not is_kept & planned


def test_every_section_and_step_has_a_rule():
    """A section that no rule names could change without a new fit."""
    rules = (ROOT / "workflow/rules/liquid.smk").read_text("utf-8")
    assert re.findall(r"^rule (\w+):", rules, re.MULTILINE) == list(STEPS)
    for fit in STEPS.values():
        assert f'"{fit.__module__.removeprefix("sonotherm.")}:{fit.__name__}"' in rules
    named = set(re.findall(r'"(\w+)"', "".join(re.findall(r"settings=.*", rules))))
    assert MethodSettings.model_fields.keys() - named == {"uncertainty", "outliers", "mixture"}


def test_every_rule_checks_its_own_receipt():
    rules = "".join(path.read_text("utf-8") for path in (ROOT / "workflow/rules").glob("*.smk"))
    assert re.findall(r"^rule (\w+):", rules, re.MULTILINE) == re.findall(r'force_if_stale\("(\w+)"\)', rules)


@pytest.mark.slow
def test_a_change_of_code_runs_the_rules_that_import_it(two_liquids, tmp_path):
    copy = tmp_path / "edited"
    for folder in ("src", "workflow", "profiles"):
        shutil.copytree(ROOT / folder, copy / folder)
    shutil.copy(ROOT / "Snakefile", copy)

    def plan_after_editing(*names):
        for name in names:
            with (copy / "src/sonotherm" / name).open("a") as stream:
                stream.write("\n")
        environment = os.environ | {"PYTHONPATH": str(copy / "src")}
        return subprocess.check_output(two_liquids.arguments("run", "--dry-run"), env=environment, text=True)

    assert "Nothing to do" in plan_after_editing("cli/sets.py")
    assert steps(plan_after_editing("output/report/templates/report.css")) == REPORT
    assert steps(plan_after_editing("output/report/verdict/opening.py", "output/report/deviations.py")) == REPORT
    plan = plan_after_editing("fitting/variances.py")
    assert "toluene would be rebuilt: the software changed" in plan and {"sound", "isobar", "tait"} <= steps(plan)


def test_the_import_closure_misses_no_import():
    files, libraries = import_closure("sonotherm.workflow.jobs.reports")
    assert {"numpy", "jinja2", "matplotlib"} <= libraries
    for path in files - {ROOT / "src/sonotherm/__init__.py"}:
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("sonotherm"):
                place = ROOT / "src" / node.module.replace(".", "/")
                candidates = [place.with_suffix(".py"), *(place / f"{alias.name}.py" for alias in node.names)]
                assert set(filter(os.path.isfile, candidates)) <= files


def test_an_edit_that_was_undone_and_made_again(two_liquids):
    lab, path = two_liquids, two_liquids.path / "data/raw/toluene/all.csv"
    original = path.read_bytes()
    shift_densities(lab, 2)
    lab.run("sample-7")
    path.write_bytes(original)
    lab.run()
    shift_densities(lab, 2)
    assert "toluene/surface@2" in lab.run().stdout
    expected = coolprop("Toluene", 300, 0.1)[RHO][0] + 2
    assert lab.csv("eval", "toluene/surface", "-T", 300, "-p", 0.1)[RHO][0] == pytest.approx(expected, abs=0.02)


@pytest.mark.slow
def test_a_file_edited_during_a_run_and_then_put_back(two_liquids, monkeypatch):
    from sonotherm.workflow.engine import workers

    lab, path, run_here = two_liquids, two_liquids.path / "data/raw/toluene/all.csv", workers.run_here
    shift_densities(lab, 1)
    planned = path.read_bytes()

    def edit_first(job):
        if job.rule == "read":
            shift_densities(lab, 1)
        return run_here(job)

    with monkeypatch.context() as patch:
        patch.setattr(workers, "run_here", edit_first)
        lab.run()
    path.write_bytes(planned)
    assert "may be out of date" in lab.call("show", "toluene/isobar").stderr
    lab.run()
    expected = coolprop("Toluene", 300, 0.1)[RHO][0] + 1
    assert lab.load("toluene/surface").density(300, 0.1) == pytest.approx(expected, abs=0.02)


@pytest.mark.slow
def test_damaged_derived_files_are_rebuilt(two_liquids):
    lab, before = two_liquids, two_liquids.registry()
    expected, folder = lab.deviations("toluene"), lab.path / "data/processed/toluene"
    (folder / "surface.parquet").write_bytes(b"PAR1")
    assert "surface.parquet was changed or damaged" in lab.run("--dry-run").stdout
    # A whole file, but another liquid's.
    shutil.copy2(folder.with_name("sample-7") / "isobar_coefficients.parquet", folder)
    (folder.with_name("sample-7") / "summary.json").write_text("{")
    lab.run()
    for path in (lab.path / ".snakemake").rglob("*"):
        if path.is_file():
            path.write_bytes(b"\xff\x00")
    lab.run()
    assert lab.registry() == before and lab.deviations("toluene").equals(expected)


def test_dates_decide_nothing(two_liquids):
    lab = two_liquids
    for i, path in enumerate(sorted((lab.path / "data").rglob("*.*"))):
        os.utime(path, (4e9 + i, 4e9 + i))
    before = written(lab)
    lab.run()
    assert written(lab) == before
    lab.configure(tait={"degree": 1})
    lab.run()
    ran = re.findall(r"^(?:local)?rule (\w+):", (lab.path / paths.SNAKEMAKE_LOG).read_text("utf-8"), re.MULTILINE)
    assert set(ran) == {"tait", "register", *REPORT, "index", "all"}
    assert lab.load("toluene/tait").version == 2


def test_derived_files_of_release_0_1(two_liquids):
    """That release kept no record that Snakemake reads, and its tables had other columns."""
    lab, before = two_liquids, two_liquids.registry()
    shutil.rmtree(lab.path / ".snakemake")
    for name in ("inputs", "records"):
        (lab.path / ".snakemake/sonotherm" / name).mkdir(parents=True)
        (lab.path / ".snakemake/sonotherm" / name / "toluene.json").write_text("{}")
    for path in (lab.path / "data/processed").glob("*/*"):
        if path.suffix == ".json" or "_" in path.name:
            path.unlink()
        else:
            pd.DataFrame({"ref": ["old"]}).to_parquet(path)
    assert "No new sets" in lab.run().stdout
    assert lab.registry() == before and "measured" in lab.deviations("toluene")


def test_a_mixture_and_its_components_go_first(lab):
    for name in ("a", "b", "c", "d", "b+c"):
        (lab.path / "data/raw" / name).mkdir()
    lab.run("--cores", 1)
    order = re.findall(r"wildcards: subject=(\S+)", (lab.path / paths.SNAKEMAKE_LOG).read_text("utf-8"))
    assert order.index("b+c") < min(order.index("a"), order.index("d"))
