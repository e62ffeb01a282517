/** The commands that read music and change none of it. */
@NullMarked
package app.reprise.cli.scan;

import org.jspecify.annotations.NullMarked;
