"""Run jobs in order, in worker processes when there is enough work to pay for starting them."""

from __future__ import annotations

import gc
import os
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import TYPE_CHECKING, Any

from validator.config.model import Config
from validator.config.setup import Request, Setup
from validator.engine.check.checker import Checker, Outcome
from validator.engine.inputs.files import Overlay
from validator.engine.inputs.jobs import Job
from validator.engine.inputs.reader import Reader
from validator.errors import Place, Problem
from validator.wording import Text

if TYPE_CHECKING:
    from validator.engine.reference.index import ReferenceIndex

Step = tuple[Job, Outcome | None]
"""A job, with its outcome if that is already known."""

BATCH_BYTES = 250_000
_BATCH_STEPS = 2_000
_BATCHES_WORTH_A_POOL = 4
_POOL_THREADS = 3
_WORKER_DIED = Text(
    "not checked: a worker process died, perhaps as it ran out of memory; try --jobs 1",
    "検査の途中でプロセスが異常終了しました。メモリー不足かもしれません。--jobs 1 を付けて試してください",
)

_worker_checker: Checker | None = None


def default_jobs() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, 16)


def complete(steps: Iterable[Step], checker: Checker, workers: int) -> Iterator[tuple[Job, Outcome]]:
    batches = _batches(steps)
    ahead = list(islice(batches, _BATCHES_WORTH_A_POOL)) if workers > 1 else []
    worth_it = len(ahead) == _BATCHES_WORTH_A_POOL and sum(map(_work, ahead)) >= BATCH_BYTES * (len(ahead) - 1)
    if worth_it and _has_room_for_threads():
        yield from _in_pool(chain(_drain(ahead), batches), checker, workers)
        return
    for batch in chain(_drain(ahead), batches):
        yield from _merged(batch, _check_all(checker, _to_do(batch)))


def _has_room_for_threads() -> bool:
    """Tell whether threads can start. A pool that lacks the memory for its own threads would wait for ever."""
    import threading

    done = threading.Event()
    threads = []
    try:
        for _ in range(_POOL_THREADS):
            thread = threading.Thread(target=done.wait, daemon=True)
            thread.start()
            threads.append(thread)
    except RuntimeError:
        return False
    finally:
        done.set()
        for thread in threads:
            thread.join()
    return True


def _drain(batches: list[list[Step]]) -> Iterator[list[Step]]:
    while batches:
        yield batches.pop(0)


def _to_do(batch: list[Step]) -> list[Job]:
    return [job for job, outcome in batch if outcome is None]


def _work(batch: list[Step]) -> int:
    return sum(job.size for job in _to_do(batch))


def _merged(batch: list[Step], outcomes: list[Outcome]) -> Iterator[tuple[Job, Outcome]]:
    fresh = iter(outcomes)
    return ((job, next(fresh) if outcome is None else outcome) for job, outcome in batch)


def _batches(steps: Iterable[Step]) -> Iterator[list[Step]]:
    batch: list[Step] = []
    size = 0
    for job, outcome in steps:
        batch.append((job, outcome))
        size += job.size if outcome is None or job.part else 0
        if size >= BATCH_BYTES or (len(batch) >= _BATCH_STEPS and size):
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _check_all(checker: Checker, jobs: list[Job]) -> list[Outcome]:
    """Run the jobs. The garbage collector runs once for each file, which is far cheaper than at its own pace."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        outcomes = []
        for job in jobs:
            outcomes.append(checker.check(job))
            checker.release()
            gc.collect(0)
        return outcomes
    finally:
        if was_enabled:
            gc.enable()


def _start_worker(
    request: Request, config: Config, overlay: Overlay, digests: bool, reference: ReferenceIndex | None, counting: bool
) -> None:
    import multiprocessing
    import signal
    import threading

    global _worker_checker
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent stops us
    signal.signal(signal.SIGTERM, signal.SIG_DFL)  # a forked worker inherits a handler that would show a traceback

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()
    if _worker_checker is None:  # spawned, not forked
        _worker_checker = Checker(Reader(Setup(request, config), overlay, digests), reference, counting)


def _work_on(jobs: list[Job]) -> list[Outcome]:
    assert _worker_checker is not None
    return _check_all(_worker_checker, jobs)


class _Pool:
    """A process pool that starts again after a worker has died, so that the other files are still checked."""

    def __init__(self, checker: Checker, workers: int) -> None:
        self._checker, self._workers = checker, workers
        self._executor: Any = None

    def submit(self, jobs: list[Job]) -> Any:
        from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

        global _worker_checker
        if self._executor is not None:
            try:
                return self._executor.submit(_work_on, jobs)
            except BrokenExecutor:
                self.close()
        for job in jobs[:1]:
            if job.target.format:  # forked workers inherit the program
                self._checker.program(job.target.format, job.target.path, with_earlier=bool(job.earlier))
        _worker_checker = checker = self._checker
        reader, setup = checker.reader, checker.setup
        arguments = (
            setup.request,
            setup.config,
            reader.files.overlay,
            reader.digests,
            checker.reference,
            checker.counting,
        )
        self._executor = ProcessPoolExecutor(self._workers, initializer=_start_worker, initargs=arguments)
        return self._executor.submit(_work_on, jobs)

    def close(self) -> None:
        global _worker_checker
        if self._executor is not None:
            for process in list((self._executor._processes or {}).values()):  # no public way before Python 3.14
                process.kill()
            # A worker may have died in the middle of a result. The pool waits for the rest while this end is open.
            self._executor._result_queue._writer.close()
            self._executor.shutdown(cancel_futures=True)
        self._executor = _worker_checker = None


def _in_pool(batches: Iterable[list[Step]], checker: Checker, workers: int) -> Iterator[tuple[Job, Outcome]]:
    from concurrent.futures import BrokenExecutor

    def finish(batch: list[Step], future: Any) -> Iterator[tuple[Job, Outcome]]:
        try:
            return _merged(batch, future.result() if future else [])
        except BrokenExecutor:
            paths = [job.target.path for job in _to_do(batch)]
            return _merged(batch, [Outcome(problems=[(path, Problem(_WORKER_DIED, Place(path)))]) for path in paths])

    pool = _Pool(checker, workers)
    running: deque[tuple[list[Step], Any]] = deque()
    try:
        for batch in batches:
            jobs = _to_do(batch)
            running.append((batch, pool.submit(jobs) if jobs else None))
            if len(running) > 2 * workers + 2:
                yield from finish(*running.popleft())
        while running:
            yield from finish(*running.popleft())
    finally:
        pool.close()
