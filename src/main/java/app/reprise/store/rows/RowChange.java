package app.reprise.store.rows;

import java.util.Map;

/**
 * One change of a row, with what finds that row again once its program has renumbered it.
 *
 * @param identity the values that tell the row after the change; none if it was deleted
 * @param rank how many earlier rows had that identity too, as the places of one song in a playlist have
 * @param before of the columns that changed, or all of a deleted row
 * @param counts whether the columns are counters, which may have gone on since
 */
public record RowChange(
        String table,
        long id,
        Map<String, Object> identity,
        int rank,
        Map<String, Object> before,
        Map<String, Object> after,
        boolean counts) {
    public boolean deletes() {
        return identity.isEmpty();
    }
}
