-- For each short sound, its SpectrumHash. The blob is big-endian 64-bit integers.
CREATE TABLE spectrum_hash (
  content_id INTEGER PRIMARY KEY REFERENCES content ON DELETE CASCADE,
  level REAL NOT NULL,
  bits BLOB NOT NULL
);
