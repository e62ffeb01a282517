package app.reprise.store.index;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import app.reprise.support.Cancellation;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/**
 * The file of a {@link Segment}, open for reading: its blocks, its description, and the length of that. Each block and
 * the description end in a checksum that also covers their place.
 */
final class SegmentFile implements AutoCloseable {
    /** Raise it with any change to a layout or to a posting, and the files are made again. */
    private static final int FORMAT = 2;

    private static final int DESCRIPTION = -1;

    /** A disk reads this many in a row about as fast as four that lie apart. */
    static final int BLOCKS_IN_A_ROW = 64;

    /** Whatever the cause, that segment is of no more use. */
    static final class Unreadable extends IOException {
        private static final long serialVersionUID = 1;

        private final long number;

        Unreadable(long number, IOException cause) {
            super("segment " + number + " cannot be read", cause);
            this.number = number;
        }

        long number() {
            return number;
        }
    }

    /** Writes the blocks of a segment, and returns it. */
    interface Filler {
        Segment fill(SegmentWriter writer) throws IOException;
    }

    private final long number;
    private final FileChannel channel;
    private final ByteBuffer read;
    private int firstRead;

    /** @param blocksAtOnce how many it reads when it is asked for one */
    SegmentFile(Path file, long number, int blocksAtOnce) throws Unreadable {
        this.number = number;
        read = ByteBuffer.allocate(blocksAtOnce * Block.BYTES).limit(0);
        try {
            channel = FileChannel.open(file);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    static Segment write(Path file, long number, Filler filler) throws IOException {
        try (OutputStream out = new BufferedOutputStream(
                Files.newOutputStream(file, CREATE_NEW, WRITE), BLOCKS_IN_A_ROW * Block.BYTES)) {
            Segment segment =
                    filler.fill(new SegmentWriter(number, (block, packed) -> out.write(sealed(packed, number, block))));
            byte[] description = sealed(segment.pack(), number, DESCRIPTION);
            out.write(description);
            out.write(ByteBuffer.allocate(Integer.BYTES)
                    .putInt(description.length)
                    .array());
            return segment;
        }
    }

    /** With no strip live. */
    Segment description() throws Unreadable {
        try {
            long end = channel.size() - Integer.BYTES;
            int length =
                    end < 0 ? 0 : fill(ByteBuffer.allocate(Integer.BYTES), end).getInt();
            if (length < Integer.BYTES || length > end || (end - length) % Block.BYTES != 0) {
                throw new EOFException("it has no description");
            }
            return Segment.unpack(number, verified(fill(ByteBuffer.allocate(length), end - length), DESCRIPTION));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Valid until the next call. */
    ByteBuffer block(int block) throws Unreadable {
        try {
            if (block < firstRead || block >= firstRead + read.limit() / Block.BYTES) {
                fill(read.clear(), (long) block * Block.BYTES);
                firstRead = block;
            }
            if (read.limit() < Block.BYTES) {
                throw new EOFException("it lacks block " + block);
            }
            return verified(read.slice((block - firstRead) * Block.BYTES, Block.BYTES), block);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** As far as the file goes. */
    private ByteBuffer fill(ByteBuffer buffer, long position) throws IOException {
        for (int count = 0; count >= 0 && buffer.hasRemaining(); ) {
            count = channel.read(buffer, position + buffer.position());
        }
        return buffer.flip();
    }

    private static byte[] sealed(byte[] bytes, long segment, int block) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        return buffer.putInt(bytes.length - Integer.BYTES, checksum(buffer, segment, block))
                .array();
    }

    private ByteBuffer verified(ByteBuffer bytes, int block) throws IOException {
        if (bytes.getInt(bytes.limit() - Integer.BYTES) != checksum(bytes, number, block)) {
            throw new IOException("block " + block + " is wrong");
        }
        return bytes;
    }

    private static int checksum(ByteBuffer bytes, long segment, int block) {
        CRC32C checksum = new CRC32C();
        checksum.update(FORMAT);
        checksum.update(bytes.slice(0, bytes.limit() - Integer.BYTES));
        return (int) checksum.getValue() ^ Integer.reverse((int) segment) ^ block;
    }

    /** An interrupt closes the channel, which is no fault of the file. */
    private Unreadable unreadable(IOException cause) {
        Cancellation.check();
        return new Unreadable(number, cause);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
