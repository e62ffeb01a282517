/** Looks new fingerprints up among the stored ones. */
@NullMarked
package app.reprise.scan.search;

import org.jspecify.annotations.NullMarked;
