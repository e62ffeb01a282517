package app.reprise.collection.playlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.reprise.support.path.FileNames;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CueSheetTest {
    private static final String IMAGE = """
REM GENRE "Folk"
TITLE "Été"
FILE "Été.wav" WAVE
  TRACK 01 AUDIO
    INDEX 00 00:00:00
    INDEX 01 00:32:15
  TRACK 02 AUDIO
    TITLE "TRACK 09 AUDIO"
    INDEX 01 104:00:00
    INDEX 02 105:00:00
  TRACK 03 MODE1/2352
    INDEX 01 110:00:00
""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "windows-1252,false"})
    void anImageIsFoundInAnyEncodingThoughItWasCompressedAfterwards(String charset, boolean marked) throws IOException {
        Path image = Files.createFile(FileNames.child(folder.toRealPath(), "%C3%89t%C3%A9.flac"));
        Path file = Files.write(
                folder.resolve("x.cue"),
                ((marked ? "\uFEFF" : "") + IMAGE.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));

        assertThat(CueSheets.read(file, new PathLookup(Set.of(image))))
                .isEqualTo(new CueSheet(Set.of(image), List.of(0.0, 32.2, 6240.0), 2, true));
    }

    @Test
    void aSheetOfSplitTracksIsOfNoImageWhereverItPutsTheGaps() {
        String appended =
                "FILE \"1.wav\" WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nINDEX 00 03:00:00\nFILE \"2.wav\" WAVE\nINDEX 01 00:00:00";
        String prepended =
                "file 1.wav wave\rtrack 1 audio\rindex 1 0:00:00\rfile 2.wav wave\rtrack 2 audio\rindex 0 0:00:00\rindex 1 0:02:00";

        assertThat(Stream.of(appended, prepended).map(text -> CueSheet.parse(text, Set.of())))
                .extracting(CueSheet::tracks, CueSheet::isOfAnImage)
                .containsOnly(tuple(2, false));
    }
}
