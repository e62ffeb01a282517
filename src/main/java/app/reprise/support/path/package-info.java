/** Paths and file names, as they are stored and shown. */
@NullMarked
package app.reprise.support.path;

import org.jspecify.annotations.NullMarked;
