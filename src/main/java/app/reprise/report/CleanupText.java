package app.reprise.report;

import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.LibraryEdit;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlanOverview;
import app.reprise.cleanup.plan.PlaylistEdit;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.TagCarry;
import app.reprise.cleanup.plan.UndoOutcome;
import app.reprise.model.CleanupSummary;
import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.model.track.Track;
import app.reprise.support.path.PathText;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Plans and what came of them, for a terminal. The summary comes last, where it stays on screen. */
public final class CleanupText {
    private static final int LONGEST_VALUE = 60;

    private final PrintWriter out;

    public CleanupText(PrintWriter out) {
        this.out = out;
    }

    /**
     * All that running the plan would do.
     *
     * @param offered how many upgrades it leaves out
     */
    public void plan(Plan plan, int offered) {
        overview(plan);
        upgrades(plan.arrivals());
        changes(plan.action(), plan.steps(), plan.playlists(), plan.carries());
        libraries(plan.libraries());
        plan.overview()
                .spared()
                .values()
                .forEach(copies -> copies.forEach(copy -> {
                    row("spare", PathText.of(copy.track().path()));
                    row("", Captions.spared(copy.reasons()));
                }));
        leftovers(plan);
        refused("Would spare", plan.refused());
        notices("Note", plan.warnings());
        undecided(plan);
        if (offered > 0) {
            line("A better copy could take the place of " + Words.count(offered, "file")
                    + "; to put it there: --upgrade");
        }
        if (plan.arrivals().size() > 0) {
            line("Would upgrade " + Words.count(plan.arrivals().size(), "file") + ".");
        }
        if (plan.size() == 0) {
            line("No file would go.");
        } else if (!plan.steps().isEmpty()) {
            line((plan.action().keepsPaths() ? "Would replace " : "Would move ")
                    + summary(plan.action(), plan.steps().size(), plan.bytesFreed()));
        }
        if (!plan.isEmpty()) {
            line("Nothing has been changed. Add --yes to go ahead.");
        }
    }

    private void overview(Plan plan) {
        if (!plan.steps().isEmpty()) {
            line("Frees " + Words.size(plan.bytesFreed()) + " in "
                    + Words.count(plan.steps().size(), "file") + ".");
        }
        sparedByDefault(plan.overview());
        plan.overview().losses().stream()
                .filter(any -> !plan.action().keepsPaths())
                .forEach(copy -> line("Goes although " + Captions.spared(copy.reasons()) + ": "
                        + PathText.of(copy.track().path())));
        plan.overview()
                .albumsGoing()
                .forEach(match ->
                        line("Goes whole: " + PathText.of(match.second().folder()) + ", for "
                                + PathText.of(match.first().folder())));
        if (!plan.steps().isEmpty() || !plan.overview().spared().isEmpty()) {
            line("");
        }
    }

    /** Overruling would also drop what real projects need, so it is not suggested where there is a better way. */
    public void sparedByDefault(PlanOverview overview) {
        overview.spared()
                .forEach((cause, all) -> all.stream()
                        .collect(Collectors.groupingBy(
                                copy -> adviceFor(cause, copy), LinkedHashMap::new, Collectors.toList()))
                        .forEach((advice, copies) -> line("Spares " + Words.count(copies.size(), "file") + " ("
                                + Words.size(copies.stream()
                                        .mapToLong(copy -> copy.track().bytes())
                                        .sum()) + ") " + advice)));
    }

    private static String adviceFor(SpareCause cause, PlanOverview.SparedCopy copy) {
        for (Spared reason : cause == SpareCause.REFERENCED ? copy.reasons() : List.<Spared>of()) {
            if (reason.reason() == Spared.Reason.MEDIA_FOLDER) {
                return "in the media folder of an encrypted library.";
            } else if (reason.reason() == Spared.Reason.UNREAD_LIBRARY) {
                return "for a library that cannot be read.";
            } else if (reason.runningProgram().isPresent()) {
                return "for a program that is running. Close "
                        + reason.runningProgram().get() + " and scan again.";
            }
        }
        return Captions.spareCause(cause)
                + (cause.canBeOverruled() ? "; to take them too: --also " + cause.label() : ".");
    }

    /** Asks what the window asks. */
    public void undecided(Plan plan) {
        plan.undecidedLibraries()
                .forEach(library -> line(
                        "An encrypted library may need any file. If it needs none outside its own media folder, say so once: --ignore-library '"
                                + PathText.of(library).replace("'", "'\\''") + "'"));
    }

    /** Those that are not written come with each old and new path, for the program's own Relocate. */
    public void libraries(List<LibraryEdit> libraries) {
        for (LibraryEdit edit : libraries) {
            row(
                    edit.isWritten() ? "relink" : "relocate",
                    PathText.of(edit.library()) + "  (" + (edit.isWritten() ? "" : "by hand, in ") + edit.program()
                            + ")");
            edit.entries().forEach(entry -> row("", PathText.of(entry.before()) + " -> " + PathText.of(entry.after())));
        }
    }

    private void leftovers(Plan plan) {
        if (plan.removesLeftovers()) {
            plan.leftovers().forEach(left -> {
                row("folder", PathText.of(left.folder()));
                left.files().forEach(file -> row("  with", PathText.nameOf(file)));
            });
        } else if (!plan.leftovers().isEmpty()) {
            line(Words.count(plan.leftovers().size(), "folder")
                    + " would be left empty, or with only covers and logs; to take them too: --leftovers");
        }
    }

    public void foldersRemoved(List<Path> folders) {
        folders.forEach(folder -> row("folder", PathText.of(folder)));
    }

    public void changes(Action action, List<Plan.Step> steps, List<PlaylistEdit> playlists, List<TagCarry> carries) {
        for (Plan.Step step : steps) {
            row(
                    action.label(),
                    PathText.of(step.removal().copy().path()) + "  ("
                            + (step.bytesFreed() > 0
                                    ? Words.size(step.bytesFreed())
                                    : "has other hard links or shares its blocks, so frees nothing")
                            + ")");
            Path target = step.target();
            if (target != null) {
                row("  to", PathText.of(target));
            }
            for (Track kept : step.removal().kept()) {
                boolean related =
                        step.removal().byHand() && step.removal().otherForm().isEmpty();
                row(
                        "  keep",
                        PathText.of(kept.path())
                                + (related ? "  (only related; you marked the other in the window)" : ""));
            }
            if (!step.removal().heir().path().equals(step.removal().keep().path())) {
                row("  heir", PathText.of(step.removal().heir().path()));
            }
            for (Plan.Companion companion : step.companions()) {
                Path place = companion.target();
                row(
                        companion.named().isEmpty() ? "  lyrics" : "  with",
                        PathText.nameOf(companion.file()) + (place == null ? "" : " -> " + PathText.of(place)));
            }
        }
        repairs(playlists, carries);
        if (steps.size() + playlists.size() > 0) {
            line("");
        }
    }

    public void upgrades(Arrivals arrivals) {
        for (Arrivals.Replacement upgrade : arrivals.upgrades()) {
            row("upgrade", PathText.of(upgrade.replaced().path()));
            row(
                    "  from",
                    PathText.of(upgrade.better().path()) + (upgrade.source() == null ? "  (stays there too)" : ""));
            row("  to", PathText.of(upgrade.target()));
        }
    }

    void repairs(List<PlaylistEdit> playlists, List<TagCarry> carries) {
        for (PlaylistEdit edit : playlists) {
            row("repair", PathText.of(edit.playlist()));
            edit.entries().forEach(entry -> row("", entry.before() + " -> " + entry.after()));
        }
        for (TagCarry carry : carries) {
            row("tag", PathText.of(carry.heir().path()));
            for (TagCarry.Gift gift : carry.gifts()) {
                row(
                        "  gets",
                        String.join(", ", gift.names()) + " from "
                                + PathText.of(gift.from().copy().path()));
                gift.outranked().forEach((name, value) -> row("  but not", name + ": " + shortened(value)));
            }
        }
    }

    public void refused(String verb, List<RefusedRemoval> refused) {
        refused.forEach(file -> line(verb + " " + PathText.of(file.path()) + ": " + file.cause()));
        if (refused.stream().anyMatch(RefusedRemoval::lacksTrash)) {
            line("To move files to a folder: reprise clean --action move --to DIR");
        }
    }

    public void notices(String heading, List<Notice> notices) {
        notices.forEach(notice -> line(heading + ": " + PathText.of(notice.path()) + ": " + notice.text()));
    }

    public void outcome(Action action, Outcome outcome) {
        if (outcome.arrived().size() > 0) {
            line("Upgraded " + Words.count(outcome.arrived().size(), "file") + ".");
        } else if (outcome.done().isEmpty()) {
            line("No file was removed.");
        }
        if (!outcome.done().isEmpty()) {
            line((action.keepsPaths() ? "Replaced " : "Moved ")
                    + summary(action, outcome.done().size(), outcome.bytesFreed()));
        }
        if (outcome.stopped()) {
            line("Stopped before the end.");
        }
        outcome.id().ifPresent(id -> line("To take this back: reprise undo " + id));
    }

    private static String summary(Action action, int files, long bytes) {
        String count = Words.count(files, "file");
        String size = Words.size(bytes) + ".";
        return switch (action.kind()) {
            case TRASH -> count + " to the trash. Emptying it frees " + size;
            case MOVE ->
                count + " to " + PathText.of(action.destination().orElseThrow()) + ". Emptying it frees " + size;
            case HARDLINK -> count + (files == 1 ? " with a hard link" : " with hard links") + ", which frees " + size;
            case REFLINK -> count + (files == 1 ? " with a reflink" : " with reflinks") + ", which frees " + size;
        };
    }

    public void history(List<CleanupSummary> cleanups) {
        String columns = "%4s  %-16s  %-8s  %6s  %9s  %s";
        line(
                cleanups.isEmpty()
                        ? "No clean-ups yet."
                        : String.format(columns, "ID", "When", "Action", "Files", "Size", "State"));
        for (CleanupSummary cleanup : cleanups) {
            line(String.format(
                    columns,
                    cleanup.id(),
                    Words.time(cleanup.started()),
                    cleanup.action(),
                    cleanup.files(),
                    Words.size(cleanup.bytes()),
                    state(cleanup)));
        }
        cleanups.stream().filter(CleanupSummary::undoable).forEach(this::unfinished);
    }

    public void unfinished(CleanupSummary cleanup) {
        if (!cleanup.unfinished().isEmpty()) {
            line("Clean-up " + cleanup.id()
                    + " could not finish with these. Once they can be reached, run 'reprise clean --yes' or 'reprise undo "
                    + cleanup.id() + "'.");
            cleanup.unfinished().forEach(file -> row("", PathText.of(file)));
        }
    }

    private static String state(CleanupSummary cleanup) {
        return switch (cleanup.status()) {
            case DONE -> "done";
            case INTERRUPTED -> "unfinished";
            case PARTLY_UNDONE -> "partly undone (" + Words.count(cleanup.restored(), "file") + " back)";
            case UNDONE -> "undone";
        };
    }

    public void undone(long id, UndoOutcome outcome) {
        outcome.restored().forEach(path -> row("restored", PathText.of(path)));
        outcome.reverted().forEach(path -> row("reverted", PathText.of(path)));
        outcome.removed().forEach(path -> row("removed", PathText.of(path)));
        String restored = "Restored " + Words.count(outcome.restored().size(), "file")
                + (outcome.removed().isEmpty()
                        ? ""
                        : " and removed " + outcome.removed().size()) + " of clean-up " + id + ".";
        line(outcome.failures().isEmpty() ? restored : restored + " To try the rest again: reprise undo " + id);
    }

    private static String shortened(String value) {
        String flat = value.replaceAll("\\s+", " ");
        return flat.codePointCount(0, flat.length()) <= LONGEST_VALUE
                ? flat
                : flat.substring(0, flat.offsetByCodePoints(0, LONGEST_VALUE)) + "...";
    }

    private void row(String label, String text) {
        line(String.format("%-9s %s", label, text));
    }

    private void line(String text) {
        out.println(Words.printable(text));
    }
}
