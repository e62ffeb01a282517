-- One row for each sequence of bytes that has been decoded, whatever files hold it.
CREATE TABLE content (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  hash TEXT NOT NULL UNIQUE,
  codec TEXT NOT NULL,
  lossless INTEGER NOT NULL,
  sample_rate INTEGER NOT NULL,
  channels INTEGER NOT NULL,
  bits INTEGER NOT NULL,
  seconds REAL NOT NULL,
  bitrate INTEGER NOT NULL,
  damaged INTEGER NOT NULL,
  has_video INTEGER NOT NULL,
  title TEXT NOT NULL,
  artist TEXT NOT NULL,
  album TEXT NOT NULL,
  album_artist TEXT NOT NULL,
  track_number TEXT NOT NULL,
  year TEXT NOT NULL,
  genre TEXT NOT NULL,
  has_cover INTEGER NOT NULL,
  fingerprint_settings TEXT NOT NULL,
  item_count INTEGER NOT NULL,
  texture TEXT NOT NULL,
  matched INTEGER NOT NULL DEFAULT 0
);

-- Both blobs are little-endian 32-bit integers.
CREATE TABLE fingerprint (
  content_id INTEGER PRIMARY KEY REFERENCES content ON DELETE CASCADE,
  first_channel INTEGER NOT NULL,
  speed_keys BLOB NOT NULL,
  items BLOB NOT NULL
);

CREATE TABLE inspection (
  content_id INTEGER PRIMARY KEY REFERENCES content ON DELETE CASCADE,
  sample_digest TEXT NOT NULL,
  bandwidth INTEGER NOT NULL,
  distinct_channels INTEGER NOT NULL,
  used_bits INTEGER NOT NULL,
  suspicion TEXT NOT NULL
);

-- A row has one of: a content, a failure, or the opening that a quick scan read.
CREATE TABLE file (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  uri TEXT NOT NULL UNIQUE,
  bytes INTEGER NOT NULL,
  modified INTEGER NOT NULL,
  changed INTEGER NOT NULL,
  file_key TEXT NOT NULL,
  content_id INTEGER REFERENCES content ON DELETE CASCADE,
  failure TEXT,
  opening_settings TEXT,
  opening BLOB
);
CREATE INDEX file_content ON file (content_id);

-- Pairs that fingerprints nominate, with a < b; the ranges count items.
CREATE TABLE link (
  a INTEGER NOT NULL REFERENCES content ON DELETE CASCADE,
  b INTEGER NOT NULL REFERENCES content ON DELETE CASCADE,
  extent TEXT NOT NULL,
  a_start INTEGER NOT NULL,
  b_start INTEGER NOT NULL,
  length INTEGER NOT NULL,
  PRIMARY KEY (a, b)
) WITHOUT ROWID;
CREATE INDEX link_b ON link (b);

-- Pairs judged on the audio, with a < b. The blobs are triples of big-endian doubles.
CREATE TABLE verdict (
  a INTEGER NOT NULL REFERENCES content ON DELETE CASCADE,
  b INTEGER NOT NULL REFERENCES content ON DELETE CASCADE,
  method INTEGER NOT NULL,
  kind TEXT NOT NULL,
  similarity REAL NOT NULL,
  passages BLOB NOT NULL,
  differences BLOB NOT NULL,
  speed REAL NOT NULL,
  a_only REAL NOT NULL,
  b_only REAL NOT NULL,
  gain REAL NOT NULL,
  residual REAL NOT NULL,
  PRIMARY KEY (a, b)
) WITHOUT ROWID;
CREATE INDEX verdict_b ON verdict (b);

-- The user's decisions name contents by hash or sample digest, so that they outlive renames and any cache.
CREATE TABLE not_duplicates (a TEXT NOT NULL, b TEXT NOT NULL, PRIMARY KEY (a, b)) WITHOUT ROWID;
CREATE TABLE chosen_keeper (hash TEXT PRIMARY KEY, uri TEXT NOT NULL, file_key TEXT NOT NULL) WITHOUT ROWID;

CREATE TABLE setting (key TEXT PRIMARY KEY, value TEXT NOT NULL);

-- Files in the decoder's hands. A row that outlives its process tells the next one where that died.
CREATE TABLE in_flight (
  uri TEXT PRIMARY KEY,
  bytes INTEGER NOT NULL,
  modified INTEGER NOT NULL,
  changed INTEGER NOT NULL,
  file_key TEXT NOT NULL,
  thread TEXT NOT NULL,
  crash_log TEXT NOT NULL,
  attempts INTEGER NOT NULL
);
