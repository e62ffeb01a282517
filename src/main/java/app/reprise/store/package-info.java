/** The parts of the database; the only place with SQL. */
@NullMarked
package app.reprise.store;

import org.jspecify.annotations.NullMarked;
