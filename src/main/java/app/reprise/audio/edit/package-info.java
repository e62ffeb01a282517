/** Adds tags to a file by inserting bytes, so that all it held stays as it was. */
@NullMarked
package app.reprise.audio.edit;

import org.jspecify.annotations.NullMarked;
