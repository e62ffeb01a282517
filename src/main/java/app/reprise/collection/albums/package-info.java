/** Recognises albums, and decides which of them stay whole. */
@NullMarked
package app.reprise.collection.albums;

import org.jspecify.annotations.NullMarked;
