/** Finds the files under the scanned folders. */
@NullMarked
package app.reprise.scan.walk;

import org.jspecify.annotations.NullMarked;
