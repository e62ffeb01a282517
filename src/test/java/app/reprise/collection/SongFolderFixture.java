package app.reprise.collection;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlanOptions;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.scan.EngineFixture;
import app.reprise.support.path.RealPath;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** A music folder that is filled with copies of a few short songs, and scanned. */
public abstract class SongFolderFixture extends EngineFixture {
    private static final Map<List<Object>, byte[]> ENCODED = new ConcurrentHashMap<>();

    protected Path root() {
        return realFolder().resolve("music");
    }

    protected Path realFolder() {
        return RealPath.of(folder);
    }

    /** @param tags names and values in turn */
    protected Path song(int number, String name, String... tags) throws IOException {
        String extension = name.substring(name.lastIndexOf('.') + 1);
        return file(name, ENCODED.computeIfAbsent(List.of(number, extension, List.of(tags)), key -> {
            TestAudio.Options options = TestAudio.Options.DEFAULT;
            for (int i = 0; i < tags.length; i += 2) {
                options = options.tag(tags[i], tags[i + 1]);
            }
            return TestAudio.encode(extension, Music.song(number, 8), Music.RATE, options);
        }));
    }

    /** Tracks "01.flac" and so on, tagged unless the title is empty. */
    protected void album(String place, String title, String extension, int... songs) throws IOException {
        for (int i = 0; i < songs.length; i++) {
            String name = "%s/%02d.%s".formatted(place, i + 1, extension);
            if (title.isEmpty()) {
                song(songs[i], name);
            } else {
                song(songs[i], name, "album", title, "track", String.valueOf(i + 1), "title", "Song " + songs[i]);
            }
        }
    }

    protected Path file(String name, byte[] content) throws IOException {
        Path file = root().resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }

    protected Path file(String name, String content) throws IOException {
        return file(name, content.getBytes(StandardCharsets.UTF_8));
    }

    protected String name(Path file) {
        return root().relativize(file).toString().replace('\\', '/');
    }

    protected List<String> marked(ScanResult result) {
        return Removal.marked(result).stream()
                .map(removal -> name(removal.copy().path()))
                .sorted()
                .toList();
    }

    /** The weightiest reason of each spared copy. */
    protected Map<String, Spared.Reason> spared(ScanResult result) {
        Map<String, Spared.Reason> spared = new TreeMap<>();
        for (Group group : result.groups()) {
            group.members()
                    .forEach(member -> group.spared(member).stream()
                            .findFirst()
                            .ifPresent(first -> spared.put(name(member.track().path()), first.reason())));
        }
        return spared;
    }

    protected Outcome clean(ScanResult result, boolean leftovers) {
        Cleaner cleaner = new Cleaner(engine);
        Plan plan = cleaner.plan(
                result,
                Removal.marked(result),
                new Action.Move(realFolder().resolve("moved")),
                new PlanOptions(false, leftovers, List.of()));
        return cleaner.run(plan, (done, total) -> {});
    }
}
