/** Compares two recordings on their audio, and gives the verdict. */
@NullMarked
package app.reprise.match.verify;

import org.jspecify.annotations.NullMarked;
