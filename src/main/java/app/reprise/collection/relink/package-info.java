/** What the entries of players and libraries become when a file gives way to another. */
@NullMarked
package app.reprise.collection.relink;

import org.jspecify.annotations.NullMarked;
