package app.reprise.support.system;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The labels, ratings and the like that a file system keeps on a file. On Windows these are its further streams. */
public record ExtendedAttributes(Map<String, ByteBuffer> values) {
    public static final ExtendedAttributes NONE = new ExtendedAttributes(Map.of());

    /** Where it was downloaded from, quarantine flags, and what systems and sync programs note for themselves. */
    private static final Pattern HARMLESS = Pattern.compile(
            "xdg\\.(origin|referrer)\\..*|mime_type|Zone\\.Identifier|SmartScreen|DOSATTRIB|SAMBA_PAI|(DosStream\\.)?Zone\\.Identifier.*"
                    + "|com\\.apple\\.(quarantine|macl|provenance|lastuseddate.*|metadata:kMDItem(WhereFroms|DownloadedDate))"
                    + "|com\\.dropbox\\..*|com\\.google\\.drivefs\\..*|shatag\\..*|checksum\\..*|mergerfs\\..*|WINEREPARSE");

    private static final int MOST_BYTES = 1 << 20;

    /** Without the harmless ones. */
    public static ExtendedAttributes of(Path file) throws IOException {
        UserDefinedFileAttributeView view = Files.getFileAttributeView(file, UserDefinedFileAttributeView.class);
        if (view == null) {
            return NONE;
        }
        Map<String, ByteBuffer> values = new HashMap<>();
        for (String name : namesIn(view)) {
            if (!HARMLESS.matcher(name).matches()) {
                ByteBuffer value = ByteBuffer.allocate(Math.min(view.size(name), MOST_BYTES));
                view.read(name, value);
                values.put(name, value.flip());
            }
        }
        return values.isEmpty() ? NONE : new ExtendedAttributes(values);
    }

    private static List<String> namesIn(UserDefinedFileAttributeView view) {
        try {
            return view.list();
        } catch (IOException keepsNone) {
            return List.of();
        }
    }

    /** The names of those that the other lacks, or has with another value. */
    public List<String> lackingIn(ExtendedAttributes other) {
        return values.entrySet().stream()
                .filter(entry -> !entry.getValue().equals(other.values.get(entry.getKey())))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }
}
