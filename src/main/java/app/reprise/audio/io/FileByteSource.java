package app.reprise.audio.io;

import app.reprise.audio.AudioException;
import app.reprise.support.Cancellation;
import app.reprise.support.Failure;
import app.reprise.support.system.FileKind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A regular file, as long as it was when opened. */
public record FileByteSource(FileChannel channel, long size) implements ByteSource, AutoCloseable {
    public static FileByteSource open(Path file) throws AudioException {
        Cancellation.check();
        try {
            // Merely opening a pipe or a device can block for ever.
            FileKind kind = FileKind.of(file);
            if (kind == FileKind.FOLDER || kind == FileKind.SPECIAL) {
                throw new AudioException(kind == FileKind.FOLDER ? Failure.FOLDER.with() : Failure.DEVICE.with());
            }
            long size = Files.size(file);
            if (size == 0) {
                throw new AudioException(Failure.EMPTY.with());
            }
            return new FileByteSource(FileChannel.open(file), size);
        } catch (AudioException e) {
            throw e;
        } catch (IOException e) {
            throw new AudioException(e);
        }
    }

    @Override
    public int read(ByteBuffer into, long position) throws AudioException {
        try {
            return position >= size ? -1 : channel.read(into, position);
        } catch (IOException e) {
            Cancellation.check();
            throw new AudioException(e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException ignored) {
            // Nothing was written, so nothing can be lost.
        }
    }
}
