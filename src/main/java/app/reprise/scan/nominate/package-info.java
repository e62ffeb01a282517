/** Finds the files that are worth comparing. */
@NullMarked
package app.reprise.scan.nominate;

import org.jspecify.annotations.NullMarked;
