"""The releases, taken from git, as baselines."""

import compileall
import contextlib
import io
import os
import subprocess
import tarfile
import tempfile

from support.reference import ROOT

FIRST, LAST = "3f51bbb", "b037a95"


@contextlib.contextmanager
def released(commit=LAST):
    """The environment in which `python -m sonotherm` is the release. Its modules are compiled, as ours are."""
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
        with tarfile.open(fileobj=io.BytesIO(archive)) as source:
            source.extractall(folder, filter="data")
        compileall.compile_dir(f"{folder}/src", quiet=1)
        yield os.environ | {"PYTHONPATH": f"{folder}/src"}


def on_one_core():
    """For `preexec_fn`."""
    os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])
