/** What must hold for a copy to go. */
@NullMarked
package app.reprise.cleanup.check;

import org.jspecify.annotations.NullMarked;
