/** Reads other programs' libraries and projects, and never writes them. */
@NullMarked
package app.reprise.collection.references;

import org.jspecify.annotations.NullMarked;
