/** Finds what is wrong with one file alone, while it is decoded anyway. */
@NullMarked
package app.reprise.quality.health;

import org.jspecify.annotations.NullMarked;
