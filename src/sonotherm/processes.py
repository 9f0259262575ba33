"""What every worker process needs, whether it serves a run or an import."""

import multiprocessing
import multiprocessing.connection
import os
import signal
import threading

MOST_WORKERS_ON_WINDOWS = 61


def prepare_worker() -> None:
    """Leave Ctrl-C to the parent process, and end this worker at once if the parent is killed."""
    parent = multiprocessing.parent_process()
    assert parent

    def watch() -> None:
        multiprocessing.connection.wait([parent.sentinel])
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
