/** The values that a scan yields and the user's decisions on them. Uses only {@code support}. */
@NullMarked
package app.reprise.model;

import org.jspecify.annotations.NullMarked;
