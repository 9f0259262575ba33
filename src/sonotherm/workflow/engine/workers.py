"""Processes that import the libraries once and then serve many jobs, each on one core."""

import contextlib
import gc
import multiprocessing
import os
import threading
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

from sonotherm.config.schema import Config
from sonotherm.processes import MOST_WORKERS_ON_WINDOWS, prepare_worker
from sonotherm.workflow.jobs.job import Job, Trace

_THREAD_LIMITS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
_CAN_FORK = "forkserver" in multiprocessing.get_all_start_methods()
# By default glibc returns each large array to the system, and the next one must fault its pages in again.
_KEEP_MEMORY = {"MALLOC_MMAP_THRESHOLD_": str(2**25), "MALLOC_TRIM_THRESHOLD_": str(2**26)}
_lock = threading.Lock()
_pool: ProcessPoolExecutor | None = None
_config: Config | None = None


def limit_threads() -> None:
    """The matrices are small, and the cores are taken by other jobs. It must precede the import of NumPy."""
    os.environ.update(dict.fromkeys(_THREAD_LIMITS, "1"))


@contextlib.contextmanager
def quick_imports() -> Iterator[None]:
    """Modules never become garbage. Not searching them saves time, and keeps their pages shared after a fork."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def warm_up() -> None:
    """Start importing the libraries, in the process that the workers are forked from."""
    limit_threads()
    os.environ.update(_KEEP_MEMORY | dict(os.environ))
    if _CAN_FORK:
        from multiprocessing import forkserver

        multiprocessing.set_forkserver_preload(["sonotherm.workflow.engine.preload"])
        forkserver.ensure_running()


def run_in_worker(job: Job, cores: int) -> Trace:
    global _pool
    with _lock:
        if _pool is None:
            warm_up()
            context = multiprocessing.get_context("forkserver" if _CAN_FORK else "spawn")
            count = cores if _CAN_FORK else min(cores, MOST_WORKERS_ON_WINDOWS)
            _pool = ProcessPoolExecutor(count, context, initializer=_start_worker, initargs=(job.config,))
        pool = _pool
    return pool.submit(_run_with_config, replace(job, config=Config())).result()


def _start_worker(config: Config) -> None:
    """The config lists every subject, so a worker gets it once and not with each job. A pool serves one run."""
    global _config
    _config = config
    prepare_worker()


def _run_with_config(job: Job) -> Trace:
    assert _config
    return run_here(replace(job, config=_config))


def run_here(job: Job) -> Trace:
    from sonotherm.workflow.jobs.stage import run_stage

    return run_stage(job)


def shut_down() -> None:
    global _pool
    with _lock:
        if _pool:
            _pool.shutdown(cancel_futures=True)
        _pool = None
