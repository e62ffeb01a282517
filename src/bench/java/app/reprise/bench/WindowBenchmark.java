package app.reprise.bench;

import app.reprise.Main;
import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/**
 * Opens the real window on what {@link WindowLibrary} stored; {@code src/bench/scripts/bench-window} runs it. It times the
 * start from the launch of the JVM. From the moment that results are drawn, it works the window while another thread
 * measures how long the UI thread makes it wait.
 */
public final class WindowBenchmark {
    private static final int STEPS = 60;
    private static final long STEP_MILLIS = 100;
    private static final String TYPED = "golden river 12";

    private final Scene scene;

    private WindowBenchmark(Scene scene) {
        this.scene = scene;
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> Main.main(
                        new String[] {"--db", Path.of(args[0], "reprise.db").toString()}))
                .start();
        WindowBenchmark benchmark = new WindowBenchmark(awaitScene());
        Scene scene = benchmark.scene;
        CompletableFuture<Long> shown = benchmark.whenDrawn(() -> true);
        CompletableFuture<Long> results =
                benchmark.whenDrawn(() -> scene.lookup(".summaries .list-cell:selected") != null);
        Node cleanUp = onUi(() -> scene.lookup("#clean-up"));
        CompletableFuture<Long> whole = benchmark.whenDrawn(() -> !cleanUp.isDisabled());
        System.out.printf("window drawn         %5d ms after launch%n", shown.get());
        System.out.printf("results on screen    %5d ms%n", results.get());
        benchmark.work();
        System.out.printf("all loaded by        %5d ms%n", whole.get());
        System.out.printf("peak process memory  %5d MB%n", ProcessMemory.peakMegabytes());
        System.exit(0);
    }

    private void work() throws Exception {
        ListView<?> list = onUi(() -> (ListView<?>) scene.lookup(".summaries"));
        TextField search = onUi(() -> (TextField) scene.lookup("#search"));
        Random random = new Random(1);
        measure(
                "scrolling",
                step -> list.scrollTo(random.nextInt(list.getItems().size())));
        System.out.printf(
                "%,d groups in a window of %.0f x %.0f%n",
                onUi(() -> list.getItems().size()), scene.getWidth(), scene.getHeight());
        measure("selecting", step -> press(list, KeyCode.DOWN));
        measure("searching", step -> search.setText(TYPED.substring(0, (step + 1) % TYPED.length())));
        measure("marking", step -> press(list, KeyCode.A));
    }

    /** The time at which the first frame in which this holds has been painted. */
    private CompletableFuture<Long> whenDrawn(BooleanSupplier condition) {
        CompletableFuture<Long> painted = new CompletableFuture<>();
        Runnable check = new Runnable() {
            @Override
            public void run() {
                if (condition.getAsBoolean()) {
                    scene.removePostLayoutPulseListener(this);
                    // After this pulse, and so behind its painting in the renderer's queue.
                    Platform.runLater(() -> {
                        var unused = Toolkit.getToolkit().addRenderJob(new RenderJob(() -> painted.complete(uptime())));
                    });
                }
            }
        };
        Platform.runLater(() -> {
            scene.addPostLayoutPulseListener(check);
            Platform.requestNextPulse();
        });
        return painted;
    }

    private static void measure(String name, IntConsumer action) throws Exception {
        List<Double> waits = new ArrayList<>();
        for (int i = 0; i < STEPS; i++) {
            int step = i;
            long end = System.nanoTime() + STEP_MILLIS * 1_000_000;
            Platform.runLater(() -> action.accept(step));
            double longest = 0;
            while (System.nanoTime() < end) {
                long asked = System.nanoTime();
                longest = Math.max(longest, (onUi(System::nanoTime) - asked) / 1e6);
                Thread.sleep(1);
            }
            waits.add(longest);
        }
        Collections.sort(waits);
        System.out.printf(
                "%-10s UI thread held: median %3.0f ms, longest %3.0f ms%n",
                name, waits.get(STEPS / 2), waits.get(STEPS - 1));
    }

    private static void press(Node target, KeyCode key) {
        target.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
    }

    private static Scene awaitScene() throws Exception {
        while (true) {
            Thread.sleep(20);
            List<Window> windows = toolkitIsUp() ? onUi(() -> List.copyOf(Window.getWindows())) : List.of();
            if (!windows.isEmpty()) {
                return windows.get(0).getScene();
            }
        }
    }

    /** Asking JavaFX itself before it has started would throw. */
    private static boolean toolkitIsUp() {
        Thread[] threads = new Thread[64];
        return Arrays.stream(threads, 0, Thread.enumerate(threads))
                .anyMatch(thread -> thread.getName().equals("JavaFX Application Thread"));
    }

    private static <T> T onUi(Callable<T> question) throws Exception {
        FutureTask<T> task = new FutureTask<>(question);
        Platform.runLater(task);
        return task.get();
    }

    private static long uptime() {
        return System.currentTimeMillis() - ManagementFactory.getRuntimeMXBean().getStartTime();
    }
}
