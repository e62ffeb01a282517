-- At most one row: the digest, by ScanInputs, of what the last result follows from.
CREATE TABLE last_scan_inputs (digest TEXT NOT NULL);
