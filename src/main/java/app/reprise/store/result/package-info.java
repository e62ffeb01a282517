/** The result of the last scan. */
@NullMarked
package app.reprise.store.result;

import org.jspecify.annotations.NullMarked;
