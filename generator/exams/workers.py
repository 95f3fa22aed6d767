"""Sharing batches out among processes."""

from __future__ import annotations

import math
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import pairwise
from pathlib import Path

from generator.exams.batches import Batch, Made, Order, make_batch
from generator.exams.exam import Exam
from generator.exams.loading import load_exam
from notation.errors import Place, UnitloadError

# In variants. TeX takes a fifth of a second to start, and a batch is held in memory.
_LARGEST_BATCH = 320
_LEAST_SHARE = 40

_exam: Exam | None = None  # in a worker. A forked one inherits it, with all that it has cached


def cores() -> int:
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def share_out(orders: Sequence[Order], items: int, jobs: int) -> list[tuple[Order, ...]]:
    """Batches of even size, and as many for each process."""
    variants = len(orders) * items
    jobs = max(1, min(jobs, variants // _LEAST_SHARE))
    count = min(len(orders), jobs * math.ceil(variants / _LARGEST_BATCH / jobs))
    edges = [len(orders) * n // count for n in range(count)]
    return [tuple(orders[start:end]) for start, end in pairwise([*edges, len(orders)])]


def make_batches(exam: Exam, batches: Sequence[Batch], jobs: int) -> Iterator[Made]:
    """The results come in the order of the batches."""
    global _exam
    if min(jobs, len(batches)) <= 1:
        yield from (make_batch(exam, batch) for batch in batches)
        return
    forks = sys.platform == "linux" and threading.active_count() == 1
    context = multiprocessing.get_context("fork" if forks else "spawn")
    pool = ProcessPoolExecutor(min(jobs, len(batches), 61), context, _start_worker)
    _exam, edition = exam, _edition(exam)
    try:
        futures = [pool.submit(_work, exam.path.absolute(), edition, batch) for batch in batches]
        while futures:
            yield futures.pop(0).result()
    except BrokenProcessPool:
        raise UnitloadError(
            "a process of the build was stopped from outside, perhaps for want of memory",
            "Run the command again, with --jobs 1 if it happens again.",
        ) from None
    finally:
        _exam = None
        pool.shutdown(cancel_futures=True)


def _edition(exam: Exam) -> tuple[str, ...]:
    return (exam.seed, *(item.question.fingerprint for item in exam.items))


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C ends it without a traceback
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """An orphan would hold the folder's lock and go on writing."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(path: Path, edition: tuple[str, ...], batch: Batch) -> Made:
    global _exam
    _exam = _exam or load_exam(path)
    if _edition(_exam) != edition:
        raise UnitloadError("it changed during the build", "Build again.", Place(str(path)))
    return make_batch(_exam, batch)
