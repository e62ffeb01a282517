/** An inverted index of fingerprint keys. */
@NullMarked
package app.reprise.match.index;

import org.jspecify.annotations.NullMarked;
