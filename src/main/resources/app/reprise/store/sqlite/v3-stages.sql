-- Pairs judged on the audio, with a < b, laid out by VerdictBytes. The next scan judges earlier pairs again.
DROP TABLE verdict;
CREATE TABLE verdict (
  a INTEGER NOT NULL REFERENCES content ON DELETE CASCADE,
  b INTEGER NOT NULL REFERENCES content ON DELETE CASCADE,
  method INTEGER NOT NULL,
  data BLOB NOT NULL,
  PRIMARY KEY (a, b)
) WITHOUT ROWID;
CREATE INDEX verdict_b ON verdict (b);

-- The version of CachedStage that made a row. For links, content.matched holds it, and 0 before any search.
ALTER TABLE content ADD COLUMN tags_version INTEGER NOT NULL DEFAULT 1;
ALTER TABLE inspection ADD COLUMN version INTEGER NOT NULL DEFAULT 1;
