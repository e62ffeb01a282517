/** Compares two aligned recordings over the whole audible band and every channel. */
@NullMarked
package app.reprise.match.fullband;

import org.jspecify.annotations.NullMarked;
