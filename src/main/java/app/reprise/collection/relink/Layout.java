package app.reprise.collection.relink;

import java.util.List;
import java.util.Map;

/**
 * The shape of a program's library.
 *
 * @param locations the columns that name files, by their tables
 * @param identities for each table that is changed, the columns that tell a row; the first is the one to look it up by
 * @param references for each "table.column" that holds another row's id, that row's table
 */
record Layout(Map<String, String> locations, Map<String, List<String>> identities, Map<String, String> references) {}
