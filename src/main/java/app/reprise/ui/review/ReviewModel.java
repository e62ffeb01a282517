package app.reprise.ui.review;

import app.reprise.model.decision.StoredMark;
import app.reprise.model.need.SpareCause;
import app.reprise.model.result.Group;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.ui.common.Background;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;

/** The review that every screen shows. Each decision counts at once, and is stored in the background. */
public final class ReviewModel {

    private final ResultSource results;

    private final Background inOrder;
    private final ObjectProperty<Review> review = new SimpleObjectProperty<>(ReviewLoader.nothing());
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final ReviewLoader loader;

    /** @param inOrder runs one task at a time, so that a load sees all decisions made before it */
    public ReviewModel(ResultSource results, Background inOrder) {
        this.results = results;

        this.inOrder = inOrder;
        loader = new ReviewLoader(results, inOrder, loaded -> {
            review.set(loaded);
            revise();
        });
    }

    public ObservableValue<Review> review() {
        return review;
    }

    public Review get() {
        return review.get();
    }

    public boolean hasResult() {
        return !get().scanned().finished().equals(Instant.EPOCH);
    }

    public ObservableBooleanValue loading() {
        return loader.loading();
    }

    /** Changes with every decision and every new result. */
    public ObservableValue<Number> revision() {
        return revision;
    }

    /**
     * Loads the stored result; of a large one, the first page before the whole.
     *
     * @param onceSeen runs a task on the UI thread when that page has been drawn
     */
    public void open(Executor onceSeen) {
        loader.open(onceSeen);
    }

    public void reload() {
        loader.reload();
    }

    /** Shows what a scan has found so far, or else the stored result. */
    public void follow(Optional<ScanResult> interim) {
        loader.follow(interim);
    }

    public void keep(GroupEntry entry, Track track) {
        current(List.of(entry)).stream()
                .filter(now -> now.paths().contains(track.path()))
                .forEach(now -> choose(now, track));
        decided();
    }

    public void setMarked(Track track, boolean mark) {
        get().setMarked(track, mark);
        decided();
    }

    public void toggleMark(Track track) {
        boolean marks = get().markState(track) != MarkState.MARKED;
        if (!marks) {
            get().withdrawOverruling(track);
        }
        if (marks || get().markState(track) == MarkState.MARKED) {
            get().setMarked(track, marks);
        }
        decided();
    }

    public void setAllMarked(List<GroupEntry> entries, boolean mark) {
        current(entries).forEach(entry -> get().setAllMarked(entry, mark));
        decided();
    }

    /** Marks the copies that nothing but this cause spares. */
    public void overrule(List<GroupEntry> entries, SpareCause cause) {
        current(entries).forEach(entry -> get().overrule(entry, cause));
        decided();
    }

    public void acceptSuggestions() {
        overrule(get().groups(), SpareCause.SOUND);
    }

    /** Of an album image and its other form, those that {@code stays} accepts stay, also as copies, and the rest is marked if it can go. */
    public void keepOfImage(ImageMatch match, Predicate<Track> stays) {
        get().markForm(match, stays.negate());
        match.files().stream()
                .filter(stays)
                .filter(file -> get().markState(file) == MarkState.MARKED)
                .forEach(file -> get().setMarked(file, false));
        decided();
    }

    public void markByHand(Track copy, Track other) {
        get().markByHand(copy, other);
        decided();
    }

    /** In each group, the copies that {@code stays} accepts stay, and those that {@code goes} accepts are marked, unless more than their album, sound or place spares them. One that can be upgraded keeps its place for that. */
    public void settle(List<GroupEntry> entries, Predicate<Track> stays, Predicate<Track> goes) {
        for (GroupEntry entry : current(entries)) {
            if (goes.test(entry.group().keep())) {
                entry.copies().stream().filter(stays).findFirst().ifPresent(track -> choose(entry, track));
            }
            entry.copies().stream().filter(stays).forEach(copy -> get().setMarked(copy, false));
            get().markDespite(entry, goes, Set.of(SpareCause.ALBUM, SpareCause.SOUND));
            get().markDespite(entry, goes.and(copy -> !get().canBeUpgraded(copy)), Set.of(SpareCause.PLACE));
        }
        decided();
    }

    /** Marks the copies in one folder for which one in the other is as good. Returns how many copies there stay all the same. */
    public long keepFolder(Path stays, Path goes) {
        Predicate<Track> leaving = track -> track.path().startsWith(goes)
                && !(stays.startsWith(goes) && track.path().startsWith(stays));
        Predicate<Track> staying = track -> track.path().startsWith(stays) && !leaving.test(track);
        List<GroupEntry> entries = get().groups().stream()
                .filter(entry -> entry.copies().stream().anyMatch(staying)
                        && entry.copies().stream().anyMatch(leaving))
                .toList();
        for (GroupEntry entry : entries) {
            Group before = entry.group();
            if (leaving.test(before.keep())) {
                before.members().stream()
                        .filter(member ->
                                staying.test(member.track()) && member.proof().forB() != null)
                        .findFirst()
                        .ifPresent(member -> choose(entry, member.track()));
            }
            // A choice of the file to keep settles every doubt about the sound, which nobody has looked at here.
            Predicate<Track> unproven =
                    copy -> before.member(copy.path()).proof().forA() == null;
            entry.copies().stream()
                    .filter(staying.or(unproven.and(copy -> !entry.keeps(before.keep()))))
                    .forEach(copy -> get().setMarked(copy, false));
            get().markDespite(entry, leaving.and(unproven.negate()), Set.of(SpareCause.ALBUM, SpareCause.PLACE));
        }
        decided();
        return entries.stream()
                .flatMap(entry -> entry.copies().stream())
                .filter(leaving)
                .filter(copy -> get().markState(copy) != MarkState.MARKED)
                .count();
    }

    public void markNotDuplicates(GroupEntry entry) {
        setAllMarked(List.of(entry), false);
        inOrder.run(() -> results.markNotDuplicates(entry.copies()));
        reload();
    }

    public void markNotDuplicate(GroupEntry entry, Track one) {
        List<Track> others =
                entry.copies().stream().filter(copy -> !copy.equals(one)).toList();
        setMarked(one, false);
        inOrder.run(() -> results.markNotDuplicates(one, others));
        reload();
    }

    public void forgetDecisions() {
        inOrder.run(results::forgetDecisions);
        reload();
    }

    /** A list shows the groups of the last result for a moment after a scan has brought the next. */
    private List<GroupEntry> current(List<GroupEntry> shown) {
        return shown.stream()
                .flatMap(entry -> get().groupOf(entry.group().keep().path()).stream())
                .toList();
    }

    private void choose(GroupEntry entry, Track track) {
        if (!entry.keeps(track)) {
            Group before = entry.group();
            get().keep(entry, track);
            inOrder.run(() -> results.chooseKeeper(before, track));
        }
    }

    private void decided() {
        loader.noteDecision();
        List<StoredMark> changed = get().takeUnsaved();
        inOrder.run(() -> results.saveMarks(changed));
        revise();
    }

    private void revise() {
        revision.set(revision.get() + 1);
    }
}
