package app.reprise.cli.cleanup;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlanOptions;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.Upgrade;
import app.reprise.cleanup.upgrade.UpgradeFinder;
import app.reprise.cli.common.DatabaseOption;
import app.reprise.cli.common.IgnoreLibraryOption;
import app.reprise.cli.common.RelinkOption;
import app.reprise.cli.common.Subcommand;
import app.reprise.cli.console.InterruptOnExit;
import app.reprise.model.CleanupSummary;
import app.reprise.model.need.SpareCause;
import app.reprise.model.result.ScanResult;
import app.reprise.report.CleanupText;
import app.reprise.scan.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "clean",
        description =
                "Takes away the extra copies that the last scan found. Only prints the plan unless --yes is given.",
        sortOptions = false)
public final class CleanCommand extends Subcommand {

    @Option(
            names = "--action",
            paramLabel = "ACTION",
            description =
                    "trash (the default), move (to the folder of --to), or hardlink or reflink (identical files only).")
    private Action.Kind way = Action.Kind.TRASH;

    @Option(names = "--to", paramLabel = "DIR", description = "Where --action move puts the copies.")
    private @Nullable Path destination;

    @Option(
            names = "--rescue-tags",
            negatable = true,
            defaultValue = "true",
            fallbackValue = "true",
            description =
                    "Gives the files that stay the tags, pictures, ratings and lyrics of the copies that go; the default. Without it, a copy that has any to give stays.")
    private boolean rescueTags;

    @Mixin
    private RelinkOption relink;

    @Mixin
    private IgnoreLibraryOption ignored;

    @Option(
            names = "--protect",
            paramLabel = "DIR",
            description = "Changes nothing in this folder, as in those that the scan protected. May be repeated.")
    private List<Path> protectedFolders = new ArrayList<>();

    @Option(
            names = "--also",
            paramLabel = "CAUSE",
            split = ",",
            description =
                    "Also takes the copies that are spared for these causes: sound, album, referenced, extras, companion, linked, place.")
    private List<String> also = new ArrayList<>();

    @Option(
            names = "--upgrade",
            description =
                    "Also puts each better copy in the place of the one that it beats, with that one's name and tags, and repairs damaged files.")
    private boolean upgrade;

    @Option(
            names = "--leftovers",
            description = "Also takes the folders that are left empty, or with only covers and logs.")
    private boolean leftovers;

    @Option(names = "--yes", description = "Carries out the plan.")
    private boolean yes;

    @Mixin
    private DatabaseOption database;

    @Override
    public Integer call() throws IOException {
        Action action = action();
        Set<SpareCause> overruled = overruled();
        requireProtectable(protectedFolders);
        if (upgrade && action.keepsPaths()) {
            throw wrongUsage("--upgrade goes with --action trash or move.");
        }
        try (Engine engine = database.open()) {
            ignored.applyTo(engine, this);
            Cleaner cleaner = new Cleaner(engine);
            cleaner.recover();
            ScanResult result = engine.lastResult()
                    .orElseThrow(() -> new IOException("there is no scan to act on. Run 'reprise scan FOLDER' first."));

            ScanResult marked = result.overruling(overruled);
            Plan plan = cleaner.plan(
                    marked,
                    Removal.marked(marked, action),
                    action,
                    new PlanOptions(
                            rescueTags,
                            leftovers,
                            protectedFolders,
                            upgrade ? upgrades(marked, overruled) : List.of(),
                            relink.isOn()));
            if (yes) {
                return run(cleaner, plan);
            }
            new CleanupText(out())
                    .plan(
                            plan,
                            upgrade || action.keepsPaths()
                                    ? 0
                                    : UpgradeFinder.in(marked).size());
            return 0;
        }
    }

    /** A file that is only cut short is in no group, and so has no mark that could say it. */
    private static List<Upgrade> upgrades(ScanResult marked, Set<SpareCause> overruled) {
        return UpgradeFinder.in(marked).stream()
                .map(upgrade -> overruled.contains(SpareCause.REFERENCED) ? upgrade.overrulingReferences() : upgrade)
                .toList();
    }

    private Set<SpareCause> overruled() {
        Map<String, SpareCause> known = new TreeMap<>();
        Stream.of(SpareCause.values())
                .filter(SpareCause::canBeOverruled)
                .forEach(cause -> known.put(cause.label(), cause));
        return also.stream()
                .map(name -> Optional.ofNullable(known.get(name.strip().toLowerCase(Locale.ROOT)))
                        .orElseThrow(() -> wrongUsage("--also cannot take '" + name + "'. It takes "
                                + String.join(", ", known.keySet()) + ".")))
                .collect(Collectors.toSet());
    }

    private Action action() {
        if ((way == Action.Kind.MOVE) != (destination != null)) {
            throw wrongUsage("--action move and --to DIR go together.");
        }
        return switch (way) {
            case TRASH -> new Action.Trash();
            case MOVE -> new Action.Move(Objects.requireNonNull(destination));
            case HARDLINK -> new Action.HardLink();
            case REFLINK -> new Action.Reflink();
        };
    }

    private int run(Cleaner cleaner, Plan plan) {
        CleanupText out = new CleanupText(out());
        CleanupText err = new CleanupText(err());
        InterruptOnExit exit = InterruptOnExit.ofThisThread();
        try (exit) {
            Outcome outcome = cleaner.run(plan, new StepProgress("Cleaning up", err()));
            out.upgrades(outcome.arrived());
            out.changes(plan.action(), outcome.done(), outcome.playlists(), outcome.carries());
            out.libraries(outcome.libraries());
            out.foldersRemoved(outcome.foldersRemoved());
            out.sparedByDefault(plan.overview());
            out.undecided(plan);
            err.refused("Spared", outcome.refused());
            err.notices("Note", plan.warnings());
            err.notices("Failed", outcome.failures());
            out.outcome(plan.action(), outcome);
            cleaner.history().stream().filter(CleanupSummary::undoable).forEach(err::unfinished);
            return outcome.isComplete() ? 0 : 1;
        }
    }
}
