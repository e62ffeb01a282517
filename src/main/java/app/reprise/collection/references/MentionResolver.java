package app.reprise.collection.references;

import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells which audio files a text may mean, of which only the end is known to be a file's name. */
final class MentionResolver {
    private static final List<Charset> CHARSETS = Stream.of(
                    "UTF-8",
                    "windows-1252",
                    "windows-1251",
                    "windows-1250",
                    "windows-1253",
                    "windows-1254",
                    "IBM850",
                    "x-MacRoman",
                    "windows-31j",
                    "GBK",
                    "Big5",
                    "EUC-KR")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();

    private static final Pattern PERCENT = Pattern.compile("%(\\p{XDigit}{2})");
    private static final Pattern ESCAPE = Pattern.compile(
            "&#x(\\p{XDigit}{1,5});|\\\\u(\\p{XDigit}{4})|&#(\\d{1,6});|&(amp|apos|quot|lt|gt);|\\\\([ !&'(),;\\[\\]])");
    private static final Pattern SEPARATORS = Pattern.compile("[/\\\\]+");
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "apos", "'", "quot", "\"", "lt", "<", "gt", ">");

    private final Map<String, List<Path>> byName;
    private final Map<String, List<Path>> byStem;

    MentionResolver(Collection<Path> files) {
        byName = files.stream().collect(Collectors.groupingBy(file -> fold(PathText.nameOf(file))));
        byStem = files.stream().collect(Collectors.groupingBy(file -> fold(FileNames.stem(file))));
    }

    /**
     * @param folder of the file that holds the text
     * @param isProject whether its program has folders of its own in which it looks for a bare name
     */
    List<Path> named(String mention, Path folder, boolean isProject) {
        if (mention.indexOf('.') < 0) {
            return withoutExtension(fold(mention), folder);
        }
        List<Path> named = readings(mention)
                .flatMap(text -> meant(fold(text), folder).stream().filter(file -> !leadsElsewhere(text, folder, file)))
                .toList();
        return named.isEmpty() && isProject
                ? readings(mention).flatMap(text -> namesakes(text, folder)).toList()
                : named;
    }

    /** Much other text looks like such a path, so all of it must fit, and the file must lie below the folder. */
    private List<Path> withoutExtension(String path, Path folder) {
        return byStem.getOrDefault(path.substring(path.lastIndexOf('/') + 1), List.of()).stream()
                .filter(file -> file.startsWith(folder)
                        && fold(PathText.of(FileNames.folderOf(file)) + "/" + FileNames.stem(file))
                                .endsWith("/" + path))
                .toList();
    }

    private Stream<Path> namesakes(String bareName, Path folder) {
        return byName.getOrDefault(fold(bareName), List.of()).stream()
                .filter(file -> !leadsElsewhere(bareName, folder, file));
    }

    /** Whether the text, taken as a whole path, is that of another file which exists. */
    private static boolean leadsElsewhere(String text, Path folder, Path file) {
        try {
            Path exact = folder.resolve(text.replace('\\', '/'));
            return Files.isRegularFile(exact) && !Files.isSameFile(exact, file);
        } catch (InvalidPathException | IOException e) {
            return false;
        }
    }

    private static Stream<String> readings(String mention) {
        String unquoted = PERCENT.matcher(mention).replaceAll(code -> character(code.group(1), 16));
        return Stream.of(mention, unquoted)
                .distinct()
                .flatMap(bytes -> bytes.chars().allMatch(letter -> letter < 0x80)
                        ? Stream.of(bytes)
                        : CHARSETS.stream()
                                .map(charset -> new String(bytes.getBytes(StandardCharsets.ISO_8859_1), charset)))
                .flatMap(text -> Stream.of(text, unescaped(text)))
                .distinct();
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text).replaceAll(escape -> {
            String hex = escape.group(1) != null ? escape.group(1) : escape.group(2);
            if (escape.group(5) != null) {
                return escape.group(5);
            }
            return hex != null
                    ? character(hex, 16)
                    : escape.group(3) != null
                            ? character(escape.group(3), 10)
                            : ENTITIES.getOrDefault(escape.group(4), "");
        });
    }

    private static String character(String digits, int radix) {
        return Matcher.quoteReplacement(Character.toString(Integer.parseInt(digits, radix)));
    }

    private static String fold(String text) {
        String folded = Normalizer.normalize(MentionFinder.afterLastBreak(text), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT);
        return SEPARATORS.matcher(folded).replaceAll("/");
    }

    /** A letter may stand before a name, as binary formats put its length there. */
    private List<Path> meant(String text, Path folder) {
        int lastName = text.lastIndexOf('/') + 1;
        List<Path> found = new ArrayList<>();
        for (int start = lastName; start < text.length() && found.isEmpty(); start++) {
            List<Path> namesakes = byName.getOrDefault(text.substring(start), List.of());
            if (start == lastName && start > 0) {
                found.addAll(byPath(text, namesakes, folder));
            } else {
                namesakes.stream().filter(file -> file.startsWith(folder)).forEach(found::add);
            }
        }
        return found;
    }

    /** Those whose paths end most like it. If no folder fits, a program looks beside its own file, or as the dots say. */
    private static List<Path> byPath(String text, List<Path> namesakes, Path folder) {
        int most = namesakes.stream()
                .mapToInt(file -> sharedFolders(text, file))
                .max()
                .orElse(0);
        boolean upwards = text.substring(0, text.lastIndexOf('/')).endsWith("..");
        return namesakes.stream()
                .filter(file -> most > 0
                        ? sharedFolders(text, file) == most
                        : upwards
                                ? folder.startsWith(FileNames.folderOf(file))
                                : FileNames.folderOf(file).equals(folder))
                .toList();
    }

    private static int sharedFolders(String text, Path file) {
        String end = fold(PathText.nameOf(file));
        int shared = 0;
        for (int i = file.getNameCount() - 2; i >= 0; i--, shared++) {
            end = fold(PathText.nameOf(file.getName(i))) + "/" + end;
            if (!text.endsWith(end)) {
                break;
            }
        }
        return shared;
    }
}
