package app.reprise.cli.console;

import com.sun.jna.Function;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.Shell32Util;
import com.sun.jna.platform.win32.WinNT;
import com.sun.jna.platform.win32.Wincon;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gets every letter into and out of a command on Windows, whose launchers and consoles use an 8-bit code page. */
public final class WindowsConsole {
    private static final int UTF_8_PAGE = 65_001;

    private WindowsConsole() {}

    /** Switches the console to UTF-8 until the process ends, and returns the arguments as they were typed. */
    public static String[] prepare(String[] args) {
        int before = Kernel32.INSTANCE.GetConsoleOutputCP();
        if (before != 0 && before != UTF_8_PAGE && Kernel32.INSTANCE.SetConsoleOutputCP(UTF_8_PAGE)) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> Kernel32.INSTANCE.SetConsoleOutputCP(before)));
        }
        String line = Function.getFunction("kernel32", "GetCommandLineW", Function.ALT_CONVENTION)
                .invokeString(new Object[0], true);
        return restored(args, Shell32Util.CommandLineToArgv(line));
    }

    static boolean writesToPipe() {
        return Kernel32.INSTANCE.GetFileType(Kernel32.INSTANCE.GetStdHandle(Wincon.STD_OUTPUT_HANDLE))
                == WinNT.FILE_TYPE_PIPE;
    }

    /**
     * The last words of the command line, if they are these arguments but for letters outside ASCII. They are not where a
     * launcher has expanded a wildcard or added a word.
     */
    static String[] restored(String[] args, String[] commandLine) {
        if (commandLine.length <= args.length) {
            return args;
        }
        String[] typed = Arrays.copyOfRange(commandLine, commandLine.length - args.length, commandLine.length);
        return IntStream.range(0, args.length).allMatch(i -> mayHaveBecome(typed[i], args[i])) ? typed : args;
    }

    private static boolean mayHaveBecome(String typed, String received) {
        return received.matches(Stream.of(typed.split("\\P{ASCII}+", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".+", "(?s)", "")));
    }
}
