"""Processes that import the libraries once and then serve many jobs, each on one core."""

import contextlib
import gc
import multiprocessing
import multiprocessing.connection
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor

from sonotherm.stages.job import Job, Trace

_THREAD_LIMITS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
_CAN_FORK = "forkserver" in multiprocessing.get_all_start_methods()
_MOST_WORKERS_ON_WINDOWS = 61
_lock = threading.Lock()
_pool: ProcessPoolExecutor | None = None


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
    if _CAN_FORK:
        from multiprocessing import forkserver

        multiprocessing.set_forkserver_preload(["sonotherm.pipeline.preload"])
        forkserver.ensure_running()


def run_in_worker(job: Job, cores: int) -> Trace:
    global _pool
    with _lock:
        if _pool is None:
            warm_up()
            context = multiprocessing.get_context("forkserver" if _CAN_FORK else "spawn")
            count = cores if _CAN_FORK else min(cores, _MOST_WORKERS_ON_WINDOWS)
            _pool = ProcessPoolExecutor(count, context, initializer=_tie_to_parent)
        pool = _pool
    return pool.submit(run_here, job).result()


def run_here(job: Job) -> Trace:
    from sonotherm.stages.stage import run_stage

    return run_stage(job)


def shut_down() -> None:
    global _pool
    with _lock:
        if _pool:
            _pool.shutdown(cancel_futures=True)
        _pool = None


def _tie_to_parent() -> None:
    """A worker must not go on writing after its run was killed."""
    parent = multiprocessing.parent_process()
    assert parent

    def watch() -> None:
        multiprocessing.connection.wait([parent.sentinel])
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
