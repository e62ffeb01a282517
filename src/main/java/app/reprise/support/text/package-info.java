/** Decoding and comparing text. */
@NullMarked
package app.reprise.support.text;

import org.jspecify.annotations.NullMarked;
