package app.reprise.collection.references;

import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The libraries of Rekordbox, Traktor, VirtualDJ and Serato. What their analysis makes by itself is no cue point. */
final class DjLibraries {
    private static final String TRAKTOR_PLAIN_CUE = "0";
    private static final String TRAKTOR_GRID_CUE = "4";
    private static final Set<String> VIRTUAL_DJ_CUES = Set.of("", "cue", "loop", "action");
    private static final int SERATO_HEADER = 8;

    private DjLibraries() {}

    static void rekordbox(Path file, Consumer<Reference> sink) throws IOException {
        Map<String, String> locations = new HashMap<>();
        Map<String, List<String>> playlists = new HashMap<>();
        XmlElement.each(file, (name, depth) -> name.equals("TRACK") || name.equals("NODE"), element -> {
            if (element.name().equals("NODE") || element.attribute("Location").isEmpty()) {
                addRekordboxEntries(element, "", playlists);
            } else {
                locations.put(element.attribute("TrackID"), element.attribute("Location"));
                sink.accept(Reference.entry(
                                List.of(element.attribute("Location")),
                                element.all("POSITION_MARK").findAny().isPresent(),
                                Reference.number(element.attribute("Rating")) > 0,
                                (int) Reference.number(element.attribute("PlayCount")))
                        .named(element.all("POSITION_MARK").map(cue -> cue.attribute("Name"))));
            }
        });
        // A playlist names its tracks either by id or by location.
        playlists.forEach((key, names) -> sink.accept(
                Reference.inPlaylist(locations.getOrDefault(key, key)).named(names.stream())));
    }

    private static void addRekordboxEntries(XmlElement element, String playlist, Map<String, List<String>> into) {
        if (element.name().equals("TRACK")) {
            into.computeIfAbsent(element.attribute("Key"), key -> new ArrayList<>())
                    .add(playlist);
        }
        element.children().forEach(child -> addRekordboxEntries(child, element.attribute("Name"), into));
    }

    static void traktor(Path file, Consumer<Reference> sink) throws IOException {
        XmlElement.each(
                file,
                (name, depth) -> name.equals("NODE") || name.equals("PLAYLIST") || name.equals("ENTRY"),
                element -> {
                    if (element.name().equals("ENTRY")) {
                        XmlElement location = element.child("LOCATION");
                        XmlElement info = element.child("INFO");
                        boolean cued = element.all("CUE_V2").anyMatch(cue -> !isTraktorsOwn(cue, element));
                        sink.accept(Reference.entry(
                                        traktorPaths(location.attribute("VOLUME")
                                                + location.attribute("DIR")
                                                + location.attribute("FILE")),
                                        cued,
                                        Reference.number(info.attribute("RANKING")) > 0,
                                        (int) Reference.number(info.attribute("PLAYCOUNT")))
                                .named(element.all("CUE_V2")
                                        .map(cue -> cue.attribute("NAME"))
                                        .filter(name -> !name.matches("AutoGrid|n\\.n\\."))));
                    } else {
                        addTraktorEntries(element, "", sink);
                    }
                });
    }

    /** Traktor 4 puts a hot cue on its grid marker. One that lies elsewhere was moved by the user. */
    private static boolean isTraktorsOwn(XmlElement cue, XmlElement entry) {
        return isAutoGrid(cue, TRAKTOR_GRID_CUE)
                || (isAutoGrid(cue, TRAKTOR_PLAIN_CUE)
                        && entry.all("CUE_V2")
                                .anyMatch(grid -> isAutoGrid(grid, TRAKTOR_GRID_CUE)
                                        && grid.attribute("START").equals(cue.attribute("START"))));
    }

    private static boolean isAutoGrid(XmlElement cue, String type) {
        return cue.attribute("NAME").equals("AutoGrid") && cue.attribute("TYPE").equals(type);
    }

    private static void addTraktorEntries(XmlElement element, String playlist, Consumer<Reference> sink) {
        if (!element.name().equals("PLAYLIST")) {
            element.children().forEach(child -> addTraktorEntries(child, element.attribute("NAME"), sink));
        } else if (!element.attribute("TYPE").equals("PROTOCOL")) {
            element.all("ENTRY")
                    .forEach(entry -> sink.accept(new Reference(
                            traktorPaths(entry.child("PRIMARYKEY").attribute("KEY")),
                            Reference.Use.PLAYLIST,
                            0,
                            playlist)));
        }
    }

    /** A key begins with a drive letter, or with the name of a Mac's volume, which may be its system volume. */
    private static List<String> traktorPaths(String key) {
        String path = key.replace("/:", "/");
        return path.matches("(?s)\\w:.*")
                ? List.of(path)
                : List.of(path.substring(Math.max(0, path.indexOf('/'))), "/Volumes/" + path);
    }

    static void virtualDj(Path file, Consumer<Reference> sink) throws IOException {
        XmlElement.each(file, (name, depth) -> name.equalsIgnoreCase("song"), song -> {
            if (song.attribute("FilePath").isEmpty()) {
                sink.accept(Reference.inPlaylist(song.attribute("path")).named(FileNames.stem(file)));
            } else {
                boolean cued = song.all("Poi").anyMatch(point -> VIRTUAL_DJ_CUES.contains(point.attribute("Type")));
                sink.accept(Reference.entry(
                                List.of(song.attribute("FilePath")),
                                cued,
                                Reference.number(song.child("Tags").attribute("Stars")) > 0,
                                (int) Reference.number(song.child("Infos").attribute("PlayCount")))
                        .named(song.all("Poi")
                                .filter(point -> VIRTUAL_DJ_CUES.contains(point.attribute("Type")))
                                .map(point -> point.attribute("Name"))));
            }
        });
    }

    /** Its cue points are in the audio files' own tags. */
    static void serato(Path file, Consumer<Reference> sink) throws IOException {

        for (ByteBuffer track : seratoFields(ByteBuffer.wrap(BoundedInput.bytes(file)), "otrk")) {
            for (String tag : List.of("pfil", "ptrk")) {
                for (ByteBuffer name : seratoFields(track.duplicate(), tag)) {
                    String path = StandardCharsets.UTF_16BE.decode(name).toString();

                    sink.accept(new Reference(
                                    seratoPaths(file, path),
                                    tag.equals("ptrk") ? Reference.Use.PLAYLIST : Reference.Use.LISTED,
                                    0)
                            .named(FileNames.stem(file).replace("%%", " › ")));
                }
            }
        }
    }

    /** Paths start at the top of the volume, where the folder of an external drive's library lies too. */
    static List<String> seratoPaths(Path library, String path) {
        Path volume = Stream.iterate(library, Objects::nonNull, Path::getParent)
                .filter(folder -> PathText.nameOf(folder).equals("_Serato_"))
                .findFirst()
                .map(FileNames::folderOf)
                .orElse(FileNames.folderOf(library));
        return List.of("/" + path, PathText.of(volume) + "/" + path);
    }

    private static List<ByteBuffer> seratoFields(ByteBuffer fields, String wanted) throws RefusedException {
        List<ByteBuffer> found = new ArrayList<>();
        while (fields.remaining() >= SERATO_HEADER) {
            byte[] tag = new byte[Integer.BYTES];
            int length = fields.get(tag).getInt();
            if (length < 0 || length > fields.remaining()) {
                throw new RefusedException(Failure.CUT_OFF.with());
            }
            if (new String(tag, StandardCharsets.ISO_8859_1).equals(wanted)) {
                found.add(fields.slice(fields.position(), length));
            }
            fields.position(fields.position() + length);
        }
        return found;
    }
}
