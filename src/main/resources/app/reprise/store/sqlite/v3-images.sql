-- What an album image holds between its known tracks. The question is a digest of those tracks and of the files tried.
CREATE TABLE image_coverage (
  content_id INTEGER NOT NULL REFERENCES content ON DELETE CASCADE,
  question TEXT NOT NULL,
  version INTEGER NOT NULL,
  starts TEXT NOT NULL,
  only_in_image TEXT NOT NULL,
  PRIMARY KEY (content_id, question)
) WITHOUT ROWID;
