package app.reprise.collection.references;

import app.reprise.support.Cancellation;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the audio files whose very bytes a checksum file or a torrent vouches for. It reads them when it is first asked. */
public final class ChecksumLists {
    /** Not {@code .ffp} and the like, which sum the samples and outlive a change of tags. */
    private static final Pattern NAME = Pattern.compile(
            "(?is)(?!\\._)(.*\\.(md5|sfv|sha(1|256|512)|torrent)|(?!.*\\.vol\\d+[+-]).*\\.par2|(md5|sha\\d+)sums(\\.txt)?|(.*[ ._-])?(md5|checksums?)\\.txt)");

    private static final Pattern LAST_LENGTH = Pattern.compile("(?s).*6:lengthi(\\d{1,18})e");

    private final Collection<Path> others;
    private final Collection<Path> audio;
    private final NameSearch search;
    private final Map<Path, Path> listed = new HashMap<>();
    private final Map<Long, Map<String, Path>> inTorrents = new HashMap<>();
    private boolean read;

    /**
     * @param others the files that are not audio
     * @param audio the files that may be asked about
     */
    public ChecksumLists(Collection<Path> others, Collection<Path> audio, NameSearch search) {
        this.others = others;
        this.audio = audio;
        this.search = search;
    }

    /** A torrent may lie anywhere, so it goes by the file's name and size. */
    public synchronized Optional<Path> naming(Path file, long bytes) {
        if (!read) {
            MentionResolver resolver = new MentionResolver(audio);
            others.stream()
                    .filter(list -> NAME.matcher(PathText.nameOf(list)).matches())
                    .forEach(list -> add(list, resolver));
            read = true;
        }
        String name = MentionFinder.asUtf8(PathText.nameOf(file)).toLowerCase(Locale.ROOT);
        return Optional.ofNullable(listed.get(file))
                .or(() -> inTorrents.getOrDefault(bytes, Map.of()).entrySet().stream()
                        .filter(entry -> entry.getKey().endsWith(name))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    private void add(Path list, MentionResolver resolver) {
        Path folder = FileNames.folderOf(list);
        try {
            for (String text : search.in(list).texts()) {
                Matcher length = LAST_LENGTH.matcher(text);
                if (length.lookingAt()) {
                    inTorrents
                            .computeIfAbsent(Long.parseLong(length.group(1)), size -> new HashMap<>())
                            .put(text.toLowerCase(Locale.ROOT), list);
                } else {
                    resolver.named(text, folder, false).forEach(file -> listed.put(file, list));
                }
            }
        } catch (IOException unreadable) {
            Cancellation.check();
            audio.stream().filter(file -> file.startsWith(folder)).forEach(file -> listed.put(file, list));
        }
    }
}
