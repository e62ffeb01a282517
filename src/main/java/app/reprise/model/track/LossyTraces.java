package app.reprise.model.track;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The grids of codec frames that show in a file's samples. A file that was encoded twice can have two. */
public record LossyTraces(List<Grid> grids) {
    /** A later mix or encoding weakens a grid, so this little still counts where another file shows the same one. */
    public static final double REMNANT = 4.5;

    /** Among 800 short sounds that no codec had touched, chance passed 7 three times, and reached 9.1. */
    public static final double PROOF = 10;

    /**
     * @param offset a sample at which a frame starts
     * @param prominence how clearly it shows, in standard deviations above chance
     */
    public record Grid(LossyCodec codec, int offset, double prominence) {
        private boolean isSameAs(Grid other, long lag) {
            return codec == other.codec && Math.floorMod(offset + lag - other.offset + 1, codec.gridSamples()) <= 2;
        }
    }

    /** The codec that the file is proven to have been through; of several, the clearest. */
    public Optional<LossyCodec> proven() {
        return proofs().stream()
                .max(Comparator.comparingDouble(Grid::prominence))
                .map(Grid::codec);
    }

    /**
     * Whether the file has been through an encoding of which the other shows no remnant.
     *
     * @param lag how many samples later the same sound comes in the other
     */
    public boolean goBeyond(LossyTraces other, long lag) {
        return proofs().stream().anyMatch(grid -> other.grids.stream().noneMatch(theirs -> grid.isSameAs(theirs, lag)));
    }

    public List<Grid> proofs() {
        return grids.stream().filter(grid -> grid.prominence >= PROOF).toList();
    }
}
