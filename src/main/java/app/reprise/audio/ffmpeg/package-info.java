/** Loading and calling the bundled FFmpeg. */
@NullMarked
package app.reprise.audio.ffmpeg;

import org.jspecify.annotations.NullMarked;
