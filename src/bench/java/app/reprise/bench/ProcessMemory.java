package app.reprise.bench;

import com.sun.jna.Function;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The memory of this whole process, native included, as Linux reports it. */
final class ProcessMemory {
    private ProcessMemory() {}

    /** After the allocator has given back what is free, so that only what is in use counts. */
    static long megabytes() throws IOException {
        Function.getFunction("c", "malloc_trim").invokeInt(new Object[] {0L});
        return status("self", "VmRSS:");
    }

    static long peakMegabytes() throws IOException {
        return status("self", "VmHWM:");
    }

    /** 0 once it has ended. */
    static long peakMegabytes(Process process) {
        try {
            return status(Long.toString(process.pid()), "VmHWM:");
        } catch (IOException ended) {
            return 0;
        }
    }

    private static long status(String process, String key) throws IOException {
        return Files.readAllLines(Path.of("/proc", process, "status")).stream()
                .filter(line -> line.startsWith(key))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                .sum();
    }
}
