/** Compares the candidates on their audio, and groups them. */
@NullMarked
package app.reprise.scan.verify;

import org.jspecify.annotations.NullMarked;
