package app.reprise.collection.relink;

import java.util.List;
import java.util.Map;

/**
 * The shape of a program's library.
 *
 * @param locations the columns that name files, by their tables
 * @param identities for each table that is changed, the columns that tell a row; it is looked up by the first that is set
 * @param references for each "table.column" that holds another row's id, that row's table
 */
record Layout(Map<String, String> locations, Map<String, List<String>> identities, Map<String, String> references) {}
