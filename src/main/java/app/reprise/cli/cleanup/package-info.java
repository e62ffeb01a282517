/** The commands that change files, and take changes back. */
@NullMarked
package app.reprise.cli.cleanup;

import org.jspecify.annotations.NullMarked;
