package app.reprise.scan;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.match.search.CandidateLink;
import app.reprise.model.ScanRequest;
import app.reprise.model.health.Problem;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Inspection;
import app.reprise.model.verdict.Evidence;
import app.reprise.model.verdict.StandIn;
import app.reprise.model.verdict.Verdict;
import app.reprise.quality.measure.Inspector;
import app.reprise.store.cache.CachedStage;
import app.reprise.store.cache.ContentStore;
import app.reprise.store.cache.HealthStore;
import app.reprise.store.cache.PairStore;
import app.reprise.store.sqlite.ReleasedDatabases;
import app.reprise.support.path.PathText;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

/**
 * Pins what each stored stage gives for a few generated files. If one of these fails, users' databases hold the old
 * output: raise that stage's version in {@link CachedStage}, then pin the new version with the new output.
 */
class StageVersionsTest extends EngineFixture {
    private static final float[][] SONG = Edits.scaled(Music.song(1, 20), 0.5);

    /** The entry of a released version is never changed. */
    private static final Map<Integer, String> CODE_OF_VERDICTS = Map.of(3, "5700eafa", 4, "f9f64fa4", 5, "e8ddf7cc");

    @Test
    void noStageChangesWithoutItsVersion() throws IOException {
        TestAudio.Options tagged = TestAudio.Options.DEFAULT
                .tag("title", "Été")
                .tag("artist", "Trio")
                .tag("album", "One")
                .tag("track", "03/12")
                .tag("date", "1999");
        List<Path> files = List.of(
                write("a.flac", SONG, tagged.cover(Raw.PNG)),
                write("b.mp3", SONG, tagged.bitrate(128_000)),
                write("c.wav", new float[][] {Edits.mixed(SONG[0], 0.5, SONG[1], 0.5)}, tagged),
                write("d.wav", Edits.plus(SONG, Music.melody(7, 20), 0.1)),
                write("e.wav", Edits.muted(SONG, 10, 0.5)),
                write("f.wav", Edits.part(SONG, 4, 20)),
                write(
                        "g.wav",
                        Edits.dull(SONG),
                        TestAudio.Options.DEFAULT.rate(32_000).depth(24)));
        scan(new ScanRequest(List.of(music), List.of(), List.of(), List.of(), false, false, 1));
        engine.check(new ScanRequest(List.of(music), List.of(), List.of(), List.of(), false, false, 1), progress -> {});
        ContentStore store = new ContentStore(database);
        Map<Long, String> names = new HashMap<>();
        Map<CachedStage, List<String>> lines = new EnumMap<>(CachedStage.class);
        Stream.of(CachedStage.values()).forEach(stage -> lines.put(stage, new ArrayList<>()));
        for (Path file : files) {
            Content content = store.find(ContentHash.of(file)).orElseThrow().content();
            String name = PathText.nameOf(file);
            names.put(content.id(), name);
            lines.get(CachedStage.TAGS).add(name + " " + content.tags());
            lines.get(CachedStage.MEASUREMENTS).add(name + " " + describe(Inspector.inspect(file), content.audio()));
            lines.get(CachedStage.HEALTH)
                    .add(name + " "
                            + new HealthStore(database)
                                    .all().get(content.id()).problems().stream()
                                            .map(Problem::reason)
                                            .toList());
            lines.get(CachedStage.VERDICTS).add(name + " " + describe(engine.compare(files.get(0), file)));
        }
        for (CandidateLink link : new PairStore(database).links()) {
            lines.get(CachedStage.LINKS)
                    .add(Stream.of(link.a(), link.b()).map(names::get).sorted().toList() + " " + link.extent() + " "
                            + link.length() / 10);
        }
        String now = lines.entrySet().stream()
                .map(stage -> stage.getKey() + " " + stage.getKey().version() + "\n"
                        + stage.getValue().stream()
                                .sorted()
                                .map(line -> "  " + line + "\n")
                                .collect(Collectors.joining()))
                .collect(Collectors.joining());
        try (InputStream pinned = getClass().getResourceAsStream("stages.txt")) {
            assertThat(now).isEqualToNormalizingNewlines(new String(pinned.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    /** A few files cannot show every change of a limit, so the code that judges is pinned too, without comments and layout. */
    @Test
    void theCodeThatJudgesDoesNotChangeWithoutItsVersion() throws IOException {
        CRC32 code = new CRC32();
        for (String name :
                List.of("match/align", "match/fullband", "match/verify", "quality/source", "quality/compare")) {
            try (Stream<Path> files = Files.list(Path.of("src/main/java/app/reprise", name))) {
                for (Path file :
                        files.sorted(Comparator.comparing(PathText::nameOf)).toList()) {
                    String bare = Files.readString(file).replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*|import [^;]*;|\\s", "");
                    code.update(bare.getBytes(StandardCharsets.UTF_8));
                }
            }
        }

        assertThat(Long.toHexString(code.getValue()))
                .as("raise CachedStage.VERDICTS, and add the new version to CODE_OF_VERDICTS")
                .isEqualTo(CODE_OF_VERDICTS.get(CachedStage.VERDICTS.version()));
    }

    @Test
    void whatAnEarlierVersionStoredIsWorkedOutAgainWithoutDecodingForFingerprints() throws SQLException {
        write("a.flac", SONG, TestAudio.Options.DEFAULT.tag("title", "Right"));
        write("b.mp3", SONG);
        List<Group> first = scan().groups();
        ReleasedDatabases.run(engine.databaseFile(), """
                UPDATE content SET title = 'Wrong', tags_version = -1, matched = -1;
                UPDATE inspection SET bandwidth = 1, version = -1;
                UPDATE link SET extent = 'NEITHER', length = 0;
                UPDATE verdict SET method = -1, data = x''
                """);
        ScanResult again = scan();
        assertThat(again.groups()).isEqualTo(first);
        assertThat(again.counts().decoded()).isZero();
        assertThat(new PairStore(database).links())
                .extracting(CandidateLink::extent)
                .containsExactly(CandidateLink.Extent.BOTH);
    }

    /** Lossy decoders round differently on different processors, so figures are coarse and their digests left out. */
    private static String describe(Inspection found, AudioProperties audio) {
        return String.join(
                " ",
                audio.lossless() ? found.sampleDigest().substring(0, 8) : "-",
                Math.round(found.bandwidthHz() / 500.0) * 500 + " Hz",
                found.distinctChannels() + " channels",
                found.usedBits() + " bits",
                found.suspicion().name());
    }

    private static String describe(Verdict verdict) {
        return String.format(
                Locale.ROOT,
                "%s %.0f s, %d moments, %.0f dB %s %s",
                verdict.kind(),
                verdict.sharedSeconds(),
                verdict.differences().size(),
                Math.max(-60, verdict.residualDb()),
                verdict.soundDifferences().stream()
                        .map(difference ->
                                difference.aspect() + " " + difference.side() + " " + Math.round(difference.value()))
                        .toList(),
                StandIn.evidence(verdict).map(Evidence::label).orElse("-"));
    }
}
