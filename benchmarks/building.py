"""CPU, wall time and memory of `unitload build`, for classes of several sizes.

    python benchmarks/building.py [STUDENTS]...

It needs `os.wait4`, so it runs on Linux and macOS.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

QUESTIONS = ["stepped-cantilever", "heated-truss", "propped-beam", "five-bar-bracket-truss"]
SIZES = [300, 3000]


def measure(students: int, *options: str) -> str:
    with TemporaryDirectory() as name:
        exam, out = Path(name, "exam.yaml"), Path(name, "out")
        content = {"title": "Benchmark", "seed": "benchmark", "questions": QUESTIONS}
        exam.write_text(json.dumps(content), encoding="utf-8")
        command = [sys.executable, "-m", "unitload", "build", str(exam), "--out", str(out)]
        start = time.perf_counter()
        process = subprocess.Popen(
            [*command, "--variants", str(students), *options], stdout=subprocess.DEVNULL
        )
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        if status:
            sys.exit("The build failed.")
        disk = sum(path.stat().st_size for path in out.rglob("*") if path.is_file())
    cpu = (usage.ru_utime + usage.ru_stime) / students
    largest = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return (
        f"{students:>8} {' '.join(options):>9} {cpu * 1e3:>16.1f} {wall:>7.1f} "
        f"{largest:>19.0f} {disk / students / 1e3:>13.0f}"
    )


def main() -> None:
    sizes = [int(text) for text in sys.argv[1:]] or SIZES
    print("students   options  CPU ms/student  wall s  largest process MB  kB/student")
    print(measure(sizes[0], "--no-pdf"), flush=True)
    for students in sizes:
        print(measure(students), flush=True)


if __name__ == "__main__":
    main()
