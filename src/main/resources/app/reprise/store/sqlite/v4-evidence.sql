-- A verdict now ends with its proof, in this table and in the last result. The next scan judges earlier pairs again.
DELETE FROM verdict;
