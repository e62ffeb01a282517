/** Reads files no further than a stage needs, and stores what it learns. */
@NullMarked
package app.reprise.scan.read;

import org.jspecify.annotations.NullMarked;
