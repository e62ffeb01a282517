package app.reprise.ui.shell;

import javafx.animation.AnimationTimer;
import javafx.application.Platform;

/** Waits for the window to be drawn. */
final class PaintWaiter {
    private PaintWaiter() {}

    /** Runs the task once the next frame is on its way, so that the task does not hold that frame up. */
    static void afterNext(Runnable task) {
        new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                Platform.runLater(task);
            }
        }.start();
    }
}
