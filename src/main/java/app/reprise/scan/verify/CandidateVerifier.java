package app.reprise.scan.verify;

import app.reprise.match.Matchability;
import app.reprise.match.search.CandidateLink;
import app.reprise.match.search.CandidateSearch;
import app.reprise.model.decision.Decisions;
import app.reprise.model.need.CollectionPlace;
import app.reprise.quality.keep.KeepRuleChain;
import app.reprise.scan.read.ContentReader;
import app.reprise.scan.read.FileIndex;
import app.reprise.scan.read.SampleCache;
import app.reprise.scan.walk.FoundFile;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/** Confirms the files that sizes or openings have nominated, by the cheapest proof that will do. */
public final class CandidateVerifier {

    private final FileIndex index;
    private final ContentReader reader;
    private final PairVerifier.Context context;
    private final KeepRuleChain rules;
    private final Decisions decisions;
    private final Queue<CandidateLink> links = new ConcurrentLinkedQueue<>();

    public CandidateVerifier(
            FileIndex index,
            ContentReader reader,
            PairVerifier.Context context,
            KeepRuleChain rules,
            Decisions decisions) {
        this.index = index;
        this.reader = reader;
        this.context = context;
        this.rules = rules;
        this.decisions = decisions;
    }

    /** Those found so far among the files that were decoded together. */
    public List<CandidateLink> links() {
        return List.copyOf(links);
    }

    /** Reads one file of each set, so that the others need only be hashed. */
    public void byBytes(List<List<FoundFile>> sets, WorkerPool workers, Consumer<FoundFile> done) {
        workers.eachWithParts(sets, this::isSmall, (set, parts) -> {
            int unmet = set.stream().anyMatch(file -> index.content(file).isPresent()) ? 0 : 1;
            reader.each(set.subList(0, unmet), parts, this::identify, done);
            reader.each(
                    set.subList(unmet, set.size()),
                    parts,
                    file -> {
                        if (!reader.recognise(file)) {
                            identify(file);
                        }
                    },
                    done);
        });
    }

    private void identify(FoundFile file) throws IOException {
        reader.probe(file);
        if (index.content(file).isEmpty() && !reader.readPackets(file)) {
            reader.decode(file, null);
        }
    }

    /** Whether the files are not all known to hold the same packets. */
    public boolean needsDecoding(List<FoundFile> set) {
        return set.stream().map(index::packetKey).distinct().count() > 1;
    }

    /** Decodes the files of each set together, once, for their fingerprints, measurements and verdicts. */
    public void bySound(
            List<List<FoundFile>> sets,
            WorkerPool workers,
            Consumer<FoundFile> decoded,
            Consumer<List<FoundFile>> done) {
        workers.eachWithParts(sets, this::isSmall, (set, parts) -> {
            try (SampleCache cache = new SampleCache(context.buffers())) {
                reader.decodeAll(
                        set.stream().filter(file -> !index.isDecoded(file)).toList(),
                        parts,
                        file -> reader.decode(file, cache),
                        decoded);
                TracksByContent contents = new TracksByContent(
                        set.stream()
                                .filter(file -> index.isDecoded(file)
                                        && !context.skipped().has(file.path())),
                        index);
                List<CandidateLink> found = linksAmong(contents, parts);
                KeeperSelector keepers = new KeeperSelector(rules, decisions, contents, track -> CollectionPlace.NONE);
                new DuplicateGrouper(contents, PairVerifier.of(context, contents, parts, cache), keepers, found).run();
                links.addAll(found);
            }
            done.accept(set);
        });
    }

    private List<CandidateLink> linksAmong(TracksByContent contents, WorkerPool workers) {
        List<CandidateSearch.Entry> entries = contents.ids().stream()
                .sorted()
                .map(contents::stored)
                .filter(content -> content.matchability() == Matchability.VARIED)
                .map(content -> new CandidateSearch.Entry(content.id(), content.itemCount()))
                .toList();
        return new CandidateSearch(index.contents()::fingerprint, workers)
                .links(entries, List.of(), (done, total) -> {});
    }

    private boolean isSmall(List<FoundFile> set) {
        return set.size() <= PairVerifier.MOST_FILES_A_THREAD && reader.trusts(set);
    }
}
