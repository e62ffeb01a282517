/** Gives the verdicts on pairs of files, each worked out once. */
@NullMarked
package app.reprise.scan.compare;

import org.jspecify.annotations.NullMarked;
