package app.reprise.packaging;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;

/**
 * Holds a file open as a player does, until standard input ends: {@code HoldOpen FILE}. Windows then lets others read
 * the file, but not move or replace it.
 */
public final class HoldOpen {
    private HoldOpen() {}

    public static void main(String[] args) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(args[0], "r")) {
            System.out.println("Holding " + file.length() + " bytes");
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }
}
