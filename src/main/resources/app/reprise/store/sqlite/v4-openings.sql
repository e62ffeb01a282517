-- Pairs of fingerprints that agree and of which at least a is only an opening, by the ids that PrintStore gives them.
CREATE TABLE opening_link (a INTEGER NOT NULL, b INTEGER NOT NULL, PRIMARY KEY (a, b)) WITHOUT ROWID;

-- As content.matched, for the opening of a probed file.
ALTER TABLE file ADD COLUMN matched INTEGER NOT NULL DEFAULT 0;

CREATE INDEX content_packets ON content (packet_digest) WHERE packet_digest NOT NULL;
