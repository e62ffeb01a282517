package app.reprise.cli.fingerprint;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputFormat;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.cli.common.AudioArgument;
import app.reprise.fingerprint.Chromaprint;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/**
 * Reads inputs and prints their fingerprints, with fpcalc's exit status for each.
 *
 * @param seconds how much of each input is read; 0 for all
 */
record FingerprintRun(
        InputFormat input,
        double seconds,
        Chromaprint chromaprint,
        Chunker.Cut cut,
        FingerprintOutput output,
        PrintWriter out,
        PrintWriter err) {
    static final int NO_FINGERPRINT = 2;
    static final int READ_IN_PART = 3;

    /** A tenth of a second, so that a live stream's chunks come on time. */
    private static final int BLOCK = 1024;

    /** Returns the exit status. */
    int fingerprint(AudioArgument audio) {
        try {
            read(audio);
            return 0;
        } catch (Stop stop) {
            err.println("ERROR: " + audio.name() + ": " + stop.getMessage());
            return stop.status;
        }
    }

    private void read(AudioArgument audio) {
        try (AudioReader reader = audio.open(input, PcmFormat.CHROMAPRINT)) {
            Chunker chunker = new Chunker(chromaprint, cut, chunk -> print(chunk, reader));
            try {
                feed(reader, chunker);
            } catch (AudioException e) {
                chunker.finish();
                throw new Stop(READ_IN_PART, e.getMessage());
            }
            chunker.finish();
            if (!reader.dropouts().isEmpty()) {
                err.println("WARNING: " + audio.name() + ": it is damaged; silence stands in for what is lost");
            }
        } catch (AudioException e) {
            throw new Stop(NO_FINGERPRINT, e.getMessage());
        }
    }

    private void feed(AudioReader reader, Chunker chunker) throws AudioException {
        long limit = (long) (seconds * reader.sampleRate());
        long remaining = limit == 0 ? Long.MAX_VALUE : limit;
        short[] block = new short[BLOCK];
        int count;
        while (remaining > 0 && (count = reader.read(block)) >= 0) {
            chunker.feed(block, (int) Math.min(count, remaining));
            remaining -= count;
        }
    }

    private void print(Chunker.Chunk chunk, AudioReader reader) {
        if (chunk.fingerprint().isEmpty()) {
            if (chunk.first()) {
                throw new Stop(NO_FINGERPRINT, "Empty fingerprint: there is too little audio");
            }
            return;
        }
        boolean chunked = cut.seconds() > 0;
        output.print(chunk, chunked ? chunk.seconds() : reader.declaredSeconds().orElse(0), chunked, out);
        // This also flushes. A live stream would otherwise be read for ever after its listener has gone.
        if (out.checkError() || System.out.checkError()) {
            throw new Stop(NO_FINGERPRINT, "the output could not be written");
        }
    }

    /** Ends the work on a file, with fpcalc's exit status for the cause. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int status;

        Stop(int status, @Nullable String cause) {
            super(cause);
            this.status = status;
        }
    }
}
