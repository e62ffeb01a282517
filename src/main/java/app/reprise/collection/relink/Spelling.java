package app.reprise.collection.relink;

import app.reprise.support.path.PathUris;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/** How a program writes a file's path. It finds an entry by those very characters. */
interface Spelling {
    String URL = "file://";

    Spelling PATH = below(Path.of("/"), "/");
    Spelling QT_URL = url("!$&'()*+,;=:@[]", "&");
    Spelling GLIB_URL_IN_XML = url("!$&'()*+,=:@", "&amp;");

    /** Empty for what is no file of this computer. */
    Optional<Path> read(byte[] location);

    /** Empty if the program cannot name it. */
    Optional<byte[]> write(Path file);

    /** @param start what stands for the folder */
    static Spelling below(Path folder, String start) {
        return new Spelling() {
            @Override
            public Optional<Path> read(byte[] location) {
                boolean isAbsolute = location.length > 0 && location[0] == '/';
                return isAbsolute == start.isEmpty()
                        ? Optional.empty()
                        : pathOf((isAbsolute ? URL : PathUris.of(folder).replaceFirst("/?$", "/"))
                                + escaped(location, ""));
            }

            @Override
            public Optional<byte[]> write(Path file) {
                int skipped = bytesOf(folder).length + 1 - start.length();
                byte[] all = bytesOf(file);
                return file.startsWith(folder)
                        ? Optional.of(Arrays.copyOfRange(all, skipped, all.length))
                        : Optional.empty();
            }
        };
    }

    private static Spelling url(String plain, String ampersand) {
        return new Spelling() {
            @Override
            public Optional<Path> read(byte[] location) {
                String text = new String(location, StandardCharsets.ISO_8859_1).replace(ampersand, "&");
                return text.startsWith(URL + "/")
                        ? pathOf(URL + escaped(unescaped(text.substring(URL.length())), ""))
                        : Optional.empty();
            }

            @Override
            public Optional<byte[]> write(Path file) {
                return Optional.of((URL + escaped(bytesOf(file), plain))
                        .replace("&", ampersand)
                        .getBytes(StandardCharsets.US_ASCII));
            }
        };
    }

    /** Through a URI, which keeps the bytes that the locale cannot decode. */
    private static Optional<Path> pathOf(String uri) {
        try {
            return Optional.of(PathUris.toPath(uri));
        } catch (IllegalArgumentException noPath) {
            return Optional.empty();
        }
    }

    /** Without a slash at the end. */
    private static byte[] bytesOf(Path file) {
        return unescaped(PathUris.of(file).substring(URL.length()).replaceFirst("/$", ""));
    }

    private static String escaped(byte[] path, String plain) {
        StringBuilder text = new StringBuilder(path.length);
        for (byte letter : path) {
            if (letter > 0
                    && (Character.isLetterOrDigit(letter)
                            || "/-._~".indexOf(letter) >= 0
                            || plain.indexOf(letter) >= 0)) {
                text.append((char) letter);
            } else {
                text.append('%').append(HexFormat.of().withUpperCase().toHexDigits(letter));
            }
        }
        return text.toString();
    }

    private static byte[] unescaped(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        for (int at = 0; at < text.length(); ) {
            boolean isEscape = text.charAt(at) == '%'
                    && at + 2 < text.length()
                    && HexFormat.isHexDigit(text.charAt(at + 1))
                    && HexFormat.isHexDigit(text.charAt(at + 2));
            bytes.write(isEscape ? HexFormat.fromHexDigits(text, at + 1, at + 3) : text.charAt(at));
            at += isEscape ? 3 : 1;
        }
        return bytes.toByteArray();
    }
}
