"""The processes that share the work of an import. They write nothing."""

import multiprocessing
import sys
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor
from contextlib import contextmanager

from sonotherm.errors import SonothermError
from sonotherm.processes import MOST_WORKERS_ON_WINDOWS, prepare_worker

# A fork has the libraries already. Elsewhere it is not safe, and each process takes a second to import them.
_START, _FILES_FOR_A_PROCESS = ("fork", 4) if sys.platform == "linux" else ("spawn", 20)
# Articles differ much in size. With this many waiting for each process, a long one leaves no other process idle.
_AHEAD = 4


@contextmanager
def processes_for(files: int, cores: int) -> Iterator[tuple[Executor | None, int]]:
    """A pool, unless it would save no time; and how many articles it should be given at a time."""
    count = min(cores, files // _FILES_FOR_A_PROCESS, MOST_WORKERS_ON_WINDOWS if sys.platform == "win32" else cores)
    pool = ProcessPoolExecutor(count, multiprocessing.get_context(_START), prepare_worker) if count > 1 else None
    try:
        yield pool, _AHEAD * count if pool else 0
    except BrokenExecutor:
        raise SonothermError(
            "A process of the import was stopped, perhaps for lack of memory. Import again: what is written is kept."
        ) from None
    finally:
        if pool:
            pool.shutdown(cancel_futures=True)
