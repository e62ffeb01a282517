-- What the opening of a file showed besides its items, which are in file.opening. The columns are those of content.
CREATE TABLE probe (
  file_id INTEGER PRIMARY KEY REFERENCES file ON DELETE CASCADE,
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
  has_cover INTEGER NOT NULL
);

-- Equal for contents with the same compressed audio. Known only where that was worth finding out.
ALTER TABLE content ADD COLUMN packet_digest TEXT;
