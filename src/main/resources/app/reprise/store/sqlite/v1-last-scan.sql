-- The last finished scan as one value, laid out by ResultWriter: 50,000 groups load several times faster than from
-- rows, and later scans cannot change the stamps and hashes that a clean-up checks against.
CREATE TABLE last_scan (result BLOB NOT NULL);
CREATE TABLE last_scan_protected (uri TEXT NOT NULL);

-- Files of that result which a clean-up has taken since.
CREATE TABLE last_scan_gone (uri TEXT PRIMARY KEY) WITHOUT ROWID;
