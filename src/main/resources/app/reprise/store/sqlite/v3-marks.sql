-- The files that the user marked or unmarked. The file key and the hash find one again after a rename.
-- A related file is marked in favour of another; for a copy in a group, the last two columns are empty.
CREATE TABLE mark (
  uri TEXT PRIMARY KEY,
  file_key TEXT NOT NULL,
  hash TEXT NOT NULL,
  sample_digest TEXT NOT NULL,
  unmarked INTEGER NOT NULL,
  -- The causes in spite of which a copy is to go, with spaces between.
  overruled TEXT NOT NULL,
  other_uri TEXT NOT NULL,
  other_hash TEXT NOT NULL
) WITHOUT ROWID;
CREATE INDEX mark_by_hash ON mark (hash, file_key);

-- Until now the window kept marks in two settings, a line each. A URI holds no quote, backslash or space.
INSERT OR IGNORE INTO mark
SELECT line.value, ifnull(file_key, ''), ifnull(hash, ''), ifnull(sample_digest, ''), 1, '', '', ''
FROM setting, json_each('["' || replace(setting.value, char(10), '","') || '"]') AS line
LEFT JOIN file ON file.uri = line.value
LEFT JOIN content ON content.id = file.content_id
LEFT JOIN inspection ON inspection.content_id = content.id
WHERE setting.key = 'window.spared' AND line.value <> '';

INSERT OR IGNORE INTO mark
SELECT line.value ->> 0, ifnull(copy.file_key, ''), line.value ->> 1, '', 0, '', line.value ->> 2, ifnull(content.hash, '')
FROM setting, json_each('[["' || replace(replace(setting.value, ' ', '","'), char(10), '"],["') || '"]]') AS line
LEFT JOIN file AS copy ON copy.uri = line.value ->> 0
LEFT JOIN file AS other ON other.uri = line.value ->> 2
LEFT JOIN content ON content.id = other.content_id
WHERE setting.key = 'window.markedByHand' AND setting.value <> '';

DELETE FROM setting WHERE key IN ('window.spared', 'window.markedByHand');
