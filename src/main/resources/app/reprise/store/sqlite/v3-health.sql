-- Each line of problems is a reason, a codec or a dash, its figures and its places, with bars between. None is the empty text.
CREATE TABLE health (
  content_id INTEGER PRIMARY KEY REFERENCES content ON DELETE CASCADE,
  version INTEGER NOT NULL,
  bandwidth INTEGER NOT NULL,
  problems TEXT NOT NULL
);
