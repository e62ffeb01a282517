/** Finds and compares recordings. Knows no files and no SQL. */
@NullMarked
package app.reprise.match;

import org.jspecify.annotations.NullMarked;
