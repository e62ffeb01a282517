/** Finds the pairs that are worth comparing on their audio. */
@NullMarked
package app.reprise.match.search;

import org.jspecify.annotations.NullMarked;
