"""Progress of a run, read from the workspace, so that it also works when the jobs are on a cluster."""

import contextlib
import sys
import threading
from collections.abc import Callable, Iterator

from sonotherm.pipeline import paths
from sonotherm.pipeline.plan import Plan
from sonotherm.pipeline.records import read_record
from sonotherm.tables.text import printable

_INTERVAL_S = 0.3


class Watch:
    def __init__(self, plan: Plan) -> None:
        self._workspace = plan.workspace
        self._waiting = {name: self._record_time(name) for name in plan.reasons}
        self.total, self.done, self.failed = len(plan.reasons), 0, list[str]()

    def newly_finished(self) -> Iterator[str]:
        for name, before in list(self._waiting.items()):
            if self._record_time(name) != before and (record := read_record(self._workspace, name)):
                del self._waiting[name]
                self.done += 1
                self.failed += [name] * bool(record.error)
                yield printable(f"[{self.done}/{self.total}] {name} {'FAILED' if record.error else 'done'}")

    def running(self) -> str:
        jobs = []
        for path in (self._workspace / paths.RUNNING).glob("*"):
            with contextlib.suppress(OSError):
                jobs.append(path.read_text("utf-8", "replace"))
        return printable(", ".join(sorted(filter(None, jobs))))

    def _record_time(self, name: str) -> int | None:
        try:
            return (self._workspace / paths.record(name)).stat().st_mtime_ns
        except OSError:
            return None


@contextlib.contextmanager
def shown(plan: Plan, enabled: bool) -> Iterator[None]:
    if not enabled or not plan.reasons:
        yield
        return
    watch, stop = Watch(plan), threading.Event()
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
    """For a log file: one line for each subject as it ends."""
    stream = sys.stderr

    def update() -> None:
        for line in watch.newly_finished():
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
    task = bar.add_task("starting", total=watch.total)

    def update() -> None:
        for line in watch.newly_finished():
            bar.console.print(line, markup=False, highlight=False, emoji=False)
        failed = f"{len(watch.failed)} failed; " if watch.failed else ""
        bar.update(task, completed=watch.done, description=failed + watch.running(), refresh=True)

    with bar:
        yield update
