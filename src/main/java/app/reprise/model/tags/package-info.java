/** All that a file holds besides its sound, as one value, and the merge of two such values. */
@NullMarked
package app.reprise.model.tags;

import org.jspecify.annotations.NullMarked;
