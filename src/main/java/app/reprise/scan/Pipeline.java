package app.reprise.scan;

import app.reprise.collection.Surroundings;
import app.reprise.match.search.CandidateLink;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.quality.keep.KeepRuleChain;
import app.reprise.scan.compare.PairVerifier;
import app.reprise.scan.decide.Decider;
import app.reprise.scan.group.Candidates;
import app.reprise.scan.group.CopyRanking;
import app.reprise.scan.group.DuplicateGrouper;
import app.reprise.scan.group.Groups;
import app.reprise.scan.group.NomineeGrouper;
import app.reprise.scan.nominate.Nominations;
import app.reprise.scan.nominate.Nominator;
import app.reprise.scan.nominate.OpeningSets;
import app.reprise.scan.read.ContentReader;
import app.reprise.scan.read.Inventory;
import app.reprise.scan.read.InventoryReader;
import app.reprise.scan.read.ScanContext;
import app.reprise.scan.walk.WalkResult;
import app.reprise.support.work.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The stages of a scan after its walk: read, nominate, compare, group, decide. Each takes the values of those before it. */
final class Pipeline {
    /** How far a scan has come. */
    record Pass(Inventory files, Groups groups, PairVerifier verifier) {}

    private final ScanContext context;
    private final WalkResult walk;
    private final ScanListener listener;
    private final ContentReader contents;
    private final Nominator nominator;
    private final PairVerifier verifier;
    private final CopyRanking ranking;
    private final Decider decider;
    private final BiFunction<Inventory, List<CandidateLink>, Inventory> ofInterest;

    /** @param ofInterest gives the files that are to be grouped */
    Pipeline(
            ScanContext context,
            WalkResult walk,
            Surroundings around,
            ScanListener listener,
            BiFunction<Inventory, List<CandidateLink>, Inventory> ofInterest) {
        this.ofInterest = ofInterest;
        this.context = context;
        this.walk = walk;
        this.listener = listener;
        contents = new ContentReader(context);
        nominator = new Nominator(context);
        verifier = new PairVerifier(context, contents.writer());
        // As at the start: a choice made meanwhile must not shift the marks of other groups under the user's eyes.
        ranking = CopyRanking.bySound(
                KeepRuleChain.parse(context.request().keepRules()),
                context.stores().decisions().load());
        decider = new Decider(context, walk, around, ranking);
    }

    /** Reads no more than it takes to confirm every duplicate, by the cheapest proof first. */
    Pass findDuplicates() {
        InterimResults interim = new InterimResults(this::interimResult, listener);
        ScanContext telling = context.on(context.workers().whileWaiting(interim));
        InventoryReader reader = new InventoryReader(telling, contents, interim);
        NomineeGrouper nominees = new NomineeGrouper(telling, contents, verifier.on(telling.workers()), ranking);

        Inventory files = reader.readOpenings(walk);
        Groups groups = Groups.NONE;
        Nominations nominations = nominator.nominate(files);
        // A file that has been decoded may hold the opening of yet another.
        while (!nominations.byOpening().isEmpty()) {
            files = reader.readPackets(
                    files,
                    nominations.byOpening().stream()
                            .flatMap(set -> OpeningSets.openingAlike(
                                    set, context.stores().prints())
                                    .stream())
                            .toList());
            interim.run();
            NomineeGrouper.Outcome decoded =
                    nominees.group(files, nominations.in(files).byOpening(), interim);
            files = reader.current(files.with(decoded.read()));
            groups = Groups.of(List.of(groups, decoded.groups()));
            nominations = nominator.nominate(files);
        }
        return conclude(files, nominations, groups, verifier);
    }

    /** The deep pass, which finds the relations. */
    Pass readTheRest(Inventory known, Groups groups, Runnable beforeEachFile) {
        ScanContext background = context.on(context.workers().inBackground());
        Inventory files = new InventoryReader(background, contents, InventoryReader.Listener.NONE)
                .readTheRest(known, beforeEachFile);
        return conclude(files, nominator.nominate(files), groups, verifier.on(background.workers()));
    }

    private Pass conclude(Inventory files, Nominations nominations, Groups earlier, PairVerifier comparing) {
        context.progress().begin(Progress.Phase.CONFIRMING, 0);
        Groups groups = group(files, nominations.links(), earlier, comparing);
        return new Pass(files, groups, comparing);
    }

    ScanResult decide(Pass pass) {
        return decider.decide(pass.files, pass.groups, pass.verifier);
    }

    List<ImageMatch> imagesOf(Pass pass, Map<Track, Path> folders) {
        return decider.imagesOf(pass.files, folders);
    }

    CopyRanking ranking() {
        return ranking;
    }

    private Groups group(Inventory files, List<CandidateLink> links, Groups earlier, PairVerifier comparing) {
        return DuplicateGrouper.group(
                Candidates.of(ofInterest.apply(files, links), links, context), links, earlier, comparing, ranking);
    }

    private ScanResult interimResult(Inventory files) {
        PairVerifier known = verifier.ofKnownVerdicts();
        Groups groups = group(files, context.stores().pairs().links(), Groups.NONE, known);
        return context.stores().decisions().load().applyTo(decider.interim(files, groups, known));
    }
}
