/** Putting better and new files into the library. */
@NullMarked
package app.reprise.cleanup.upgrade;

import org.jspecify.annotations.NullMarked;
