"""Progress of a run, here or on a cluster."""

import contextlib
import math
import sys
import threading
from collections.abc import Callable, Collection, Iterator

from sonotherm.output.tables.text import printable
from sonotherm.workflow.engine.session import Session
from sonotherm.workspace.summary import read_summary

_INTERVAL_S = 0.3
_MOST_LINES = 10


class Watch:
    """Follows the subjects that a run is `expected` to rebuild."""

    def __init__(self, session: Session, expected: Collection[str]) -> None:
        self._session = session
        self._expected = [name for name in session.selected if name in expected]
        self.total = len(self._expected)
        self.done: set[str] = set()
        self.failed: list[str] = []

    def newly_finished(self) -> Iterator[str]:
        """Yield a line for each subject that has ended since the last call."""
        session = self._session
        for name in self._expected:
            if name not in self.done and session.is_rebuilt(name):
                summary = read_summary(session.workspace, name)
                failed = bool(summary and summary.error)
                self.done.add(name)
                self.failed += [name] * failed
                yield printable(f"[{len(self.done)}/{self.total}] {name} {'FAILED' if failed else 'done'}")

    def running(self) -> str:
        """Name the jobs that are under way on this machine."""
        jobs = sorted(self._session.running.copy())
        return printable(", ".join(f"{subject} {rule}".strip() for subject, rule in jobs))


@contextlib.contextmanager
def shown(session: Session, expected: Collection[str], enabled: bool) -> Iterator[None]:
    """Show the progress for as long as the block lasts: a bar on a terminal, and otherwise a few lines."""
    if not enabled:
        yield
        return
    watch = Watch(session, expected)
    stop = threading.Event()
    with _bar(watch) if sys.stderr.isatty() else _lines(watch) as update:

        def poll() -> None:
            while not stop.wait(_INTERVAL_S):
                update()

        thread = threading.Thread(target=poll, daemon=True)
        thread.start()
        try:
            yield
        finally:
            stop.set()
            thread.join()
            update()


@contextlib.contextmanager
def _lines(watch: Watch) -> Iterator[Callable[[], None]]:
    """For a log file: a line as a subject ends, but no more than `_MOST_LINES`. The summary names the failures."""
    stream = sys.stderr

    def update() -> None:
        for line in watch.newly_finished():
            if (watch.total - len(watch.done)) % math.ceil(watch.total / _MOST_LINES) == 0:
                running = watch.running()
                print(line + (f"; running: {running}" if running else ""), file=stream, flush=True)

    yield update


@contextlib.contextmanager
def _bar(watch: Watch) -> Iterator[Callable[[], None]]:
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn
    from rich.table import Column

    status = TextColumn("{task.description}", markup=False, table_column=Column(no_wrap=True, ratio=1))
    bar = Progress(
        *(BarColumn(20), MofNCompleteColumn(), TimeElapsedColumn(), status),
        console=Console(file=sys.stderr),
        auto_refresh=False,
        transient=True,
        expand=True,
        redirect_stdout=False,
        redirect_stderr=False,
    )
    task = bar.add_task("starting", total=None)

    def update() -> None:
        for line in watch.newly_finished():
            if watch.total <= _MOST_LINES:
                bar.console.print(line, markup=False, highlight=False, emoji=False)
        failed = f"{len(watch.failed)} failed; " if watch.failed else ""
        text = failed + watch.running()
        bar.update(task, total=watch.total or None, completed=len(watch.done), description=text, refresh=True)

    with bar:
        yield update
