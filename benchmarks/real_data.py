"""Workspaces of the published data in ../shared, run by this code or by a release."""

import contextlib
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from support.reference import SHARED
from timing import time_and_memory

# The baseline of every run. A full run may take SLOWER times as long, and one with little to do IDLE times.
RELEASE = "a49df28"
SLOWER = 1.25
IDLE = 2


@dataclass(frozen=True)
class Workspace:
    """`environment` is that of a release, or None for this code."""

    path: Path
    environment: dict | None

    @property
    def raw(self):
        return self.path / "data/raw"

    def call(self, *words):
        """In seconds and MB. Some subjects are refused, so the exit status does not count."""
        command = [sys.executable, "-m", "sonotherm", *map(str, words), "--workspace", str(self.path)]
        return time_and_memory(command, env=self.environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    def run(self):
        cost = self.call("run")
        assert len(list(self.path.glob("reports/*/index.html"))) >= len(list(self.raw.iterdir()))
        return cost

    def add(self, collection):
        if collection == "thermoml-sample":
            self.call("import", SHARED / collection)
            return
        for path in (SHARED / collection).glob("*/*"):
            (self.raw / path.parent.name).mkdir(exist_ok=True)
            shutil.copyfile(path, self.raw / path.parent.name / path.name)


@contextlib.contextmanager
def workspace(environment, *collections):
    with tempfile.TemporaryDirectory() as folder:
        made = Workspace(Path(folder), environment)
        made.raw.mkdir(parents=True)
        for collection in collections:
            made.add(collection)
        yield made
