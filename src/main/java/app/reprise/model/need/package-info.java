/** What a collection needs of a file besides its sound. */
@NullMarked
package app.reprise.model.need;

import org.jspecify.annotations.NullMarked;
