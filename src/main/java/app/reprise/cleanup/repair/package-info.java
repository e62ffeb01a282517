/** What changes along with the copies: playlists, lyrics, tags and leftover folders. */
@NullMarked
package app.reprise.cleanup.repair;

import org.jspecify.annotations.NullMarked;
