/** The terminal and the standard streams. */
@NullMarked
package app.reprise.cli.console;

import org.jspecify.annotations.NullMarked;
