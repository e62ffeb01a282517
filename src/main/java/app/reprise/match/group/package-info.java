/** Splits clusters of likely copies into sets of duplicates. */
@NullMarked
package app.reprise.match.group;

import org.jspecify.annotations.NullMarked;
