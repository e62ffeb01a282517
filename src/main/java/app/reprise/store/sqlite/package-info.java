/** The connection, its migrations, and how values are laid out. */
@NullMarked
package app.reprise.store.sqlite;

import org.jspecify.annotations.NullMarked;
