-- From this version on, a result may take several rows, in order of rowid; see ResultWriter.

-- Of a large result, the groups that free the most, laid out like it. The window shows them while the whole loads.
CREATE TABLE last_scan_first_page (result BLOB NOT NULL);
