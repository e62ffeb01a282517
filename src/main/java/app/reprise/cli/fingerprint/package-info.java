/** The commands that stand in for fpcalc and for FFmpeg's checksums. */
@NullMarked
package app.reprise.cli.fingerprint;

import org.jspecify.annotations.NullMarked;
