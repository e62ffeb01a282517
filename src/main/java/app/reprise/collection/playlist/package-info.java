/** Reads and repairs playlists and CUE sheets. */
@NullMarked
package app.reprise.collection.playlist;

import org.jspecify.annotations.NullMarked;
