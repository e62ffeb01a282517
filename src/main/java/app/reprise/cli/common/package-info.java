/** What several commands share. */
@NullMarked
package app.reprise.cli.common;

import org.jspecify.annotations.NullMarked;
