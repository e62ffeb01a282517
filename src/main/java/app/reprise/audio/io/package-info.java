/** Bytes from a file, a part of one, or a stream. */
@NullMarked
package app.reprise.audio.io;

import org.jspecify.annotations.NullMarked;
