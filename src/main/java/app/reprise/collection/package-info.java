/** What needs a file, besides its sound: albums, other programs, and the files beside it. */
@NullMarked
package app.reprise.collection;

import org.jspecify.annotations.NullMarked;
