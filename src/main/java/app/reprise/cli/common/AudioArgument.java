package app.reprise.cli.common;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputFormat;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.report.Words;
import java.nio.file.Path;

/** A command's audio input: a file, or standard input for {@code -}. */
public record AudioArgument(Path path) {
    public AudioReader open(InputFormat input, PcmFormat output) throws AudioException {
        return isStandardInput() ? AudioReader.open(System.in, input, output) : AudioReader.open(path, input, output);
    }

    /** Safe to print on a terminal. */
    public String name() {
        return isStandardInput() ? "standard input" : Words.path(path);
    }

    public boolean isStandardInput() {
        return path.toString().equals("-");
    }
}
