/** Cancelling, the causes of failures, and a little mathematics. */
@NullMarked
package app.reprise.support;

import org.jspecify.annotations.NullMarked;
