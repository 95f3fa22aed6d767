"""Sharing batches out among processes."""

from __future__ import annotations

import gc
import math
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from ctypes import Array, c_int
from dataclasses import dataclass
from itertools import count, pairwise
from pathlib import Path

from generator.exams.batches import Batch, Made, Order, make_batch
from generator.exams.exam import Exam
from generator.exams.loading import load_exam
from notation.errors import Place, UnitloadError

# In variants. TeX takes a fifth of a second to start, and a batch is held in memory.
_LARGEST_BATCH = 600
_LEAST_SHARE = 40
_MOST_PROCESSES = 61  # that Windows allows a pool
_REPORT_SECONDS = 0.25


@dataclass
class _Worker:
    exam: Exam | Path
    edition: tuple[str, ...]
    drawn: Array[c_int]


_worker: _Worker  # set in each worker process as it starts


def cores() -> int:
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def share_out(orders: Sequence[Order], items: int, jobs: int) -> list[tuple[Order, ...]]:
    """Batches of even size, and as many for each process."""
    variants = len(orders) * items
    jobs = max(1, min(jobs, variants // _LEAST_SHARE))
    batches = min(len(orders), jobs * math.ceil(variants / _LARGEST_BATCH / jobs))
    edges = [len(orders) * n // batches for n in range(batches)]
    return [tuple(orders[start:end]) for start, end in pairwise([*edges, len(orders)])]


def make_batches(
    exam: Exam, batches: Sequence[Batch], jobs: int, report: Callable[[int], None]
) -> list[Made]:
    """`report` is told from time to time how many students have been drawn."""
    if min(jobs, len(batches)) <= 1:
        drawn = count(1)
        return [make_batch(exam, batch, lambda: report(next(drawn))) for batch in batches]
    try:
        return _in_processes(exam, batches, min(jobs, len(batches), _MOST_PROCESSES), report)
    except BrokenProcessPool:
        raise UnitloadError(
            "a process of the build was stopped from outside, perhaps for want of memory",
            "Run the command again, with --jobs 1 if it happens again.",
        ) from None


def _in_processes(
    exam: Exam, batches: Sequence[Batch], jobs: int, report: Callable[[int], None]
) -> list[Made]:
    forks = sys.platform == "linux" and threading.active_count() == 1
    context = multiprocessing.get_context("fork" if forks else "spawn")
    drawn = context.RawArray(c_int, len(batches))  # a cell for each batch, so it needs no lock
    # A forked worker inherits the exam with all that it has cached. Any other reads it again.
    start = (exam if forks else exam.path.absolute(), _edition(exam), drawn)
    pool = ProcessPoolExecutor(jobs, context, _start_worker, start)
    try:
        futures = [pool.submit(_work, number, batch) for number, batch in enumerate(batches)]
        for future in futures:
            while not wait([future], _REPORT_SECONDS).done:
                report(sum(drawn))
            future.result()
        report(sum(drawn))
        return [future.result() for future in futures]
    finally:
        pool.shutdown(cancel_futures=True)


def _edition(exam: Exam) -> tuple[str, ...]:
    return (exam.seed, *(item.question.fingerprint for item in exam.items))


def _start_worker(exam: Exam | Path, edition: tuple[str, ...], drawn: Array[c_int]) -> None:
    global _worker
    _worker = _Worker(exam, edition, drawn)
    gc.freeze()  # scanning what it inherited would copy every page of that
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C ends it without a traceback
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """An orphan would hold the folder's lock and go on writing."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(number: int, batch: Batch) -> Made:
    if isinstance(_worker.exam, Path):
        _worker.exam = load_exam(_worker.exam)
    exam = _worker.exam
    if _edition(exam) != _worker.edition:
        raise UnitloadError("it changed during the build", "Build again.", Place(str(exam.path)))

    def tick() -> None:
        _worker.drawn[number] += 1

    return make_batch(exam, batch, tick)
