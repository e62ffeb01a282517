package app.reprise.testing;

import com.sun.jna.platform.unix.LibC;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * A PulseAudio server of its own with a null sink, which becomes this process's only sound device, and a recording of all
 * that reaches the sink. It needs Debian's pulseaudio, pulseaudio-utils and libasound2-plugins.
 */
public final class SoundServer implements AutoCloseable {
    private static final int FRAME_BYTES = 4;
    private static final int MOST_POLLS = 6000;

    private final Path folder;
    private final String address;
    private final ByteArrayOutputStream recording = new ByteArrayOutputStream();
    private final List<Process> running = new ArrayList<>();

    /** The device is absent until {@link #start}. */
    public SoundServer(Path folder) throws IOException {
        this.folder = folder;
        address = "unix:" + folder.resolve("socket");
        String device = ".default { type pulse server \"" + address + "\" }\n";
        Path settings = Files.writeString(folder.resolve("alsa.conf"), "pcm" + device + "ctl" + device);
        LibC.INSTANCE.setenv("ALSA_CONFIG_PATH", settings.toString(), 1);
    }

    public void start() throws Exception {
        running.add(run(
                "pulseaudio",
                "-n",
                "--exit-idle-time=-1",
                "--use-pid-file=no",
                "--disable-shm",
                "--load=module-null-sink sink_name=sink rate=44100 channels=2 format=s16le",
                "--load=module-native-protocol-unix auth-anonymous=1 socket=" + folder.resolve("socket")));
        await("PulseAudio", () -> run("pactl", "info").waitFor() == 0);
        Process recorder = run("parec", "--device=sink.monitor", "--format=s16le", "--latency-msec=10");
        running.add(recorder);
        new Thread(() -> record(recorder.getInputStream())).start();
        int before = frames();
        await("the recording", () -> frames() > before);
    }

    /** A suspended sink takes no sound, as when another program holds the card. */
    public void suspend(boolean on) throws Exception {
        await(
                "pactl",
                () -> run("pactl", "suspend-sink", "sink", on ? "1" : "0").waitFor() == 0);
    }

    /** How much has been recorded. */
    public int frames() {
        return recording.size() / FRAME_BYTES;
    }

    /** The left channel from that frame on, once there are so many seconds of it. */
    public float[] recorded(int from, double seconds) throws Exception {
        float[] samples = new float[(int) (seconds * Music.RATE)];
        await("the recording", () -> frames() >= from + samples.length);
        ByteBuffer bytes = ByteBuffer.wrap(recording.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < samples.length; i++) {
            samples[i] = bytes.getShort((from + i) * FRAME_BYTES) / 32768f;
        }
        return samples;
    }

    /** Ends the server without warning. It can be started again. */
    public void kill() throws IOException {
        running.forEach(process -> process.destroyForcibly().onExit().join());
        running.clear();
        Files.deleteIfExists(folder.resolve("socket"));
    }

    @Override
    public void close() throws IOException {
        kill();
        LibC.INSTANCE.unsetenv("ALSA_CONFIG_PATH");
    }

    private Process run(String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        for (String home : List.of("HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME")) {
            builder.environment().put(home, folder.toString());
        }
        builder.environment().put("PULSE_SERVER", address);
        return builder.start();
    }

    private void record(InputStream monitor) {
        byte[] frames = new byte[64 * FRAME_BYTES];
        try (monitor) {
            while (monitor.readNBytes(frames, 0, frames.length) == frames.length) {
                recording.writeBytes(frames);
            }
        } catch (IOException killed) {
            // The recording goes on at the next start.
        }
    }

    private static void await(String what, Callable<Boolean> condition) throws Exception {
        for (int poll = 0; !condition.call(); poll++) {
            if (poll > MOST_POLLS) {
                throw new AssertionError("waited in vain for " + what);
            }
            Thread.sleep(5);
        }
    }
}
