package app.reprise.cleanup.plan;

import app.reprise.model.track.Track;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What one file gains from the copies whose heir it is. */
public record TagCarry(Track heir, List<Gift> gifts) {
    /**
     * @param names of what it gives
     * @param outranked its titles and other descriptions that give way to the heir's, by their names
     */
    public record Gift(Removal from, List<String> names, Map<String, String> outranked) {}

    public List<Path> donors() {
        return gifts.stream()
                .filter(gift -> !gift.from.isOfItself())
                .map(gift -> gift.from.copy().path())
                .toList();
    }

    /** Of all that it gains. */
    public List<String> names() {
        return gifts.stream().flatMap(gift -> gift.names.stream()).distinct().toList();
    }
}
