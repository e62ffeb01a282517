/** The user's choices and marks, and how they apply to a result. */
@NullMarked
package app.reprise.model.decision;

import org.jspecify.annotations.NullMarked;
