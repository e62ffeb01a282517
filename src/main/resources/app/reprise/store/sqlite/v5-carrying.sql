-- All tags of the contents that have a likely copy, as TagSetStore packs them. The next scan reads them.
DROP TABLE extras;
CREATE TABLE tag_set (
  content_id INTEGER PRIMARY KEY REFERENCES content ON DELETE CASCADE,
  version INTEGER NOT NULL,
  data BLOB NOT NULL
);

-- Set until the last change of a step has been made. What is still set after a crash is taken back.
ALTER TABLE journal ADD COLUMN pending INTEGER NOT NULL DEFAULT 0;
CREATE INDEX journal_pending ON journal (cleanup) WHERE pending;
