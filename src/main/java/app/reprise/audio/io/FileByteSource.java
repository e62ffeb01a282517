package app.reprise.audio.io;

import app.reprise.audio.AudioException;
import app.reprise.support.Cancellation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** A regular file, as long as it was when opened. */
public record FileByteSource(FileChannel channel, long size) implements ByteSource, AutoCloseable {
    public static FileByteSource open(Path file) throws AudioException {
        Cancellation.check();
        try {
            // Merely opening a pipe or a device can block for ever.
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isRegularFile() && attributes.size() > 0) {
                return new FileByteSource(FileChannel.open(file), attributes.size());
            }
            throw new AudioException(whyNot(attributes));
        } catch (AudioException e) {
            throw e;
        } catch (IOException e) {
            throw new AudioException(e);
        }
    }

    private static String whyNot(BasicFileAttributes attributes) {
        if (attributes.isRegularFile()) {
            return "the file is empty";
        }
        return attributes.isDirectory() ? "a folder, not a file" : "a pipe or a device, not a file";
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
