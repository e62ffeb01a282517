/** Measures what one file holds. */
@NullMarked
package app.reprise.quality.measure;

import org.jspecify.annotations.NullMarked;
