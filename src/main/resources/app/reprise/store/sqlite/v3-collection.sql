-- Ratings, cue points and the like. Each line of items is a kind, followed by the digests of what the file holds of it.
CREATE TABLE extras (
  content_id INTEGER PRIMARY KEY REFERENCES content ON DELETE CASCADE,
  version INTEGER NOT NULL,
  play_count INTEGER NOT NULL,
  items TEXT NOT NULL
);

-- The folder that a clean-up moved its copies to, as a URI. Earlier clean-ups show it only by the folders that they made.
ALTER TABLE cleanup ADD COLUMN destination TEXT;
