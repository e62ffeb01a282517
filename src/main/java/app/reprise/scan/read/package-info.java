/** Hashes and fingerprints the files that are new or changed. */
@NullMarked
package app.reprise.scan.read;

import org.jspecify.annotations.NullMarked;
