/** Runs a scan, and is the fronts' way to the engine. Interrupting the thread cancels. */
@NullMarked
package app.reprise.scan;

import org.jspecify.annotations.NullMarked;
