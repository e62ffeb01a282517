/** Chooses the copy to keep. */
@NullMarked
package app.reprise.quality.keep;

import org.jspecify.annotations.NullMarked;
