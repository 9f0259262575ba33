"""What every worker process needs, whether it serves a run or an import."""

import gc
import multiprocessing
import multiprocessing.connection
import os
import signal
import threading

MOST_WORKERS_ON_WINDOWS = 61
# The work makes very many objects, and few of them are garbage that only the collector can find.
OBJECTS_BETWEEN_COLLECTIONS = 100_000


def prepare_worker() -> None:
    """Ctrl-C is for the parent to handle. If that is killed, a worker must neither go on writing nor wait for ever."""
    parent = multiprocessing.parent_process()
    assert parent

    def watch() -> None:
        multiprocessing.connection.wait([parent.sentinel])
        os._exit(1)

    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
