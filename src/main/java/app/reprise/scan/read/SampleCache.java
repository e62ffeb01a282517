package app.reprise.scan.read;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.audio.demux.AudioSource;
import app.reprise.audio.io.FileByteSource;
import app.reprise.match.Recording;
import app.reprise.match.fullband.FullBandComparison;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Track;
import app.reprise.quality.measure.Inspector;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Keeps the sound of a few files in the formats in which they are compared, so that one decoding serves all. What does
 * not fit is read from the disk again, with the same samples.
 */
public final class SampleCache implements AutoCloseable {

    /** Keeps nothing. */
    public static final SampleCache NONE = new SampleCache(new BufferPool(0));

    private final BufferPool pool;
    private final Map<String, Map<PcmFormat, PcmCache>> byDigest = new ConcurrentHashMap<>();
    private final Set<String> tried = ConcurrentHashMap.newKeySet();

    private boolean closed;

    public SampleCache(BufferPool pool) {
        this.pool = pool;
    }

    /** Reads a fresh reader from {@link AudioReader#openExact} to its end. */
    Inspection inspect(AudioReader reader) throws AudioException {
        Map<PcmFormat, PcmCache> caches = new HashMap<>();
        for (PcmFormat format : fitting(reader.properties())) {
            PcmCache cache = new PcmCache(pool);
            caches.put(format, cache);
            if (!format.equals(reader.format())) {
                reader.copyTo(format, bytes -> cache.append(bytes.asFloatBuffer()));
            }
        }
        PcmCache own = caches.get(reader.format());
        boolean kept = false;
        try {
            Inspection inspection = Inspector.inspect(
                    reader,
                    (block, count) -> Optional.ofNullable(own)
                            .ifPresent(cache -> cache.append(FloatBuffer.wrap(block, 0, count))));
            // The places of damage are known only to a reader.
            kept = !caches.isEmpty() && !reader.properties().damaged() && keep(inspection.sampleDigest(), caches);
            if (!caches.isEmpty()) {
                tried.add(inspection.sampleDigest());
            }
            return inspection;
        } finally {
            if (!kept) {
                caches.values().forEach(PcmCache::release);
            }
        }
    }

    private synchronized boolean keep(String digest, Map<PcmFormat, PcmCache> caches) {
        return !closed && byDigest.putIfAbsent(digest, caches) == null;
    }

    public Inspection inspect(Path file) throws AudioException {
        try (FileByteSource bytes = FileByteSource.open(file);
                AudioReader reader = AudioReader.openExact(AudioSource.of(bytes))) {
            return inspect(reader);
        }
    }

    /** Empty unless the track has been inspected, and its sound fits. The first call for it may decode it. */
    public Optional<Recording.Samples> open(Track track, PcmFormat format) throws AudioException {
        Inspection inspection = track.content().inspection();
        if (inspection == null
                || track.audio().damaged()
                || !fitting(track.audio()).contains(format)) {
            return Optional.empty();
        }
        if (tried.add(inspection.sampleDigest())) {
            inspect(track.path());
        }
        return Optional.ofNullable(byDigest.getOrDefault(inspection.sampleDigest(), Map.of())
                        .get(format))
                .filter(PcmCache::isWhole)
                .map(PcmCache::open);
    }

    private List<PcmFormat> fitting(AudioProperties audio) {
        return Stream.of(
                        PcmFormat.floats(Recording.SAMPLE_RATE, Recording.CHANNELS),
                        PcmFormat.floats(FullBandComparison.rateOf(audio), FullBandComparison.channelsOf(audio)))
                .distinct()
                .filter(format -> pool.suits(audio.seconds() * format.sampleRate() * format.channels()))
                .toList();
    }

    @Override
    public synchronized void close() {
        closed = true;
        byDigest.values().forEach(caches -> caches.values().forEach(PcmCache::release));
        byDigest.clear();
    }
}
