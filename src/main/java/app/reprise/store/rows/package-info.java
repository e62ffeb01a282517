/** Another program's library as rows, and the record of their changes. */
@NullMarked
package app.reprise.store.rows;

import org.jspecify.annotations.NullMarked;
