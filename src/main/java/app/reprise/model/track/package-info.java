/** One file, and what reading it showed. */
@NullMarked
package app.reprise.model.track;

import org.jspecify.annotations.NullMarked;
