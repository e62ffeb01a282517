/** What a clean-up is asked to do, will do, and has done. */
@NullMarked
package app.reprise.cleanup.plan;

import org.jspecify.annotations.NullMarked;
