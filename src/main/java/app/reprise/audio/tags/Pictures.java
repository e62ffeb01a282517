package app.reprise.audio.tags;

import app.reprise.audio.io.Bytes;
import app.reprise.model.tags.Picture;
import app.reprise.model.tags.TagSet;
import app.reprise.model.track.ContentHash;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads an image's kind and size, and FLAC's block for it. */
public final class Pictures {
    private static final Map<String, String> SIGNATURES = Map.of(
            "\377\330",
            "image/jpeg",
            "\211PNG",
            "image/png",
            "GIF8",
            "image/gif",
            "RIFF",
            "image/webp",
            "BM",
            "image/bmp");

    private static final int LAST_TYPE = 20;
    private static final int USUAL_DEPTH = 24;

    private Pictures() {}

    /** @param mime counts only where the image does not show its own */
    static TagSet of(int type, String mime, String description, ByteBuffer image) {
        if (!image.hasRemaining()) {
            return TagSet.EMPTY;
        }
        String start = Bytes.latin1(image.slice(image.position(), Math.min(image.remaining(), 4)));
        String shown = SIGNATURES.entrySet().stream()
                .filter(signature -> start.startsWith(signature.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(mime.matches("[\\w.+-]+/[\\w.+-]+") ? mime : "image/unknown");
        int[] size = sizeOf(Bytes.of(image), shown);
        return TagSet.of(new Picture(
                type < 0 || type > LAST_TYPE ? Picture.OTHER : type,
                shown,
                description,
                ContentHash.of(image),
                size[0],
                size[1],
                image.remaining(),
                image.slice()));
    }

    private static int[] sizeOf(byte[] image, String mime) {
        Iterator<ImageReader> readers = ImageIO.getImageReadersByMIMEType(mime);
        if (!readers.hasNext()) {
            return new int[2];
        }
        ImageReader reader = readers.next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(image))) {
            reader.setInput(in, true, true);
            return new int[] {reader.getWidth(0), reader.getHeight(0)};
        } catch (IOException | RuntimeException damaged) {
            return new int[2];
        } finally {
            reader.dispose();
        }
    }

    static TagSet ofFlacBlock(ByteBuffer block) {
        ByteBuffer in = block.slice();
        try {
            int type = in.getInt();
            String mime = Bytes.latin1(Bytes.take(in, in.getInt()));
            String description = Texts.ofUtf8(Bytes.take(in, in.getInt())).get(0);
            in.position(in.position() + 4 * Integer.BYTES);
            return of(type, mime, description, Bytes.take(in, in.getInt()));
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException damaged) {
            return Fields.unknown("PICTURE", block);
        }
    }

    public static byte[] asFlacBlock(Picture picture) {
        byte[] description = Bytes.utf8(picture.description());
        return Bytes.join(
                Bytes.bigEndian(picture.type(), 4),
                Bytes.bigEndian(picture.mime().length(), 4),
                Bytes.latin1(picture.mime()),
                Bytes.bigEndian(description.length, 4),
                description,
                Bytes.bigEndian(picture.width(), 4),
                Bytes.bigEndian(picture.height(), 4),
                Bytes.bigEndian(picture.width() == 0 ? 0 : USUAL_DEPTH, 4),
                new byte[4],
                Bytes.bigEndian(picture.bytes(), 4),
                Bytes.of(picture.image()));
    }
}
