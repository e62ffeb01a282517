package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputFormat;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.FileByteSource;
import app.reprise.audio.io.StreamByteSource;
import app.reprise.model.track.Tags;
import app.reprise.support.Failure;
import java.io.InputStream;
import java.nio.file.Path;

/** Where a reader's packets come from. */
public sealed interface AudioSource extends AutoCloseable {
    /** From the beginning. */
    PacketSource packets() throws AudioException;

    /** FFmpeg's view of the header and tags. */
    Container container() throws AudioException;

    /** A file's tags as FFmpeg reads them, the fallback for the tag reader; none for a stream. */
    default Tags containerTags() {
        try (Container container = container()) {
            return ContainerMetadata.of(container);
        } catch (AudioException e) {
            return Tags.NONE;
        }
    }

    @Override
    void close();

    static AudioSource of(Path file, InputFormat format) throws AudioException {
        FileByteSource bytes = FileByteSource.open(file);
        try {
            return format.name().isEmpty()
                    ? new Detected(bytes::close, DetectedFormat.of(bytes))
                    : new Named(bytes, format);
        } catch (AudioException | RuntimeException e) {
            bytes.close();
            throw e;
        }
    }

    /** Bytes that the caller closes. */
    static AudioSource of(ByteSource bytes) throws AudioException {
        return new Detected(() -> {}, DetectedFormat.of(bytes));
    }

    record Detected(Runnable onClose, DetectedFormat layout) implements AudioSource {
        @Override
        public PacketSource packets() throws AudioException {
            return layout.packets();
        }

        @Override
        public Container container() throws AudioException {
            return layout.container();
        }

        @Override
        public void close() {
            onClose.run();
        }
    }

    /** For reading only the first seconds of bytes that the caller closes. */
    record Start(DetectedFormat layout) implements AudioSource {
        @Override
        public PacketSource packets() throws AudioException {
            return layout.firstPackets();
        }

        @Override
        public Container container() throws AudioException {
            return layout.container();
        }

        @Override
        public void close() {}
    }

    /** A file whose format the user has named. */
    record Named(FileByteSource bytes, InputFormat format) implements AudioSource {
        @Override
        public PacketSource packets() throws AudioException {
            return ContainerPackets.open(bytes, format);
        }

        @Override
        public Container container() throws AudioException {
            return Container.open(bytes, format);
        }

        @Override
        public void close() {
            bytes.close();
        }
    }

    /** A stream, which can be read once. */
    final class Piped implements AudioSource {
        private final InputStream stream;
        private final InputFormat format;
        private boolean used;

        public Piped(InputStream stream, InputFormat format) {
            this.stream = stream;
            this.format = format;
        }

        @Override
        public PacketSource packets() throws AudioException {
            if (used) {
                throw readTwice();
            }
            used = true;
            return ContainerPackets.open(new StreamByteSource(stream), format);
        }

        @Override
        public Container container() throws AudioException {
            throw readTwice();
        }

        private static AudioException readTwice() {
            return new AudioException(Failure.STREAM.with());
        }

        @Override
        public void close() {}
    }
}
