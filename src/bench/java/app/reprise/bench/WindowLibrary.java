package app.reprise.bench;

import app.reprise.match.Matchability;
import app.reprise.match.TrackFingerprint;
import app.reprise.model.result.AlbumMatch;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import app.reprise.model.verdict.MatchKind;
import app.reprise.store.cache.ContentStore;
import app.reprise.store.result.ResultStore;
import app.reprise.store.sqlite.Database;
import app.reprise.support.path.FileNames;
import app.reprise.testing.Models;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;

/**
 * Stores a scan's result of many groups, for {@link WindowBenchmark}: {@code WindowLibrary FOLDER [GROUPS]}. Each group
 * is a FLAC and an MP3 in two album folders. The files are links to one song with a cover, so that the window has real
 * pictures and audio to decode.
 */
public final class WindowLibrary {
    private static final double SECONDS = 180;
    private static final int ALBUM_TRACKS = 10;
    private static final List<String> WORDS = List.of(
            "night", "river", "Été", "golden", "echo", "夜明け", "stone", "winter", "signal", "harbour", "Über", "dance");

    private final Path folder;
    private final ContentStore contents;
    private final Random random = new Random(1);

    private WindowLibrary(Path folder, ContentStore contents) {
        this.folder = folder;
        this.contents = contents;
    }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0])).toRealPath();
        int count = args.length > 1 ? Integer.parseInt(args[1]) : 50_000;
        try (Database database = Database.open(folder.resolve("reprise.db"), warning -> {})) {
            ScanResult result = new WindowLibrary(folder, new ContentStore(database)).result(count);
            new ResultStore(database).save(result, List.of());
        }
    }

    private ScanResult result(int count) throws IOException {
        ByteArrayOutputStream cover = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(600, 600, BufferedImage.TYPE_INT_RGB), "png", cover);
        float[][] song = Music.song(1, SECONDS);
        for (String codec : List.of("flac", "mp3")) {
            TestAudio.write(
                    folder.resolve("song." + codec),
                    song,
                    Music.RATE,
                    TestAudio.Options.DEFAULT.cover(cover.toByteArray()));
        }
        List<Group> groups = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            int album = number / ALBUM_TRACKS;
            Tags tags = new Tags(
                    word() + " " + word() + " " + number,
                    "Artist " + album / 4,
                    "Album " + album,
                    "",
                    String.valueOf(number % ALBUM_TRACKS + 1),
                    "2001",
                    "Rock",
                    true);
            GroupMember copy =
                    Models.member(track(tags, "mp3"), MatchKind.SAME_RECORDING, 0.95 + random.nextDouble() / 20, 0);
            groups.add(new Group(List.of(GroupMember.keeper(track(tags, "flac")), copy), KeepReason.LOSSLESS));
        }
        return new ScanResult(
                List.of(folder),
                Instant.now(),
                false,
                groups,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                albums(groups),
                new ScanResult.Counts(2 * count, 0, 2 * count));
    }

    private static List<AlbumMatch> albums(List<Group> groups) {
        List<AlbumMatch> albums = new ArrayList<>();
        for (int first = 0; first < groups.size(); first += ALBUM_TRACKS) {
            List<Group> album = groups.subList(first, Math.min(groups.size(), first + ALBUM_TRACKS));
            albums.add(new AlbumMatch(part(album, 0), part(album, 1), true));
        }
        return albums;
    }

    private static AlbumMatch.Part part(List<Group> album, int member) {
        List<Path> files =
                album.stream().map(group -> group.tracks().get(member).path()).toList();
        return new AlbumMatch.Part(FileNames.folderOf(files.get(0)), files.size(), files);
    }

    private Track track(Tags tags, String codec) throws IOException {
        Path album = Files.createDirectories(folder.resolve(Path.of(codec, tags.artist(), tags.album())));
        Path file = Files.createSymbolicLink(
                album.resolve("Track " + tags.trackNumber() + "." + codec), folder.resolve("song." + codec));

        byte[] hash = new byte[32];
        random.nextBytes(hash);
        boolean lossless = codec.equals("flac");
        AudioProperties audio =
                new AudioProperties(codec, lossless, 44_100, 2, lossless ? 16 : 0, SECONDS, 192_000, false, false);
        Content content = contents.add(
                        new ContentHash(HexFormat.of().formatHex(hash)),
                        audio,
                        tags,
                        TrackFingerprint.ofItems(new int[0]),
                        Matchability.VARIED)
                .content();
        contents.saveInspection(
                content.id(),
                new Inspection(
                        content.hash().hex(),
                        lossless ? 22_050 : 16_000,
                        2,
                        audio.bitsPerSample(),
                        Inspection.Suspicion.NONE));
        return new Track(file, new FileStamp(3_000_000 + random.nextInt(9_000_000), 0, 0, ""), content, false);
    }

    private String word() {
        return WORDS.get(random.nextInt(WORDS.size()));
    }
}
