/** What each operating system tells or allows in its own way. */
@NullMarked
package app.reprise.support.system;

import org.jspecify.annotations.NullMarked;
