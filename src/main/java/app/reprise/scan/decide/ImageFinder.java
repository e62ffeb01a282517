package app.reprise.scan.decide;

import app.reprise.collection.playlist.CueSheet;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.result.Relation;
import app.reprise.model.track.Dropout;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.compare.ImageVerifier;
import app.reprise.scan.walk.SkipLog;
import app.reprise.support.Cancellation;
import app.reprise.support.Failure;
import app.reprise.support.path.FileNames;
import app.reprise.support.system.Causes;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Pairs album images with their tracks, from the relations of a scan, and with each other. */
final class ImageFinder {
    /** Of an image's length, what the tracks of one folder must cover: with a CUE sheet, and without. */
    private static final double COVERED_WITH_SHEET = 0.4;

    private static final double COVERED_WITHOUT = 0.7;

    /** Loops that were cut from a song leave more of it over, and are only related to it. */
    private static final double COVERED_OF_A_SONG = 0.85;

    private static final double LONGEST_SONG_SECONDS = 600;

    /** Tracks may each hold the gap between them. Those of a mix overlap for longer. */
    private static final double LONGEST_OVERLAP = 2.5;

    /** Encoders add up to a fifth of a second. */
    private static final double EXTRA_SECONDS = 0.25;

    private record Candidate(Track image, Path other, List<ImageVerifier.Found> found) {}

    private final ImageSheets sheets;
    private final ImageVerifier verifier;
    private final Function<Path, List<Track>> tracksIn;
    private final Map<Path, Group> groupOf = new HashMap<>();

    ImageFinder(ImageSheets sheets, ImageVerifier verifier, Function<Path, List<Track>> tracksIn) {
        this.sheets = sheets;
        this.verifier = verifier;
        this.tracksIn = tracksIn;
    }

    List<ImageMatch> find(List<Group> groups, List<Relation> relations, WorkerPool workers, SkipLog skipped) {
        if (relations.isEmpty()
                && groups.stream().flatMap(group -> group.tracks().stream()).noneMatch(sheets::mayHaveOne)) {
            return List.of();
        }
        groups.forEach(group -> group.tracks().forEach(track -> groupOf.put(track.path(), group)));
        List<Candidate> candidates = new ArrayList<>();
        groups.forEach(group -> addCopies(group, candidates));
        relations.stream()
                .filter(relation -> relation.verdict().kind() == MatchKind.CONTAINS)
                .collect(Collectors.groupingBy(Relation::a, LinkedHashMap::new, Collectors.toList()))
                .forEach((image, inside) -> addContained(image, inside, candidates));
        return verified(candidates, workers, skipped);
    }

    /** Tracks that are too short to be found in an image by a search are tried at its sheet's times. */
    List<ImageMatch> tryOut(Map<Track, Path> folders, WorkerPool workers, SkipLog skipped) {
        return verified(
                folders.entrySet().stream()
                        .filter(guess -> sheets.of(guess.getKey()).isPresent())
                        .map(guess -> new Candidate(guess.getKey(), guess.getValue(), List.of()))
                        .toList(),
                workers,
                skipped);
    }

    private List<ImageMatch> verified(List<Candidate> candidates, WorkerPool workers, SkipLog skipped) {
        Map<Candidate, ImageMatch> matches = new ConcurrentHashMap<>();
        workers.each(
                candidates,
                candidate -> {
                    try {
                        matches.put(candidate, verified(candidate));
                    } catch (IOException e) {
                        Cancellation.check();
                        skipped.add(candidate.image.path(), Causes.of(e));
                    }
                },
                candidate -> skipped.add(candidate.image.path(), Failure.HUNG.with()));
        return matches.values().stream()
                .filter(match -> !match.parts().isEmpty())
                .sorted(Comparator.comparing((ImageMatch match) -> match.image().path())
                        .thenComparing(ImageMatch::other))
                .toList();
    }

    private void addCopies(Group group, List<Candidate> candidates) {
        List<GroupMember> images = group.members().stream()
                .filter(member -> sheets.of(member.track()).isPresent())
                .toList();
        for (GroupMember copy : images.stream().skip(1).toList()) {
            Track image = images.get(0).track();
            double start = images.get(0).offsetSeconds() - copy.offsetSeconds();
            boolean longer = copy.shortcomings().stream()
                    .anyMatch(found -> found.side() == Side.A
                            && found.aspect().otherWinsAs().equals(Optional.of(KeepReason.COMPLETE)));
            ImageMatch.Part part =
                    new ImageMatch.Part(copy.track(), start, longer ? ImageMatch.Fit.LONGER : ImageMatch.Fit.SAME);
            candidates.add(new Candidate(
                    image,
                    copy.track().path(),
                    List.of(new ImageVerifier.Found(
                            part, new Dropout(start, copy.track().audio().seconds())))));
        }
    }

    private void addContained(Track image, List<Relation> inside, List<Candidate> candidates) {
        Map<Path, List<ImageVerifier.Found>> byPlace = new TreeMap<>();
        boolean hasSheet = sheets.of(image).isPresent();
        for (Relation relation : inside) {
            List<GroupMember> copies = Optional.ofNullable(
                            groupOf.get(relation.b().path()))
                    .map(Group::members)
                    .orElse(List.of(GroupMember.keeper(relation.b())));
            for (GroupMember copy : copies) {
                boolean isImage = hasSheet && sheets.of(copy.track()).isPresent();
                byPlace.computeIfAbsent(
                                isImage
                                        ? copy.track().path()
                                        : FileNames.folderOf(copy.track().path()),
                                key -> new ArrayList<>())
                        .add(found(relation.verdict(), copy));
            }
        }
        byPlace.forEach((place, all) -> {
            List<ImageVerifier.Found> found = withoutOverlaps(all);
            double covered = found.stream()
                    .mapToDouble(one -> one.part().track().audio().seconds())
                    .sum();
            long same = found.stream()
                    .filter(one -> one.part().fit() != ImageMatch.Fit.DIFFERENT)
                    .count();
            boolean divided =
                    found.size() > 1 || found.get(0).part().track().path().equals(place);
            if (divided
                    && (hasSheet || 2 * same > found.size())
                    && covered >= leastCovered(image.audio().seconds(), hasSheet)) {
                candidates.add(new Candidate(image, place, found));
            }
        });
    }

    /** How many of its seconds the tracks must hold. */
    private static double leastCovered(double seconds, boolean hasSheet) {
        if (hasSheet) {
            return COVERED_WITH_SHEET * seconds;
        }
        return (seconds < LONGEST_SONG_SECONDS ? COVERED_OF_A_SONG : COVERED_WITHOUT) * seconds;
    }

    /** @param verdict of the image and the kept file of the copy's group */
    private static ImageVerifier.Found found(Verdict verdict, GroupMember copy) {
        Passage shared = verdict.mainPassage();
        List<SoundDifference.Aspect> ends =
                List.of(SoundDifference.Aspect.MISSING_START, SoundDifference.Aspect.MISSING_END);
        List<Side> lacking = copy.shortcomings().stream()
                .filter(found -> ends.contains(found.aspect()))
                .map(SoundDifference::side)
                .toList();
        boolean differs = !verdict.differences().isEmpty()
                || !verdict.soundDifferences().isEmpty()
                || copy.track().audio().damaged()
                || lacking.contains(Side.B);
        ImageMatch.Fit fit = differs
                ? ImageMatch.Fit.DIFFERENT
                : verdict.bOnlySeconds() > EXTRA_SECONDS || lacking.contains(Side.A)
                        ? ImageMatch.Fit.LONGER
                        : ImageMatch.Fit.SAME;
        return new ImageVerifier.Found(
                new ImageMatch.Part(copy.track(), shared.aStart() - shared.bStart() - copy.offsetSeconds(), fit),
                new Dropout(shared.aStart(), shared.seconds()));
    }

    /** Of the files that fill one place, the longest, and of copies the better. In order of time. */
    private static List<ImageVerifier.Found> withoutOverlaps(List<ImageVerifier.Found> all) {
        List<ImageVerifier.Found> chosen = new ArrayList<>();
        all.stream()
                .sorted(Comparator.comparingDouble(one -> -one.heard().seconds()))
                .forEach(one -> {
                    Dropout heard = one.heard();
                    if (chosen.stream()
                            .map(ImageVerifier.Found::heard)
                            .allMatch(
                                    other -> Math.min(heard.start() + heard.seconds(), other.start() + other.seconds())
                                                    - Math.max(heard.start(), other.start())
                                            < LONGEST_OVERLAP)) {
                        chosen.add(one);
                    }
                });
        chosen.sort(Comparator.comparingDouble(one -> one.heard().start()));
        return chosen;
    }

    private ImageMatch verified(Candidate candidate) throws IOException {
        Set<Path> known =
                candidate.found.stream().map(one -> one.part().track().path()).collect(Collectors.toSet());
        List<Track> others = tracksIn.apply(candidate.other).stream()
                .sorted(Comparator.comparing(Track::path))
                .filter(file -> !known.contains(file.path()) && !file.path().equals(candidate.image.path()))
                .toList();
        Optional<CueSheet> sheet = sheets.of(candidate.image);
        ImageVerifier.Outcome outcome = verifier.verify(
                candidate.image,
                candidate.found,
                others,
                sheet.map(CueSheet::starts).orElse(List.of()));
        int otherSize = known.contains(candidate.other)
                ? sheets.of(outcome.parts().get(0).track())
                        .map(CueSheet::tracks)
                        .orElse(1)
                : known.size() + others.size();
        return new ImageMatch(
                candidate.image,
                sheet.map(CueSheet::tracks).orElse(outcome.parts().size()),
                candidate.other,
                otherSize,
                outcome.parts(),
                outcome.onlyInImage(),
                Set.of());
    }

    /** The groups, in which no image is marked for another. */
    static List<Group> sparingImages(List<Group> groups, List<ImageMatch> matches) {
        Set<Path> images = matches.stream()
                .filter(ImageMatch::isOfTwoImages)
                .flatMap(match -> match.files().stream())
                .map(Track::path)
                .collect(Collectors.toSet());
        return images.isEmpty()
                ? groups
                : groups.stream()
                        .map(group -> new Group(
                                group.members().stream()
                                        .map(member -> member.alsoNeeded(
                                                images.contains(member.track().path())
                                                        ? List.of(Spared.Reason.IMAGE.with())
                                                        : List.of()))
                                        .toList(),
                                group.reason()))
                        .toList();
    }
}
