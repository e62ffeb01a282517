/** What comparing two files showed, and the rule for a mark. */
@NullMarked
package app.reprise.model.verdict;

import org.jspecify.annotations.NullMarked;
