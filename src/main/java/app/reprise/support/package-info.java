/** Cancelling, exceptions that every layer knows, and a little mathematics. */
@NullMarked
package app.reprise.support;

import org.jspecify.annotations.NullMarked;
