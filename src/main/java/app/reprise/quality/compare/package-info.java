/** Finds the shortcomings of each of two duplicates against the other. */
@NullMarked
package app.reprise.quality.compare;

import org.jspecify.annotations.NullMarked;
