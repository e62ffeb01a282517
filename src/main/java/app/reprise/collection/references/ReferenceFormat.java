package app.reprise.collection.references;

import app.reprise.support.Failure;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The files of other programs that take a reader: only some of their entries need a file, or they put paths together. */
public enum ReferenceFormat {
    ITUNES("iTunes", PlayerLibraries::itunes),
    RHYTHMBOX("Rhythmbox", PlayerLibraries::rhythmbox),
    RHYTHMBOX_LISTS("Rhythmbox", PlayerLibraries::rhythmbox),
    MPD("MPD", MpdSettings::readLibrary),
    STRAWBERRY("Strawberry", SqliteLibraries::strawberry),
    BEETS("beets", SqliteLibraries::beets),

    REKORDBOX("Rekordbox", DjLibraries::rekordbox),
    TRAKTOR("Traktor", DjLibraries::traktor),
    VIRTUAL_DJ("VirtualDJ", DjLibraries::virtualDj),
    SERATO("Serato", DjLibraries::serato),
    SERATO_4("Serato", SqliteLibraries::serato),
    MIXXX("Mixxx", SqliteLibraries::mixxx),
    ENGINE_DJ("Engine DJ", EngineLibrary::read),

    SFZ("SFZ", SfzReader::read);

    /** The other {@code .musicdb} files beside a library hold settings. */
    private static final Pattern NAME = Pattern.compile(
            "(?i)(?!\\._).*\\.(xml|db|sqlite|blb|itl|nml|vdjfolder|crate|sfz)|database V2|mpd\\.conf|\\.mpdconf|Library\\.musicdb");

    private static final String SQLITE_HEADER = "SQLite format 3";

    private interface Reader {
        void read(Path file, LibrarySink sink) throws IOException;
    }

    private final String program;

    @SuppressWarnings("ImmutableEnumChecker") // All are static methods.
    private final Reader reader;

    ReferenceFormat(String program, Reader reader) {
        this.program = program;
        this.reader = reader;
    }

    /** Whether a file of that name is worth opening. */
    public static boolean mayRefer(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName())).matches()
                || SearchedFormat.of(file).isPresent();
    }

    /** Empty for any other file; throws for a library that is known not to be readable. */
    static Optional<ReferenceFormat> of(Path file) throws IOException {
        if (Files.notExists(file)) {
            throw new NoSuchFileException(file.toString());
        }
        if (MpdSettings.isNamedSo(file)) {
            return Optional.of(MPD);
        }
        return switch (FileNames.extension(file).toLowerCase(Locale.ROOT)) {
            case ".nml" -> Optional.of(TRAKTOR);

            case ".sfz" -> Optional.of(SFZ);
            case ".itl", ".musicdb" -> throw new EncryptedLibraryException(ITUNES, Failure.ITUNES_ENCRYPTED.with());
            default -> byContent(file);
        };
    }

    private static Optional<ReferenceFormat> byContent(Path file) throws IOException {
        String start;
        try (InputStream in = BoundedInput.open(file)) {
            start = new String(in.readNBytes(SQLITE_HEADER.length()), StandardCharsets.ISO_8859_1);
        }
        if (start.equals(SQLITE_HEADER)) {
            return SqliteLibraries.detect(file);
        } else if (start.startsWith("vrsn")) {
            return Optional.of(SERATO);
        } else if (PathText.nameOf(file).equals("master.db")) {
            throw new EncryptedLibraryException(REKORDBOX, Failure.REKORDBOX_ENCRYPTED.with());
        }
        return Optional.ofNullable(
                switch (XmlElement.rootOf(file)) {
                    case "plist" -> ITUNES;
                    case "rhythmdb" -> RHYTHMBOX;
                    case "rhythmdb-playlists" -> RHYTHMBOX_LISTS;
                    case "DJ_PLAYLISTS" -> REKORDBOX;
                    case "NML" -> TRAKTOR;
                    case "VirtualDJ_Database", "VirtualFolder" -> VIRTUAL_DJ;

                    default -> null;
                });
    }

    /** An instrument is none: it plays every file that it names. */
    boolean isLibrary() {
        return this != SFZ;
    }

    /** Whether its entries can follow their files. */
    boolean isRelinked() {
        return EnumSet.of(BEETS, MIXXX, MPD, RHYTHMBOX, RHYTHMBOX_LISTS, STRAWBERRY)
                .contains(this);
    }

    public String program() {
        return program;
    }

    void read(Path file, LibrarySink sink) throws IOException {
        reader.read(file, sink);
    }
}
