package app.reprise.fingerprint;

import java.util.Arrays;

/** Turns chroma frames into items: the first with the 20th frame, then one with each. */
public final class ItemStream implements ChromaSink {
    private final ChromaSmoother smoother = new ChromaSmoother(this::addRow);
    private final ChromaImage image = new ChromaImage();
    private final Classifier[] classifiers;
    private int[] items = new int[64];
    private int count;

    public ItemStream(Algorithm algorithm) {
        classifiers = algorithm.classifiers().toArray(new Classifier[0]);
    }

    @Override
    public void accept(double[] chroma) {
        smoother.accept(chroma);
    }

    /** A copy of the items so far. */
    public int[] items() {
        return Arrays.copyOf(items, count);
    }

    /** Forgets the items so far, but not the frames that the next ones depend on. */
    void clear() {
        count = 0;
    }

    private void addRow(double[] row) {
        image.add(row);
        if (!image.isFull()) {
            return;
        }
        int item = 0;
        for (Classifier classifier : classifiers) {
            item = item << 2 | classifier.classify(image);
        }
        if (count == items.length) {
            items = Arrays.copyOf(items, 2 * count);
        }
        items[count++] = item;
    }
}
