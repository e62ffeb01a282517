/** What is wrong with a file. */
@NullMarked
package app.reprise.model.health;

import org.jspecify.annotations.NullMarked;
