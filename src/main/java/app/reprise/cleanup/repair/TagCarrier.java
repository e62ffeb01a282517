package app.reprise.cleanup.repair;

import app.reprise.audio.AudioException;
import app.reprise.audio.edit.TagFile;
import app.reprise.audio.io.ByteSource;
import app.reprise.cleanup.check.RemovalChecks;
import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.operation.RewriteOperation;
import app.reprise.cleanup.plan.EngineAccess;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.TagCarry;
import app.reprise.collection.CarryRules;
import app.reprise.model.result.Heir;
import app.reprise.model.tags.TagMerge;
import app.reprise.model.tags.TagSet;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.store.user.Journal;
import app.reprise.support.system.Causes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers what the copies of one heir give it, for a plan or to write it. Nothing is gained that does not read back. */
public final class TagCarrier {
    /** What one copy would give. */
    public record Offer(Removal from, TagMerge merge) {
        public boolean givesAnything() {
            return !merge.carries().isEmpty();
        }
    }

    private final Track heir;
    private final EngineAccess access;
    private final RemovalChecks checks;
    private final List<TagCarry.Gift> gifts = new ArrayList<>();
    private @Nullable TagSet tags;

    public TagCarrier(Track heir, EngineAccess access, RemovalChecks checks) {
        this.heir = heir;
        this.access = access;
        this.checks = checks;
    }

    /** The removals of each heir, in the order in which they give. Those of the related files that the user marked come last. */
    public static <T> Collection<List<T>> byHeir(List<T> items, Function<T, Removal> removal) {
        Map<List<Object>, List<T>> batches = items.stream()
                .sorted(Comparator.comparing(item -> removal.apply(item).byHand()))
                .collect(Collectors.groupingBy(
                        item -> List.of(
                                removal.apply(item).heir().path(),
                                removal.apply(item).byHand()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        batches.values().stream()
                .filter(batch ->
                        batch.size() > 1 && !removal.apply(batch.get(0)).byHand())
                .forEach(batch -> batch.sort(Comparator.comparing(
                        item -> removal.apply(item).copy(),
                        CarryRules.donorsOf(removal.apply(batch.get(0)).heir().track()))));
        return batches.values();
    }

    /** Throws if anything would be lost with the copy, unless the user has overruled that. */
    public Offer offer(Removal removal) throws IOException {
        return offer(
                removal,
                removal.isOfItself()
                        ? checks.sources().history().getOrDefault(removal.heir().path(), TagSet.EMPTY)
                        : TagSet.EMPTY);
    }

    /** @param extra what another program's library knows of the copy, such as its rating */
    public Offer offer(Removal removal, TagSet extra) throws IOException {
        // A file marked by hand is another recording, and an identical one has nothing new.
        if (removal.byHand()
                || (extra.isEmpty()
                        && checks.current(removal.copy())
                                .content()
                                .hash()
                                .equals(checks.current(heir).content().hash()))) {
            return new Offer(removal, new TagMerge(TagSet.EMPTY, List.of(), List.of(), List.of()));
        }
        TagSet own = tags != null ? tags : access.tags(heir.path());
        tags = own;
        TagMerge merge = checks.carryRules()
                .merge(
                        new Heir(
                                heir,
                                removal.heir().shift(),
                                removal.heir().comes()
                                        && heir.path().equals(removal.heir().path())),
                        own,
                        removal.isOfItself()
                                ? extra
                                : access.tags(removal.copy().path()).orElse(extra));
        if (!merge.carries().isEmpty()) {
            try (TagFile file = TagFile.open(heir.path())) {
                file.with(merge.result());
            } catch (AudioException e) {
                merge = CarryRules.refused(merge, own, Causes.of(e));
            }
        }
        RemovalChecks.refuseFor(removal, merge.left());
        return new Offer(removal, merge);
    }

    /** For the latest offer. */
    public void accept(Offer offer) {
        if (offer.givesAnything()) {
            tags = offer.merge.result();
            Map<String, String> outranked = new LinkedHashMap<>();
            offer.merge
                    .outranked()
                    .forEach(tag -> outranked.put(tag.key().toLowerCase(Locale.ROOT), String.join("; ", tag.values())));
            gifts.add(new TagCarry.Gift(offer.from, offer.merge.carries(), outranked));
        }
    }

    /** Empty if it gains nothing. */
    public Optional<TagCarry> carry() {
        return gifts.isEmpty() ? Optional.empty() : Optional.of(new TagCarry(heir, List.copyOf(gifts)));
    }

    /** Gives the heir all that was accepted, in one rename. */
    public void write(JournalingExecutor executor, Disk disk) throws IOException {
        ContentHash was = checks.current(heir).content().hash();
        try (TagFile file = TagFile.open(heir.path())) {
            ByteSource changed = file.with(Objects.requireNonNull(tags));
            file.requireWholeIn(changed);
            RewriteOperation rewrite = RewriteOperation.to(
                    changed::stream,
                    heir.path(),
                    was,
                    carry().orElseThrow().donors().stream()
                            .map(donor ->
                                    checks.sources().originalOf(donor, was).file())
                            .distinct()
                            .toList(),
                    disk);
            // Windows replaces no file that is open.
            executor.perform(rewrite.releasing(file::close));
            checks.noteRewrite(
                    new Journal.Rewrite(heir.path(), was, rewrite.change().now()));
            access.noteRewrite(was, rewrite.change().now());
        }
    }
}
