package app.reprise.testing;

import app.reprise.collection.references.LibraryEntry;
import app.reprise.collection.references.LibraryHistory;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Libraries with the tables and columns that relinking touches. Each has its songs in one playlist too, where its program has any. */
public enum PlayerFiles {
    BEETS("library.db"),
    MIXXX("mixxxdb.sqlite"),
    STRAWBERRY("strawberry.db"),
    MPD("mpd.conf"),
    RHYTHMBOX("rhythmdb.xml");

    public record Entry(Path file, int stars, int plays) {}

    /** Real rows have some seventy further columns, which cost time to read. */
    private static final String FILLER = IntStream.range(0, 60)
            .mapToObj(i -> ", other" + i + " DEFAULT 'text'")
            .collect(Collectors.joining());

    private final String name;

    PlayerFiles(String name) {
        this.name = name;
    }

    /** The files to name as libraries. */
    public List<Path> in(Path folder) {
        return this == RHYTHMBOX
                ? List.of(folder.resolve(name), folder.resolve("playlists.xml"))
                : List.of(folder.resolve(name));
    }

    public Path database(Path folder) {
        return folder.resolve(this == MPD ? "sticker.sql" : name);
    }

    /** Ids count from 1. The first {@code listed} songs are in the playlist. */
    public void write(Path folder, Path music, List<Entry> songs, int listed) throws IOException {
        Files.createDirectories(folder);
        Files.deleteIfExists(database(folder));
        if (this == RHYTHMBOX) {
            writeRhythmbox(folder, songs, listed);
            return;
        } else if (this == MPD) {
            Files.writeString(
                    folder.resolve(name),
                    "music_directory \"%s\"\nplaylist_directory \"%s\"\nsticker_file \"%s\"\n"
                            .formatted(music, folder, database(folder)));
            Files.write(
                    folder.resolve("Night.m3u"),
                    songs.stream()
                            .limit(listed)
                            .map(song -> music.relativize(song.file).toString())
                            .toList());
        }
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database(folder));
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.executeUpdate("CREATE TEMP TABLE given(path, url, relative, stars, plays, listed, music)");
            try (PreparedStatement insert =
                    connection.prepareStatement("INSERT INTO given VALUES (?, ?, ?, ?, ?, ?, ?)")) {
                for (int i = 0; i < songs.size(); i++) {
                    Entry song = songs.get(i);
                    List<Object> values = List.of(
                            song.file.toString(),
                            url(song.file),
                            music.relativize(song.file).toString(),
                            song.stars,
                            song.plays,
                            i < listed,
                            music.toString());
                    for (int column = 0; column < values.size(); column++) {
                        insert.setObject(column + 1, values.get(column));
                    }
                    insert.executeUpdate();
                }
            }
            statement.executeUpdate(script().replace("FILLER", FILLER));
            connection.commit();
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    private String script() {
        return switch (this) {
            case BEETS -> """
                CREATE TABLE items(id INTEGER PRIMARY KEY, path BLOB, album_id, added, format, bitrate, samplerate, bitdepth, channels, length, lyrics FILLER);
                CREATE TABLE item_attributes(id INTEGER PRIMARY KEY, entity_id INTEGER, key TEXT, value TEXT, UNIQUE(entity_id, key) ON CONFLICT REPLACE);
                CREATE TABLE albums(id INTEGER PRIMARY KEY, album); CREATE TABLE album_attributes(id INTEGER PRIMARY KEY, entity_id, key, value);
                INSERT INTO items(path, added) SELECT CAST(path AS BLOB), 1e9 + rowid FROM given;
                INSERT INTO item_attributes(entity_id, key, value) SELECT rowid, 'rating', stars FROM given WHERE stars
                  UNION ALL SELECT rowid, 'play_count', plays FROM given WHERE plays""";
            case MIXXX -> """
                CREATE TABLE settings(name, value); INSERT INTO settings VALUES ('mixxx.schema.version', '32');
                CREATE TABLE track_locations(id INTEGER PRIMARY KEY AUTOINCREMENT, location UNIQUE, filename, directory, filesize, fs_deleted DEFAULT 0);
                CREATE TABLE library(id INTEGER PRIMARY KEY AUTOINCREMENT, location, rating, timesplayed, mixxx_deleted DEFAULT 0, datetime_added, filetype,
                  bitrate, samplerate DEFAULT 44100, channels, duration, replaygain, replaygain_peak, cuepoint DEFAULT 0, bpm, bpm_lock DEFAULT 0, beats, beats_version, beats_sub_version FILLER);
                CREATE TABLE cues(id INTEGER PRIMARY KEY AUTOINCREMENT, track_id, type, position, length DEFAULT 0, hotcue DEFAULT 0, label DEFAULT '');
                CREATE TABLE crate_tracks(crate_id, track_id, UNIQUE(crate_id, track_id)); CREATE TABLE track_analysis(id INTEGER PRIMARY KEY AUTOINCREMENT, track_id);
                CREATE TABLE Playlists(id INTEGER PRIMARY KEY, name, hidden); INSERT INTO Playlists VALUES (1, 'Night', 0);
                CREATE TABLE PlaylistTracks(id INTEGER PRIMARY KEY, playlist_id, track_id, position);
                INSERT INTO track_locations(location) SELECT path FROM given; INSERT INTO library(location, rating, timesplayed) SELECT rowid, stars, plays FROM given;
                INSERT INTO PlaylistTracks(playlist_id, track_id, position) SELECT 1, rowid, rowid FROM given WHERE listed;
                INSERT INTO crate_tracks SELECT 1, rowid FROM given WHERE listed""";
            case STRAWBERRY -> """
                CREATE TABLE schema_version(version); INSERT INTO schema_version VALUES (15);
                CREATE TABLE directories(path); INSERT INTO directories SELECT DISTINCT music FROM given;
                CREATE TABLE songs(url, rating, playcount, directory_id DEFAULT 1, unavailable DEFAULT 0, filetype, filesize, bitrate, samplerate, bitdepth, length FILLER);
                CREATE VIRTUAL TABLE songs_fts USING fts5(ftstitle); CREATE TABLE playlist_items(playlist, type, collection_id, url);
                INSERT INTO songs(url, rating, playcount) SELECT url, iif(stars, stars / 5.0, -1), plays FROM given; INSERT INTO songs_fts SELECT relative FROM given;
                INSERT INTO playlist_items SELECT 1, 2, rowid, '' FROM given WHERE listed""";
            default -> """
                CREATE TABLE sticker(type, uri, name, value VARCHAR); CREATE UNIQUE INDEX sticker_value ON sticker(type, uri, name);
                INSERT INTO sticker SELECT 'song', relative, 'rating', 2 * stars FROM given WHERE stars UNION ALL SELECT 'song', relative, 'playCount', plays FROM given WHERE plays""";
        };
    }

    private static void writeRhythmbox(Path folder, List<Entry> songs, int listed) throws IOException {
        StringBuilder text =
                new StringBuilder("<?xml version=\"1.0\" standalone=\"yes\"?>\n<rhythmdb version=\"2.0\">\n");
        String others = Stream.of(
                        "title",
                        "genre",
                        "artist",
                        "album",
                        "track-number",
                        "duration",
                        "mtime",
                        "first-seen",
                        "last-seen",
                        "date",
                        "composer")
                .map(name -> "    <%1$s>1000000</%1$s>\n".formatted(name))
                .collect(Collectors.joining());
        for (Entry song : songs) {
            text.append("  <entry type=\"song\">\n" + others + "    <location>" + url(song.file) + "</location>\n")
                    .append(song.stars == 0 ? "" : "    <rating>" + song.stars + "</rating>\n")
                    .append("    <play-count>" + song.plays + "</play-count>\n  </entry>\n");
        }
        Files.writeString(folder.resolve("rhythmdb.xml"), text.append("</rhythmdb>\n"));
        Files.writeString(
                folder.resolve("playlists.xml"),
                songs.stream()
                        .limit(listed)
                        .map(song -> "    <location>" + url(song.file) + "</location>\n")
                        .collect(Collectors.joining(
                                "",
                                "<rhythmdb-playlists>\n  <playlist name=\"Night\" type=\"static\">\n",
                                "  </playlist>\n</rhythmdb-playlists>\n")));
    }

    private static String url(Path file) {
        return file.toUri().toASCIIString();
    }

    /** A line for each entry, sorted, and then one for each playlist; the files go by their names. */
    public List<String> read(Path folder) throws IOException {
        List<String> entries = new ArrayList<>();
        List<String> lists = new ArrayList<>();
        for (Path file : in(folder)) {
            LibraryHistory history = LibraryHistory.read(file).orElseThrow();
            history.entries()
                    .forEach(entry -> entries.add(
                            nameOf(entry) + " " + (int) entry.stars() + " stars " + entry.plays() + " plays"));
            history.lists().stream()
                    .filter(list -> this != MIXXX || !list.name().isEmpty())
                    .forEach(list -> lists.add(list.entries().stream()
                            .map(PlayerFiles::nameOf)
                            .toList()
                            .toString()));
        }
        return Stream.concat(entries.stream().sorted(), lists.stream()).toList();
    }

    private static String nameOf(LibraryEntry entry) {
        return PathText.unescape(entry.paths().get(0).replaceFirst(".*/", ""));
    }

    /** Runs statements, and returns the rows of a query with their values between bars. */
    public static List<String> sql(Path database, String statements) throws IOException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database);
                Statement statement = connection.createStatement()) {
            List<String> rows = new ArrayList<>();
            if (!statements.startsWith("SELECT")) {
                statement.executeUpdate(statements);
                return rows;
            }
            try (ResultSet row = statement.executeQuery(statements)) {
                while (row.next()) {
                    List<String> values = new ArrayList<>();
                    for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                        values.add(row.getString(i));
                    }
                    rows.add(String.join("|", values));
                }
            }
            return rows;
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }
}
