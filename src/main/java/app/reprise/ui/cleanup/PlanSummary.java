package app.reprise.ui.cleanup;

import app.reprise.cleanup.plan.Addition;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.LibraryEdit;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlanOverview;
import app.reprise.cleanup.upgrade.UpgradeFinder;
import app.reprise.model.need.Spared;
import app.reprise.support.Failure;
import app.reprise.ui.common.Figures;
import app.reprise.ui.common.Notices;
import app.reprise.ui.common.Text;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan in three lines: what goes or comes, what stays and why, and what changes in other files. */
record PlanSummary(String goes, String stays, String changes) {
    /** It may read files. */
    static PlanSummary of(Plan plan) {
        return new PlanSummary(goes(plan), stays(plan), changes(plan));
    }

    private static String goes(Plan plan) {
        Arrivals arrivals = plan.arrivals();
        List<PlanOverview.SparedCopy> losses =
                plan.action().keepsPaths() ? List.of() : plan.overview().losses();
        long cued = losses.stream()
                .filter(copy -> copy.reasons().stream().anyMatch(PlanSummary::isOfCuePoints))
                .count();
        long proven =
                arrivals.upgrades().stream().filter(UpgradeFinder::isProven).count();
        return sentences(
                plan.isImport() ? "plan.nothingComes" : "plan.nothingGoes",
                plan.steps().isEmpty()
                        ? ""
                        : Text.part(
                                        ActionType.of(plan.action()),
                                        "planned",
                                        Text.files(plan.steps().size())) + " (" + Figures.size(plan.bytesFreed()) + ")",
                counted("plan.albums", plan.overview().albumsGoing().size()),
                arrivals.additions().isEmpty()
                        ? ""
                        : Text.get(
                                "plan.adds",
                                Text.files(arrivals.additions().size()),
                                Figures.size(arrivals.additions().stream()
                                        .mapToLong(Addition::bytes)
                                        .sum())),
                counted("plan.upgrades", proven),
                counted("plan.unproven", arrivals.upgrades().size() - proven),
                counted("plan.cuesLost", cued),
                counted("plan.othersLost", losses.size() - cued));
    }

    private static boolean isOfCuePoints(Spared need) {
        return need.reason() == Spared.Reason.DJ_CUES || need.reason() == Spared.Reason.LIBRARY_CUES;
    }

    private static String stays(Plan plan) {
        Stream<String> causes = plan.overview().spared().entrySet().stream()
                .map(cause -> Text.detail(cause.getKey(), cause.getValue().size()));
        String all = Stream.concat(
                        causes, Stream.of(counted("plan.refused", plan.refused().size())))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        String source = !plan.isImport()
                ? ""
                : Text.get(
                        plan.arrivals().additions().stream().anyMatch(Addition::moves)
                                        || plan.arrivals().upgrades().stream()
                                                .anyMatch(upgrade -> upgrade.source() != null)
                                ? "plan.sourceLoses"
                                : "plan.sourceStays");
        return sentences("plan.nothingSpared", source, all.isEmpty() ? "" : Text.get("plan.sparedFor", all));
    }

    private static String changes(Plan plan) {
        long missing = plan.warnings().stream()
                .map(Notice::cause)
                .filter(cause -> cause.failure() == Failure.ENTRIES_GO_MISSING)
                .count();
        String relinked = LibraryEdit.programsWritten(plan.libraries());
        return sentences(
                "plan.noChanges",
                counted("plan.playlists", plan.playlists().size()),
                relinked.isEmpty() ? "" : Text.get("plan.relinks", relinked),
                counted("plan.rescues", plan.carries().size()),
                counted("plan.libraries", missing));
    }

    private static String counted(String key, long count) {
        return count == 0 ? "" : Text.get(key, count);
    }

    private static String sentences(String otherwise, String... parts) {
        String all = Stream.of(parts)
                .filter(part -> !part.isEmpty())
                .map(Notices::sentence)
                .collect(Collectors.joining(" "));
        return all.isEmpty() ? Notices.sentence(Text.get(otherwise)) : all;
    }
}
