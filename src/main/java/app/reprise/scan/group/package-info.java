/** Sorts contents into sets of duplicates, by sound alone. */
@NullMarked
package app.reprise.scan.group;

import org.jspecify.annotations.NullMarked;
