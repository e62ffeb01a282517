package app.reprise.cleanup.plan;

import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.model.result.AlbumMatch;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a plan means for the collection.
 *
 * @param spared the copies that Reprise leaves by itself, by their weightiest cause
 * @param albumsGoing the pairs of whose second album every track goes
 * @param losses the copies that go although they hold something or are needed, as the user has overruled that
 */
public record PlanOverview(
        Map<SpareCause, List<SparedCopy>> spared, List<AlbumMatch> albumsGoing, List<SparedCopy> losses) {
    public static final PlanOverview NONE = new PlanOverview(Map.of(), List.of(), List.of());

    private static final Set<SpareCause> LOST_WITH_A_COPY =
            Set.of(SpareCause.REFERENCED, SpareCause.EXTRAS, SpareCause.COMPANION);

    public record SparedCopy(Track track, List<Spared> reasons) {}

    /**
     * @param handled the copies that have a step, or were refused one
     * @param withheld the marked copies that stay as their tags are not to be carried
     */
    public static PlanOverview of(ScanResult result, Set<Path> going, Set<Path> handled, List<SparedCopy> withheld) {
        Map<SpareCause, List<SparedCopy>> spared = new EnumMap<>(SpareCause.class);
        List<SparedCopy> losses = new ArrayList<>();
        for (Group group : result.groups()) {
            for (GroupMember member : group.members()) {
                List<Spared> lost = member.needs().stream()
                        .filter(need -> LOST_WITH_A_COPY.contains(need.cause())
                                && member.mark().overruled().contains(need.cause()))
                        .toList();
                if (!lost.isEmpty() && going.contains(member.track().path())) {
                    losses.add(new SparedCopy(member.track(), lost));
                }
                List<Spared> reasons = group.spared(member);
                if (!reasons.isEmpty() && !handled.contains(member.track().path())) {
                    spared.computeIfAbsent(reasons.get(0).cause(), cause -> new ArrayList<>())
                            .add(new SparedCopy(member.track(), reasons));
                }
            }
        }
        withheld.forEach(copy -> spared.computeIfAbsent(SpareCause.EXTRAS, cause -> new ArrayList<>())
                .add(copy));
        Map<Path, AlbumMatch> albums = new LinkedHashMap<>();
        for (AlbumMatch match : result.albums()) {
            for (AlbumMatch ordered : List.of(
                    match, new AlbumMatch(/* first= */ match.second(), /* second= */ match.first(), match.twoRips()))) {
                AlbumMatch.Part album = ordered.second();
                if (album.shared().size() >= album.size()
                        && going.containsAll(album.shared())
                        && !going.containsAll(ordered.first().shared())) {
                    albums.putIfAbsent(album.shared().get(0), ordered);
                }
            }
        }
        return new PlanOverview(spared, List.copyOf(albums.values()), List.copyOf(losses));
    }
}
