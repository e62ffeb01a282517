/** What cannot be rebuilt: the journal, the user's decisions and the settings. */
@NullMarked
package app.reprise.store.user;

import org.jspecify.annotations.NullMarked;
