/** Picks the files to keep, finds what needs the others, and makes the result. */
@NullMarked
package app.reprise.scan.decide;

import org.jspecify.annotations.NullMarked;
