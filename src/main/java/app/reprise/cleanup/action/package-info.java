/** What each action needs, and does to a file. */
@NullMarked
package app.reprise.cleanup.action;

import org.jspecify.annotations.NullMarked;
