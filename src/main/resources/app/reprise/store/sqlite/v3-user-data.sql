-- Changes with every change to the user's own data, and so tells whether the backup of that data is this database's.
CREATE TABLE user_revision (id INTEGER PRIMARY KEY, token INTEGER NOT NULL);
INSERT INTO user_revision VALUES (1, random());

-- What earlier versions could not read, or misread, is read again.
DELETE FROM file WHERE failure LIKE 'not audio%' OR failure LIKE 'its %' OR failure LIKE '% no sound%';
DELETE FROM content WHERE (codec = 'flac' AND damaged)
  OR (codec LIKE 'pcm%' AND id IN (SELECT content_id FROM file WHERE uri LIKE '%.wv'));
