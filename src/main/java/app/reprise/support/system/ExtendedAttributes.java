package app.reprise.support.system;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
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
                    + "|com\\.apple\\.(quarantine|macl|provenance|lastuseddate.*|TextEncoding|fileprovider\\..*)"
                    + "|com\\.apple\\.metadata:(kMDItem(WhereFroms|DownloadedDate)|kMDLabel_.*)"
                    + "|com\\.dropbox\\..*|com\\.google\\.drivefs\\..*|shatag\\..*|checksum\\..*|mergerfs\\..*|WINEREPARSE");

    static final String FINDER_INFO = "com.apple.FinderInfo";
    static final String RESOURCE_FORK = "com.apple.ResourceFork";

    private static final int MOST_BYTES = 1 << 20;

    /** The rest of the Finder's bytes are type codes, an icon's place and the like. */
    private static final int COLOUR_AT = 9;

    private static final int COLOUR_BITS = 0x0e;

    /** A header, no data, and a map of no resources. */
    private static final int BLANK_FORK_BYTES = 286;

    /** A binary property list of one empty array or text, which stays when the last tag or the comment is taken off. */
    private static final Pattern EMPTY_LIST = Pattern.compile("(?s)bplist00[\\xA0\\x50]\\x08.{32}");

    /** Without the harmless ones. */
    public static ExtendedAttributes of(Path file) throws IOException {
        if (OperatingSystem.isMac() && file.getFileSystem().equals(FileSystems.getDefault())) {
            return new ExtendedAttributes(MacAttributes.of(file, MacAttributes.SYSTEM));
        }
        UserDefinedFileAttributeView view = Files.getFileAttributeView(file, UserDefinedFileAttributeView.class);
        if (view == null) {
            return NONE;
        }
        Map<String, ByteBuffer> values = new HashMap<>();
        for (String name : namesIn(view)) {
            if (!isHarmless(name)) {
                ByteBuffer value = ByteBuffer.allocate(Math.min(view.size(name), MOST_BYTES));
                view.read(name, value);
                values.put(name, value.flip());
            }
        }
        return values.isEmpty() ? NONE : new ExtendedAttributes(values);
    }

    static boolean isHarmless(String name) {
        return HARMLESS.matcher(name).matches();
    }

    /** Whether it is of a harmless kind, or one of those that macOS writes with nothing in them. */
    static boolean isHarmless(String name, ByteBuffer value) {
        return switch (name) {
            case FINDER_INFO -> value.limit() > COLOUR_AT && (value.get(COLOUR_AT) & COLOUR_BITS) == 0;
            case RESOURCE_FORK -> value.limit() == 0 || isBlankFork(value);
            case "com.apple.metadata:_kMDItemUserTags", "com.apple.metadata:kMDItemFinderComment" ->
                EMPTY_LIST
                        .matcher(StandardCharsets.ISO_8859_1.decode(value.duplicate()))
                        .matches();
            default -> isHarmless(name);
        };
    }

    /** Its data has no length, and its map ends with the number of types less one. */
    private static boolean isBlankFork(ByteBuffer fork) {
        return fork.limit() == BLANK_FORK_BYTES && fork.getInt(8) == 0 && fork.getShort(BLANK_FORK_BYTES - 2) == -1;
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
