package app.reprise.ui.widget;

import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import java.util.List;
import java.util.Optional;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/**
 * What a row of a list, or the heading above its details, says of an item.
 *
 * @param figure a size or a time, at the row's end
 */
public record Summary(
        Ikon icon, Optional<Track> cover, String title, String byline, String badge, Badge.Tone tone, String figure) {
    public static Summary of(Ikon icon, String title, String byline) {
        return new Summary(icon, Optional.empty(), title, byline, "", Badge.Tone.NEUTRAL, "");
    }

    /** Takes the title and the cover from the first of the tracks that has one. */
    public static Summary of(List<Track> tracks) {
        Track titled = Names.titled(tracks);
        return of(Feather.MUSIC, Names.title(titled), Names.byline(titled)).withCoverOf(tracks);
    }

    public Summary withCoverOf(List<Track> tracks) {
        Optional<Track> covered =
                tracks.stream().filter(track -> track.tags().hasCover()).findFirst();
        return new Summary(icon, covered, title, byline, badge, tone, figure);
    }

    public Summary withBadge(MatchKind kind) {
        return withBadge(Text.of(kind), Badge.Tone.of(kind));
    }

    public Summary withBadge(String text, Badge.Tone itsTone) {
        return new Summary(icon, cover, title, byline, text, itsTone, figure);
    }

    public Summary withFigure(String text) {
        return new Summary(icon, cover, title, byline, badge, tone, text);
    }
}
