"""Processes that import the libraries once and then serve many jobs, each on one core."""

import multiprocessing
import os
import threading
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

from sonotherm.config.schema import Config
from sonotherm.processes import MOST_WORKERS_ON_WINDOWS, prepare_worker
from sonotherm.workflow.jobs.job import Job, Trace

_THREAD_LIMITS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
_CAN_FORK = "forkserver" in multiprocessing.get_all_start_methods()
_lock = threading.Lock()
_pool: ProcessPoolExecutor | None = None
_config: Config | None = None


def limit_threads() -> None:
    """Keep NumPy to one thread, since other jobs use the other cores. Call it before NumPy is imported."""
    os.environ.update(dict.fromkeys(_THREAD_LIMITS, "1"))


def available_cores() -> int:
    """Return the number of cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def warm_up() -> None:
    """Start importing the libraries, in the process that the workers are forked from."""
    limit_threads()
    if _CAN_FORK:
        from multiprocessing import forkserver

        multiprocessing.set_forkserver_preload(["sonotherm.workflow.engine.preload"])
        forkserver.ensure_running()


def run_in_worker(job: Job, cores: int) -> Trace:
    """Run a job in a worker, and wait for it. The first call starts a pool of `cores` workers."""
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
    """Run a job in this process."""
    from sonotherm.workflow.jobs.stage import run_stage

    return run_stage(job)


def shut_down() -> None:
    """Stop the workers, once they have finished the jobs that they have begun."""
    global _pool
    with _lock:
        if _pool:
            _pool.shutdown(cancel_futures=True)
        _pool = None
