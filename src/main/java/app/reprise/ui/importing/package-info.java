/** Merging a drive or a folder into the library. */
@NullMarked
package app.reprise.ui.importing;

import org.jspecify.annotations.NullMarked;
