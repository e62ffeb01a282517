/** Worker threads, their progress, and volumes that stall them. */
@NullMarked
package app.reprise.support.work;

import org.jspecify.annotations.NullMarked;
