package app.reprise.collection.references;

import app.reprise.audio.AudioExtensions;
import app.reprise.model.need.Mentions;
import app.reprise.support.Cancellation;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Searches one file, unpacked if it is gzip, zlib or zip, a block at a time and up to a limit. */
final class MentionReader {
    private static final int BLOCK = 1 << 16;
    private static final int HEAD = 512;
    private static final int MOST_CHARACTERS = 30_000_000;

    /** An extension in UTF-16, which the end of a block may have cut. */
    private static final int CUT = 16;

    private final Set<String> texts = new LinkedHashSet<>();
    private final MentionFinder finder = new MentionFinder(this::add);
    private long bytesLeft;
    private long characters;
    private boolean cutShort;

    private MentionReader(long mostBytes) {
        bytesLeft = mostBytes;
    }

    static Mentions read(Path file, long size, long mostBytes) throws IOException {
        MentionReader reader = new MentionReader(mostBytes);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(HEAD);
            byte[] head = Arrays.copyOf(in.readNBytes(HEAD), HEAD);
            in.reset();
            if (HarmlessFiles.isReprisesOwn(ByteBuffer.wrap(head))) {
                return Mentions.NONE;
            } else if (head[0] == 'P' && head[1] == 'K' && head[2] == 3) {
                reader.searchZip(file);
            } else if (size > mostBytes) {
                return new Mentions(List.of(), false);
            } else if (!isPacked(head)) {
                reader.search(in, size);
            } else if (!reader.searchPacked(in, head)) {
                try (InputStream again = Files.newInputStream(file)) {
                    reader.search(again, size);
                }
            }
        } catch (ZipException damaged) {
            return new Mentions(List.copyOf(reader.texts), false);
        }
        return new Mentions(List.copyOf(reader.texts), reader.hasRoom() && !reader.cutShort);
    }

    /** Returns whether it was packed. What comes before a fault in the packing counts. */
    private boolean searchPacked(InputStream in, byte[] head) throws IOException {
        int zlib = zlibStart(head);
        in.skipNBytes(Math.max(0, zlib));
        try (InputStream unpacked = zlib < 0 ? new GZIPInputStream(in) : new InflaterInputStream(in)) {
            search(unpacked, BLOCK);
            return true;
        } catch (ZipException | EOFException e) {
            // Two bytes that look like zlib's header are common in other files.
            cutShort = zlib < 0 || !texts.isEmpty();
            return false;
        }
    }

    private static boolean isPacked(byte[] head) {
        return zlibStart(head) >= 0 || (head[0] == 0x1f && head[1] == (byte) 0x8b);
    }

    /** Qt puts the unpacked length before its zlib stream. */
    private static int zlibStart(byte[] head) {
        return isZlib(head, 0) ? 0 : isZlib(head, Integer.BYTES) ? Integer.BYTES : -1;
    }

    private static boolean isZlib(byte[] head, int at) {
        return head[at] == 0x78 && (0x7800 | (head[at + 1] & 0xff)) % 31 == 0;
    }

    /** A playlist or project that was packed with its audio names the packed files. */
    private void searchZip(Path file) throws IOException {
        Set<String> packedAudio = new HashSet<>();
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry : zip.stream().toList()) {
                // One character for each byte, as in the texts, whatever the entry says of its encoding.
                String name = lastName(
                        entry.getName().chars().allMatch(letter -> letter < 0x100)
                                ? entry.getName()
                                : MentionFinder.asUtf8(entry.getName()));
                if (AudioExtensions.isAudio(name.substring(name.lastIndexOf('.') + 1))) {
                    packedAudio.add(name);
                } else if (!HarmlessFiles.includes(name) && entry.getSize() <= bytesLeft) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        search(in, entry.getSize());
                    }
                }
            }
        } catch (EOFException | IllegalArgumentException e) {
            throw new ZipException(e.toString());
        }
        texts.removeIf(text -> packedAudio.contains(lastName(text)));
    }

    private static String lastName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .toLowerCase(Locale.ROOT);
    }

    private void search(InputStream in, long expectedBytes) throws IOException {
        byte[] block = new byte[MentionFinder.OVERLAP + (int) Math.max(HEAD, Math.min(BLOCK, expectedBytes))];
        int kept = 0;
        for (int count; hasRoom() && (count = in.read(block, kept, block.length - kept)) > 0; ) {
            Cancellation.check();
            int length = kept + count;
            finder.search(block, Math.max(0, kept - CUT), length);
            bytesLeft -= count;
            kept = Math.min(length, MentionFinder.OVERLAP);
            System.arraycopy(block, length - kept, block, 0, kept);
        }
    }

    private void add(String text) {
        characters += texts.add(text) ? text.length() : 0;
    }

    private boolean hasRoom() {
        return bytesLeft >= 0 && characters < MOST_CHARACTERS;
    }
}
