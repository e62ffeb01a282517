/** Cancelling, causes of failures, workers, progress and paths: what every other package may use. */
@NullMarked
package app.reprise.support;

import org.jspecify.annotations.NullMarked;
