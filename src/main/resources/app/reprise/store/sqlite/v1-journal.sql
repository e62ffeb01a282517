-- A clean-up that has no end was cut short, or is still running.
CREATE TABLE cleanup (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  started INTEGER NOT NULL,
  action TEXT NOT NULL,
  ended INTEGER NOT NULL DEFAULT 0
);

-- One change to the user's files, written before it is made. Paths are URIs.
CREATE TABLE journal (
  id INTEGER PRIMARY KEY,
  cleanup INTEGER NOT NULL REFERENCES cleanup,
  state TEXT NOT NULL,
  type TEXT NOT NULL,
  uri TEXT NOT NULL,
  -- The file as it was.
  hash TEXT,
  bytes INTEGER,
  modified INTEGER,
  mode INTEGER,
  owner INTEGER,
  owner_group INTEGER,
  -- The file kept in its place; for a rewritten file, the copies it was rewritten for, one a line.
  others TEXT,
  target TEXT,
  receipt TEXT,
  new_hash TEXT,
  -- The text of the receipt, or the patch that gives a rewritten file's bytes back.
  data BLOB
);

CREATE INDEX journal_by_cleanup ON journal (cleanup);
CREATE INDEX journal_by_state ON journal (state);
