-- A verdict now ends with its proof, in this table and in the last result. The next scan judges earlier pairs again.
DELETE FROM verdict;

-- What other files say of audio files, a text a line. Without a size, it is a library or playlist that was only met.
CREATE TABLE mention (
  uri TEXT PRIMARY KEY,
  bytes INTEGER,
  modified INTEGER,
  texts TEXT NOT NULL,
  whole INTEGER NOT NULL
) WITHOUT ROWID;

-- A URI a line: the files that a clean-up could not reach, and the tops of the volumes on which it changed any.
ALTER TABLE cleanup ADD COLUMN unfinished TEXT NOT NULL DEFAULT '';
ALTER TABLE cleanup ADD COLUMN volumes TEXT NOT NULL DEFAULT '';
