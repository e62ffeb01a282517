/** Decodes packets into samples of the format asked for. */
@NullMarked
package app.reprise.audio.decode;

import org.jspecify.annotations.NullMarked;
