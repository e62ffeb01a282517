/** Tells from its samples alone which lossy codec a file has been through. */
@NullMarked
package app.reprise.quality.source;

import org.jspecify.annotations.NullMarked;
