package app.reprise.scan.group;

import app.reprise.match.Matchability;
import app.reprise.match.index.PrintEntry;
import app.reprise.match.search.CandidateLink;
import app.reprise.match.search.CandidateSearch;
import app.reprise.scan.compare.ContentFiles;
import app.reprise.scan.compare.PairVerifier;
import app.reprise.scan.read.ContentReader;
import app.reprise.scan.read.Inventory;
import app.reprise.scan.read.InventoryReader;
import app.reprise.scan.read.ScanContext;
import app.reprise.scan.read.ScannedFile;
import app.reprise.scan.read.WorkEstimate;
import app.reprise.support.work.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Decodes the files that openings have nominated, each set together, so that one decoding serves fingerprint, health and comparison. */
public final class NomineeGrouper {
    /** The files as they are now known, and the groups among the nominees. */
    public record Outcome(List<ScannedFile> read, Groups groups) {}

    private final ScanContext context;
    private final ContentReader reader;
    private final PairVerifier verifier;
    private final CopyRanking ranking;

    public NomineeGrouper(ScanContext context, ContentReader reader, PairVerifier verifier, CopyRanking ranking) {
        this.context = context;
        this.reader = reader;
        this.verifier = verifier;
        this.ranking = ranking;
    }

    public Outcome group(Inventory files, List<List<ScannedFile>> sets, InventoryReader.Listener listener) {
        double decoding = sets.stream()
                .mapToDouble(set -> WorkEstimate.decoding(toDecode(set)))
                .sum();
        context.begin(
                Progress.Phase.CONFIRMING,
                sets.size(),
                WorkEstimate.COMPARING * decoding + (context.request().quick() ? decoding : 0),
                files);
        List<Outcome> outcomes = verifier.eachWithSound(sets, reader::isSmall, (set, own) -> {
            Outcome outcome = group(set, own);
            context.progress().advance(1, WorkEstimate.COMPARING * WorkEstimate.decoding(toDecode(set)));
            listener.read(outcome.read);
            return outcome;
        });
        return new Outcome(
                outcomes.stream().flatMap(outcome -> outcome.read.stream()).toList(),
                Groups.of(outcomes.stream().map(Outcome::groups).toList()));
    }

    private Outcome group(List<ScannedFile> set, PairVerifier own) {
        Set<Path> firsts = toDecode(set).stream().map(ScannedFile::path).collect(Collectors.toSet());
        List<ScannedFile> read = reader.decodeAll(
                set,
                own.workers(),
                file -> reader.decode(file, own.cache()),
                file -> context.progress().advance(0, firsts.contains(file.path()) ? WorkEstimate.decoding(file) : 0));
        List<ContentFiles> contents = Candidates.load(read.stream(), context.on(own.workers()));
        List<CandidateLink> links = new CandidateSearch(context.stores().prints()::print, own.workers())
                .among(contents.stream()
                        .filter(content -> content.stored().matchability() == Matchability.VARIED)
                        .map(content ->
                                new PrintEntry(content.id(), 0, content.stored().itemCount()))
                        .toList());
        context.stores().pairs().addLinks(links);
        return new Outcome(read, DuplicateGrouper.group(contents, links, Groups.NONE, own, ranking));
    }

    private static List<ScannedFile> toDecode(List<ScannedFile> set) {
        return ScannedFile.withoutTwins(
                set.stream().filter(file -> !file.isDecoded()).toList());
    }
}
