package app.reprise.importing;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.cleanup.plan.Addition;
import app.reprise.cleanup.plan.NewPlaylist;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.SourceFacts;
import app.reprise.cleanup.plan.Transfer;
import app.reprise.cleanup.plan.Upgrade;
import app.reprise.model.need.SpareCause;
import app.reprise.model.result.Heir;
import app.reprise.model.tags.TagSet;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.StandIn;
import app.reprise.scan.Survey;
import app.reprise.support.path.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns the choices for a sorted import into a plan. */
final class ImportPlanner {
    private final Import sorted;
    private final Importer.Choices choices;
    private final Destinations destinations;
    private final List<Upgrade> upgrades = new ArrayList<>();
    private final List<Addition> additions = new ArrayList<>();
    private final List<Removal> donors = new ArrayList<>();
    private final Set<Path> leaving = new HashSet<>();
    private final Map<Path, Boolean> onLibrarysVolume = new HashMap<>();

    ImportPlanner(Import sorted, Importer.Choices choices) {
        this.sorted = sorted;
        this.choices = choices;
        destinations = new Destinations(sorted.items());
    }

    Plan plan(Cleaner cleaner) {
        Map<Path, ImportItem> items = sorted.items().stream().collect(Collectors.toMap(ImportItem::path, item -> item));
        // An import that is stopped is taken up by its tracks, so their covers and booklets come first.
        sorted.items().stream()
                .filter(item -> item.reason() != ImportReason.LIST_COMES)
                .sorted(Comparator.comparing(item -> item.track() != null))
                .forEach(this::add);
        for (PlaylistPlacer.Placed placed : sorted.lists().playlists()) {
            ImportItem item = Objects.requireNonNull(items.get(placed.list().file()));
            NewPlaylist playlist = destinations.playlist(placed.list());
            if (!placed.list().isAFile() || item.comes()) {
                additions.add(new Addition(
                        item.path(),
                        item.stamp(),
                        placed.hash(),
                        placed.list().isAFile() ? item.place() : placed.place(),
                        playlist.isWhole() ? transferOf(item) : Transfer.COPY,
                        playlist));
            }
        }
        if (choices.transfer() == Transfer.MOVE) {
            cleaner.movedByUnfinishedRuns().forEach(file -> leaving.add(FileNames.folderOf(file)));
        }
        Map<Path, TagSet> history = new HashMap<>();
        (choices.carries() ? sorted.lists().history().tags(destinations) : Map.<Heir, TagSet>of())
                .forEach((heir, tags) -> {
                    history.put(heir.path(), tags);
                    donors.add(gift(heir.track(), heir));
                });
        return cleaner.planImport(
                        sorted.scope()
                                .with(new SourceFacts(
                                        history, sorted.scope().sources().zips())),
                        choices.action(),
                        upgrades,
                        additions,
                        donors,
                        choices.relinks())
                .with(sorted.lists().history().notices().toList(), emptied());
    }

    private void add(ImportItem item) {
        Track track = item.track();
        Survey.Match match = item.match();
        Heir heir = item.donation().heir();
        Track blank = sorted.lists().displaced().get(item.path());
        if (item.choice() == ImportChoice.ADD
                && track != null
                && blank != null
                && item.place().startsWith(sorted.library())) {
            upgrades.add(Upgrade.of(blank, track, true, transferOf(item) == Transfer.MOVE));
        } else if (item.choice() == ImportChoice.ADD) {
            additions.add(new Addition(
                    item.path(),
                    item.stamp(),
                    track == null ? null : track.content().hash(),
                    item.place(),
                    transferOf(item),
                    sorted.lists().renamed().get(item.path())));
        } else if (track != null && match != null && item.choice() == ImportChoice.REPLACE) {
            upgrades.add(Upgrade.of(
                    match.track(),
                    track,
                    StandIn.evidence(match.verdict().swapped()).isEmpty(),
                    transferOf(item) == Transfer.MOVE));
        } else if (track != null && heir != null && item.choice() == ImportChoice.RESCUE && choices.carries()) {
            donors.add(gift(track, heir));
        }
    }

    /** The donor stays, so it gives what it can although the rest is left. */
    private static Removal gift(Track donor, Heir heir) {
        return new Removal(donor, heir.track(), false, Set.of(SpareCause.EXTRAS), heir, List.of());
    }

    /** What cannot be moved or linked is copied. */
    private Transfer transferOf(ImportItem item) {
        Path folder = FileNames.folderOf(item.path());
        boolean isPossible = sorted.scope().sources().zipOf(item.path()).isEmpty()
                && switch (choices.transfer()) {
                    case COPY -> true;
                    case MOVE -> !sorted.scope().protects(item.path()) && Files.isWritable(folder);
                    case LINK ->
                        item.place().startsWith(sorted.library())
                                && onLibrarysVolume.computeIfAbsent(folder, this::isOnLibrarysVolume);
                };
        if (isPossible && choices.transfer() == Transfer.MOVE) {
            leaving.add(folder);
        }
        return isPossible ? choices.transfer() : Transfer.COPY;
    }

    private boolean isOnLibrarysVolume(Path folder) {
        try {
            return FileFacts.topOfVolume(folder).equals(FileFacts.topOfVolume(sorted.library()));
        } catch (IOException unknown) {
            return false;
        }
    }

    /** The folders that a move may empty, the deepest first. The sources themselves stay. */
    private List<Plan.Leftover> emptied() {
        Set<Path> folders = new HashSet<>();
        for (Path start : leaving) {
            Path folder = start;
            while (!sorted.sources().contains(folder)
                    && sorted.sources().stream().anyMatch(folder::startsWith)
                    && folders.add(folder)) {
                folder = FileNames.folderOf(folder);
            }
        }
        return folders.stream()
                .sorted(Comparator.<Path>reverseOrder())
                .map(folder -> new Plan.Leftover(folder, List.of()))
                .toList();
    }
}
