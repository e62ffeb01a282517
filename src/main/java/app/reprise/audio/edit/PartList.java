package app.reprise.audio.edit;

import app.reprise.audio.io.ByteSource;
import app.reprise.model.track.ContentHash;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The parts of a file, each by its name and the digest of its bytes. */
final class PartList {

    private record Part(String name, ContentHash hash) {}

    private final List<Part> parts = new ArrayList<>();

    void add(String name, ByteBuffer bytes) {
        MessageDigest digest = ContentHash.sha256();
        digest.update(bytes.duplicate());
        parts.add(new Part(name, ContentHash.of(digest)));
    }

    void add(String name, ByteSource bytes) throws IOException {
        MessageDigest digest = ContentHash.sha256();
        bytes.copyTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        if (bytes.size() > 0) {
            parts.add(new Part(name, ContentHash.of(digest)));
        }
    }

    /** The name of the first part that the other lacks, or has out of order. */
    Optional<String> firstMissingIn(PartList other) {
        int found = 0;
        for (Part part : other.parts) {
            found += found < parts.size() && parts.get(found).equals(part) ? 1 : 0;
        }
        return found == parts.size()
                ? Optional.empty()
                : Optional.of(parts.get(found).name());
    }
}
