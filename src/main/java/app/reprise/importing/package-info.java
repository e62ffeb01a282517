/** Sorting the files of a source against a library, and saying what only the source holds. */
@NullMarked
package app.reprise.importing;

import org.jspecify.annotations.NullMarked;
