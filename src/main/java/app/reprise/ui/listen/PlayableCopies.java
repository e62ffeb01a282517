package app.reprise.ui.listen;

import java.nio.file.Path;

/** Copies that can be played in each other's place, numbered from 0. Any thread may ask. */
public interface PlayableCopies {
    Path file(int copy);

    /** The factor that brings this copy to the loudness of the others. */
    double gain(int copy);

    /** Where in copy {@code to} the music is that copy {@code from} has at {@code seconds}. */
    double translate(int from, int to, double seconds);
}
