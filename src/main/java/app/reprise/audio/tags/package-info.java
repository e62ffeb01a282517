/** Reads and writes tags and covers. */
@NullMarked
package app.reprise.audio.tags;

import org.jspecify.annotations.NullMarked;
