/** What a scan found: groups, relations and albums. */
@NullMarked
package app.reprise.model.result;

import org.jspecify.annotations.NullMarked;
