"""A workspace, driven through the real command."""

import asyncio
import contextlib
import io
import shutil
import subprocess
import sys
import threading
import warnings
from unittest import mock

import pandas as pd
import yaml

import sonotherm
from sonotherm.cli.main import main
from sonotherm.workflow.engine import workers
from support.reference import ROOT, exact_inputs, shared

_ONE_JOB = threading.Lock()


def fit(table, name=None, **settings):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        return sonotherm.fit(table, name, settings)


class Lab:
    def __init__(self, path):
        self.path = path
        (path / "data/raw").mkdir(parents=True, exist_ok=True)

    def arguments(self, command, *words):
        return [sys.executable, "-m", "sonotherm", command, "--workspace", str(self.path), *map(str, words)]

    def call(self, command, *words, ok=True):
        done = subprocess.run(self.arguments(command, *words), capture_output=True, encoding="utf-8", timeout=600)
        assert "Traceback" not in done.stdout + done.stderr
        assert (done.returncode == 0) == ok, done.stdout + done.stderr
        return done

    def run(self, *words, ok=True):
        return self.call("run", *words, ok=ok)

    def csv(self, command, *words):
        return pd.read_csv(io.StringIO(self.call(command, *words, "--format", "csv").stdout))

    def write(self, name, table, **header):
        path = self.path / "data/raw" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        lines = "".join(f"# {key}: {value}\n" for key, value in header.items())
        path.write_text(lines + table.to_csv(index=False, lineterminator="\n"), "utf-8")
        return path

    def add_liquid(self, name, fluid, T_range=(290, 340)):
        table = exact_inputs(fluid, T_range, isotherms=6, isobars=6).round(3)
        return self.write(f"{name}/all.csv", table, source="CoolProp", origin="reference-eos")

    def add_measured(self, *subjects):
        self.add_shared(*(shared(f"measured/{subject}") for subject in subjects))

    def add_shared(self, *folders):
        """Without their permissions, as those are read-only."""
        for folder in folders:
            target = self.path / "data/raw" / folder.name
            target.mkdir(exist_ok=True)
            for path in folder.iterdir():
                shutil.copyfile(path, target / path.name)

    def add_case(self, name):
        shutil.copytree(ROOT / "tests/data/cases/workspaces" / name, self.path, dirs_exist_ok=True)

    def configure(self, **settings):
        (self.path / "config").mkdir(exist_ok=True)
        (self.path / "config/config.yaml").write_text(yaml.safe_dump(settings), "utf-8")

    def load(self, ref):
        return sonotherm.load(ref, self.path)

    def deviations(self, subject, query=None):
        table = pd.read_parquet(self.path / "data/processed" / subject / "deviations.parquet")
        return table.query(query) if query else table

    def page(self, subject=""):
        return (self.path / "reports" / subject / "index.html").read_text("utf-8")

    def registry(self):
        root = self.path / "registry"
        return {path.relative_to(root).as_posix(): path.read_bytes() for path in root.rglob("*.yaml")}

    def copy(self, path):
        shutil.copytree(self.path, path)
        return type(self)(path)


def _run_here(job, cores):
    with _ONE_JOB:
        return workers.run_here(job)


class QuickLab(Lab):
    """The same commands and their jobs in this process, so that the libraries are loaded once for all the tests."""

    def call(self, command, *words, ok=True):
        if asyncio._get_running_loop():  # A browser's, within which Snakemake cannot run.
            return super().call(command, *words, ok=ok)
        arguments = [command, "--workspace", str(self.path), *map(str, words)]
        with (
            contextlib.redirect_stdout(io.StringIO()) as out,
            contextlib.redirect_stderr(io.StringIO()) as err,
            mock.patch.multiple(workers, warm_up=lambda: None, run_in_worker=_run_here),
        ):
            done = subprocess.CompletedProcess(arguments, main(arguments), out.getvalue(), err.getvalue())
        assert "Traceback" not in done.stdout + done.stderr
        assert (done.returncode == 0) == ok, done.stdout + done.stderr
        return done
