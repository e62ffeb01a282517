/** Lines two fingerprints up. */
@NullMarked
package app.reprise.match.align;

import org.jspecify.annotations.NullMarked;
