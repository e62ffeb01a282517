/** Single changes to files: each is journalled, made, settled after a crash, and reversed. */
@NullMarked
package app.reprise.cleanup.operation;

import org.jspecify.annotations.NullMarked;
