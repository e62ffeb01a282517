package app.reprise.ui.cleanup;

import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.LibraryEdit;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlaylistEdit;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.SourceFacts;
import app.reprise.cleanup.plan.TagCarry;
import app.reprise.cleanup.upgrade.UpgradeFinder;
import app.reprise.model.track.Track;
import app.reprise.support.path.PathText;
import app.reprise.ui.common.EngineText;
import app.reprise.ui.common.Figures;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Notices;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Badge;
import app.reprise.ui.widget.Summary;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** One row of a plan or a result: a file, and what happens to it. Those that need attention come first. */
record PlanRow(Topic topic, Path path, String detail, String figure) {
    enum Topic {
        SPARED,
        WARNING,
        DIFFERS,
        UNPROVEN,
        LOSS,
        UPGRADE,
        NEW,
        ALBUM,
        RELOCATE,
        LIBRARY,
        PLAYLIST,
        RESCUE,
        LYRICS,
        LIST,
        LEFTOVER,
        COPY,
        NEEDED
    }

    static List<PlanRow> of(Plan plan) {
        return sorted(Stream.of(
                plan.refused().stream().map(PlanRow::of),
                plan.warnings().stream().map(PlanRow::of),
                plan.libraries().stream().flatMap(PlanRow::of),
                plan.playlists().stream().map(PlanRow::of),
                plan.carries().stream().map(PlanRow::of),
                plan.steps().stream().map(PlanRow::of),
                plan.overview().losses().stream()
                        .filter(any -> !plan.action().keepsPaths())
                        .flatMap(copy -> copy.reasons().stream()
                                .map(reason -> new PlanRow(
                                        Topic.LOSS,
                                        copy.track().path(),
                                        Notices.sentence(Text.get("copy.overruled", EngineText.of(reason))),
                                        ""))),
                plan.arrivals().upgrades().stream()
                        .map(upgrade -> of(upgrade, plan.scope().sources())),
                plan.arrivals().additions().stream()
                        .map(file -> new PlanRow(
                                Topic.NEW,
                                file.target(),
                                Text.get(
                                        file.moves() ? "plan.movedFrom" : "plan.copiedFrom",
                                        Names.place(plan.scope().sources().shown(file.source()))),
                                Figures.size(file.stamp().bytes()))),
                plan.overview().albumsGoing().stream()
                        .map(match -> new PlanRow(
                                Topic.ALBUM,
                                match.second().folder(),
                                Text.get("plan.keeps", Names.place(match.first().folder())),
                                "")),
                plan.steps().stream()
                        .flatMap(step -> step.companions().stream())
                        .map(PlanRow::of),
                plan.leftovers().stream()
                        .filter(any -> plan.removesLeftovers())
                        .map(left -> new PlanRow(
                                Topic.LEFTOVER,
                                left.folder(),
                                left.files().isEmpty()
                                        ? Text.get("plan.emptyFolder")
                                        : left.files().stream()
                                                .map(PathText::nameOf)
                                                .collect(Collectors.joining(", ")),
                                "")),
                plan.overview().spared().values().stream()
                        .flatMap(List::stream)
                        .map(copy -> new PlanRow(
                                Topic.NEEDED,
                                copy.track().path(),
                                Notices.sentence(EngineText.of(copy.reasons().get(0))),
                                ""))));
    }

    /** What did not go as planned, and what is left to the user. */
    static List<PlanRow> of(Outcome outcome) {
        return sorted(Stream.of(
                outcome.refused().stream().map(PlanRow::of),
                outcome.failures().stream().map(PlanRow::of),
                outcome.libraries().stream().filter(edit -> !edit.isWritten()).flatMap(PlanRow::of)));
    }

    static PlanRow of(Notice notice) {
        return new PlanRow(Topic.WARNING, notice.path(), Notices.cause(notice.cause()), "");
    }

    Summary summary() {
        Summary summary = Summary.of(icon(), Names.place(path), detail).withFigure(figure);
        return summary.withBadge(
                Text.of(topic), topic.compareTo(Topic.LOSS) <= 0 ? Badge.Tone.CAUTION : Badge.Tone.NEUTRAL);
    }

    private Ikon icon() {
        return switch (topic) {
            case SPARED, NEEDED -> Feather.SHIELD;
            case ALBUM -> Feather.DISC;
            case LYRICS, LIST -> Feather.FILE_TEXT;
            case LEFTOVER -> Feather.FOLDER;
            case UPGRADE -> Feather.ARROW_UP_CIRCLE;
            case NEW -> Feather.PLUS_CIRCLE;
            case WARNING, DIFFERS, UNPROVEN, LOSS -> Feather.ALERT_TRIANGLE;
            case LIBRARY, RELOCATE -> Feather.LINK;
            case PLAYLIST -> Feather.LIST;
            case RESCUE -> Feather.TAG;
            case COPY -> Feather.COPY;
        };
    }

    private static PlanRow of(Arrivals.Replacement upgrade, SourceFacts sources) {
        Track old = upgrade.replaced();
        return new PlanRow(
                UpgradeFinder.isProven(upgrade) ? Topic.UPGRADE : Topic.UNPROVEN,
                old.path(),
                Text.join(
                        upgrade.target().equals(old.path())
                                ? ""
                                : Text.get("plan.becomes", PathText.nameOf(upgrade.target())),
                        Text.get(
                                upgrade.source() == null ? "plan.copiedFrom" : "plan.movedFrom",
                                Names.place(sources.shown(upgrade.better().path())))),
                (old.audio().damaged() ? Text.get("fact.damaged") : Names.encoding(old)) + " → "
                        + Names.encoding(upgrade.better()));
    }

    private static PlanRow of(RefusedRemoval spared) {
        String cause = spared.lacksTrash() ? Text.get("plan.lacksTrash") : Notices.cause(spared.why());
        return new PlanRow(Topic.SPARED, spared.path(), cause, "");
    }

    private static PlanRow of(Plan.Companion companion) {
        Path target = companion.target();
        return new PlanRow(
                companion.named().isEmpty() ? Topic.LYRICS : Topic.LIST,
                companion.file(),
                target == null ? Text.get("plan.withAlbum") : Text.get("plan.target", Names.place(target)),
                "");
    }

    private static Stream<PlanRow> of(LibraryEdit edit) {
        return edit.isWritten()
                ? Stream.of(new PlanRow(
                        Topic.LIBRARY,
                        edit.library(),
                        Text.get("plan.playlist", edit.entries().size()),
                        edit.program()))
                : edit.entries().stream()
                        .map(entry -> new PlanRow(
                                Topic.RELOCATE,
                                entry.before(),
                                Text.get("plan.relocate", edit.program(), PathText.of(entry.after())),
                                ""));
    }

    private static PlanRow of(PlaylistEdit edit) {
        return new PlanRow(
                Topic.PLAYLIST,
                edit.playlist(),
                Text.get("plan.playlist", edit.entries().size()),
                "");
    }

    private static PlanRow of(TagCarry carry) {
        return new PlanRow(
                Topic.RESCUE, carry.heir().path(), Text.get("plan.rescued", EngineText.ofTags(carry.names())), "");
    }

    private static PlanRow of(Plan.Step step) {
        Removal removal = step.removal();
        // Alone on its line, so that only the middle of a long path is left out.
        String detail = Text.get(
                "plan.keeps",
                Names.place(
                        removal.kept().size() > 1
                                ? Names.folderOf(removal.keep())
                                : removal.keep().path()));
        Topic topic = removal.byHand() && removal.otherForm().isEmpty() ? Topic.DIFFERS : Topic.COPY;
        return new PlanRow(topic, removal.copy().path(), detail, Figures.size(step.bytesFreed()));
    }

    private static List<PlanRow> sorted(Stream<Stream<PlanRow>> parts) {
        return parts.flatMap(Function.identity())
                .sorted(Comparator.comparing(PlanRow::topic))
                .toList();
    }
}
