package app.reprise.collection.references;

import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.system.FileKind;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The samples of an SFZ instrument, through its includes, variables and default path. */
final class SfzReader {
    private static final int MOST_INCLUDES = 2000;
    private static final int LONGEST_PATH = 4096;
    private static final Pattern COMMENT = Pattern.compile("//[^\\r\\n]*|/\\*[\\s\\S]*?\\*/");

    /** A path may hold spaces, and ends at the line's end, a header or the next opcode. */
    private static final Pattern STATEMENT = Pattern.compile(
            "#include\\s*\"(?<include>[^\"\\r\\n]+)\"|#define[ \\t]+(?<variable>\\$\\w+)[ \\t]+(?<value>[^\\r\\n<#]*)|(?<control><control>)"
                    + "|\\b(?<opcode>sample|default_path)=(?<path>.*?)(?=\\s+[\\w$]+=|\\s*<\\w+>|\\s+#\\w|\\s*$)",
            Pattern.MULTILINE);

    private final Path folder;
    private final LibrarySink sink;

    /** Longest first, as one name may begin another. */
    private final Map<String, String> variables =
            new TreeMap<>(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));

    private final Set<Path> open = new HashSet<>();
    private String defaultPath = "";
    private int includes;

    private SfzReader(Path folder, LibrarySink sink) {
        this.folder = folder;
        this.sink = sink;
    }

    static void read(Path file, LibrarySink sink) throws IOException {
        new SfzReader(FileNames.folderOf(file), sink).parse(file);
    }

    private void parse(Path file) throws IOException {
        if (!open.add(file)) {
            return;
        }
        Matcher statement =
                STATEMENT.matcher(COMMENT.matcher(BoundedInput.text(file)).replaceAll(""));
        while (statement.find()) {
            if (statement.group("include") != null) {
                include(expand(statement.group("include")));
            } else if (statement.group("variable") != null) {
                variables.put(statement.group("variable"), expand(statement.group("value")));
            } else if (statement.group("control") != null) {
                defaultPath = "";
            } else if (statement.group("opcode").equals("default_path")) {
                defaultPath = expand(statement.group("path"));
            } else {
                sink.add(LibraryEntry.of(defaultPath + expand(statement.group("path"))));
            }
        }
        open.remove(file);
    }

    private void include(String name) throws IOException {
        if (++includes > MOST_INCLUDES) {
            throw new RefusedException(Failure.MANY_INCLUDES.with(MOST_INCLUDES + " files"));
        }
        try {
            Path file = folder.resolve(name.replace('\\', '/')).normalize();
            // A part of an instrument, read by itself, names its includes from the whole's folder.
            if (FileKind.isFile(file)) {
                parse(file);
            }
        } catch (InvalidPathException e) {
            throw new RefusedException(Failure.FOREIGN_INCLUDE.with(name));
        }
    }

    private String expand(String text) throws RefusedException {
        String expanded = text.strip();
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            if (expanded.length() > LONGEST_PATH) {
                throw new RefusedException(Failure.LONG_PATH.with(LONGEST_PATH + " characters"));
            }
            expanded = expanded.replace(variable.getKey(), variable.getValue());
        }
        return expanded;
    }
}
