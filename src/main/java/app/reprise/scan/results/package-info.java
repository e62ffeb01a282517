/** Puts the result of a scan together. */
@NullMarked
package app.reprise.scan.results;

import org.jspecify.annotations.NullMarked;
