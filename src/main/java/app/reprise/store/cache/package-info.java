/** What a scan can work out again: files, fingerprints, measurements and verdicts. */
@NullMarked
package app.reprise.store.cache;

import org.jspecify.annotations.NullMarked;
