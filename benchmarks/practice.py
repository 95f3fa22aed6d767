"""The practice server: a new problem when it is idle, then 50 students at once.

Run it as `python benchmarks/practice.py`. It starts `unitload serve --shared` on loopback with the
standard bank and a history of its own. Times are from the click to the whole page, redirect
included. It fails if any request does, or if the median new problem takes over 100 ms when idle.
"""

from __future__ import annotations

import argparse
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from http.client import HTTPException
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

IDLE_PROBLEMS = 200
IDLE_LIMIT = 0.1
SETTLING_SECONDS = 30  # a server that has just started is still reading its bank

Times = dict[str, list[float]]


class Student:
    def __init__(self, address: str, times: Times) -> None:
        self.browser = build_opener(ProxyHandler({}), HTTPCookieProcessor())
        self.address, self.times = address, times
        self.page = self.at = ""

    def visit(self, what: str, address: str, fields: dict[str, str] | None = None) -> None:
        began = time.perf_counter()
        body = urlencode(fields).encode() if fields else None
        with self.browser.open(address, body, timeout=120) as response:
            self.page, self.at = response.read().decode("utf-8"), response.url
        self.times[what].append(time.perf_counter() - began)

    def new_problem(self) -> None:
        self.visit("new problem", f"{self.address}next")

    def press(self, what: str, action: str, typed: str) -> None:
        hidden = dict(re.findall(r'type="hidden" name="(\w+)" value="(\w+)"', self.page))
        self.visit(what, self.at, hidden | {"action": action, "answer-0": typed})

    def practise(self, problems: int, pause: float, chance: random.Random) -> None:
        actions = (
            self.new_problem,
            lambda: self.press("check", "check:0", "12.5"),
            lambda: self.press("hint", "hint:0:1", "12.5"),
            lambda: self.press("check", "check:0", "-7.25"),
            lambda: self.press("solution", "solution", "-7.25"),
        )
        self.visit("home", self.address)
        for action in actions * problems:
            time.sleep(chance.uniform(0, 2 * pause))
            action()


@contextmanager
def server() -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        options = ["--shared", "--port", "0", "--history", str(Path(folder, "history.sqlite3"))]
        command = [sys.executable, "-m", "unitload", "serve", *options]
        with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
            try:
                assert process.stdout
                yield process.stdout.readline().split()[-1]
            finally:
                process.kill()


def idle(address: str) -> Times:
    times: Times = defaultdict(list)
    student = Student(address, times)
    for _ in range(IDLE_PROBLEMS):
        student.new_problem()
    return times


def crowd(address: str, students: int, problems: int, pause: float) -> tuple[Times, list[str]]:
    times: Times = defaultdict(list)

    def one(number: int) -> str:
        student = Student(address, times)
        try:
            student.practise(problems, pause, random.Random(number))
        except (OSError, HTTPException) as error:
            return f"{student.at}: {error}"
        return ""

    with ThreadPoolExecutor(students) as pool:
        return times, list(filter(None, pool.map(one, range(students))))


def report(title: str, times: Times) -> None:
    print(f"\n{title}\n{'':14}{'count':>6}{'median':>11}{'95th':>11}")
    everything = {"all": [each for own in times.values() for each in own]} if len(times) > 1 else {}
    for what, own in (times | everything).items():
        median, high = statistics.median(own), sorted(own)[int(0.95 * len(own))]
        print(f"{what:14}{len(own):6}{1000 * median:8.0f} ms{1000 * high:8.0f} ms")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=50)
    parser.add_argument("--problems", type=int, default=3, help="for each student")
    parser.add_argument("--pause", type=float, default=3, help="mean seconds between clicks")
    options = parser.parse_args()
    print(f"{os.cpu_count()} cores; the students run on the same machine as the server.")
    errors = []
    with server() as address:
        time.sleep(SETTLING_SECONDS)
        report("Idle", alone := idle(address))
        for pause in (options.pause, 0):
            times, failed = crowd(address, options.students, options.problems, pause)
            report(f"{options.students} students, {pause:g} s between clicks", times)
            errors += failed
    print(f"\n{len(errors)} errors", *errors, sep="\n")
    return int(bool(errors) or statistics.median(alone["new problem"]) > IDLE_LIMIT)


if __name__ == "__main__":
    sys.exit(main())
