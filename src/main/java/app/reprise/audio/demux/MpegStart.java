package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.FileByteSource;
import java.nio.file.Path;
import java.util.Optional;

/**
 * How an MP3 begins, which players treat differently.
 *
 * @param described whether its first frame is an encoder's header without sound
 * @param skipped the samples after that which the header says are no music, and Reprise leaves out
 */
public record MpegStart(boolean described, int skipped, int frameSamples) {
    /** Empty for any other format, and where anything but a tag comes before the first frame. */
    public static Optional<MpegStart> of(Path file) throws AudioException {
        try (FileByteSource bytes = FileByteSource.open(file)) {
            DetectedFormat format = DetectedFormat.of(bytes);
            ByteWindow window = new ByteWindow(bytes);
            MpegFrameHeader first = MpegFrameHeader.at(window, format.start());
            if (!format.demuxer().equals("mp3")
                    || first == null
                    || format.start() != OuterTagLocator.skipId3(window, 0)) {
                return Optional.empty();
            }
            XingHeader header = XingHeader.at(window, format.start(), first);
            return Optional.of(
                    new MpegStart(header != null, header == null ? 0 : header.leadingSamples(), first.samples()));
        }
    }
}
