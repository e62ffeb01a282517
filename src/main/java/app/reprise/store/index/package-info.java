/** The index of fingerprints: sorted segments that are merged, in an SQLite file of its own. */
@NullMarked
package app.reprise.store.index;

import org.jspecify.annotations.NullMarked;
