/** Detects a file's format and takes it apart into packets. */
@NullMarked
package app.reprise.audio.demux;

import org.jspecify.annotations.NullMarked;
