package app.reprise.testing;

import app.reprise.support.path.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** File names that break programs, written as URI escapes so that they can be made under any locale. */
public final class OddNames {
    /** Without an extension. Windows allows few of them. */
    public static final List<String> ESCAPED = List.of(
            "two%20words",
            "%22double%22%20'single'",
            "Ke$ha%20$HOME%20%60id%60",
            "100%25%20%25d%20a%7Cb",
            "concat:a%7Cb",
            "file:other",
            "-i",
            "new%0Aline",
            "%F0%9F%8E%B5",
            "Caf%C3%A9",
            "Cafe%CC%81",
            "Caf%E9",
            "Caf%E8",
            "x".repeat(245),
            ("d".repeat(200) + "/").repeat(15) + "deep",
            "Album/track",
            "album/track");

    /** Those with no character that Windows forbids, and no bytes that are not UTF-8. */
    public static final List<String> ESCAPED_ON_WINDOWS = ESCAPED.stream()
            .filter(name -> !name.matches(".*(:|%22|%7C|%0A|%E8|%E9).*"))
            .toList();

    private OddNames() {}

    public static Path write(Path folder, String escaped, byte[] content) throws IOException {
        Path file = FileNames.child(folder, escaped);
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }
}
