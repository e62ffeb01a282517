/** What the other parts of the model share, and what a scan is asked for. */
@NullMarked
package app.reprise.model;

import org.jspecify.annotations.NullMarked;
