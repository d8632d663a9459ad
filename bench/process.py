"""Run a program, and measure its wall time and peak memory."""

import shlex
import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Collection, Sequence
from dataclasses import dataclass

QUICK_SECONDS = 0.5


class BenchmarkError(Exception):
    """A run failed, or two answers contradict each other."""


@dataclass(frozen=True)
class Run:
    code: int
    output: str
    seconds: float
    megabytes: float = 0


def run(command: Sequence[object], codes: Collection[int] = (0,)) -> Run:
    """Fail unless the exit code is one of `codes`."""
    words = [str(word) for word in command]
    start = time.perf_counter()
    done = subprocess.run(words, capture_output=True, text=True, check=False)
    seconds = time.perf_counter() - start
    if done.returncode not in codes:
        said = done.stderr.strip()[-500:]
        raise BenchmarkError(f"{shlex.join(words)} ended with {done.returncode}: {said}")
    return Run(done.returncode, done.stdout, seconds)


def measure(command: Sequence[object], codes: Collection[int] = (0,), repeats: int = 5) -> Run:
    """Add the peak memory. A quick run is repeated without GNU time, for its median time."""
    # A child of Python would inherit Python's own peak, so a small program must stand between.
    gnu_time = shutil.which("time")
    if gnu_time is None:
        raise BenchmarkError("GNU time is needed to measure memory: apt install time")
    with tempfile.NamedTemporaryFile("r") as usage:
        first = run([gnu_time, "--format", "%M", "--output", usage.name, *command], codes)
        megabytes = int(usage.read().split()[-1]) * 1024 / 1e6
    seconds = first.seconds
    if repeats > 0 and seconds < QUICK_SECONDS:
        seconds = statistics.median(run(command, codes).seconds for _ in range(repeats))
    return Run(first.code, first.output, seconds, megabytes)
