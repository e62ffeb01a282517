package app.reprise.audio.tags;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.track.Tags;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShownTextTest {
    @ParameterizedTest
    @CsvSource({
        "windows-1251,Кино",
        "windows-1251,Звезда по имени Солнце",
        "windows-1251,Океан Ельзи",
        "Shift_JIS,東京事変",
        "Shift_JIS,宇多田ヒカル",
        "Shift_JIS,ルージュの伝言 (Live)",
        "Shift_JIS,夜に駆ける",
        "GBK,月亮代表我的心",
        "EUC-KR,아리랑",
        "EUC-KR,서태지와 아이들",
        "Big5,月亮代表我的心",
        "UTF-8,Motörhead",
        "UTF-8,Кино",
        "UTF-8,東京",
        "UTF-8,Mỹ Tâm 🎵",
        "windows-1252,Don’t Stop – “Live”",
        "windows-1252,Œuvre…"
    })
    void aLocalEncodingIsRecognised(String charset, String title) {
        assertThat(mended(misread(title, charset), "").title()).isEqualTo(title);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Björk",
                "Ágætis byrjun",
                "Déjà vu à l'été",
                "Hyvää yötä",
                "ÅÄÖ Remix für Müller",
                "Þú ert",
                "NESTLÉ®",
                "Größe",
                "Ação é pão",
                "¿Qué?",
                "Æ Ø Å",
                "½ × ¾",
                "Кино",
                "東京"
            })
    void properTextStays(String title) {
        assertThat(mended(title, "Sigur Rós").title()).isEqualTo(title);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251,Чайф",
        "windows-1251,Я",
        "KOI8-R,Группа крови",
        "GBK,周杰伦",
        "windows-1255,ירושלים",
        "windows-1250,Příliš"
    })
    void aNamedCodePageShowsWhatNoGuessDoes(String charset, String title) {
        Tags stored = new Tags(misread(title, charset), "Björk", "", "", "", "", "", false);

        assertThat(TagReader.shown(stored, Charset.forName(charset)))
                .extracting(Tags::title, Tags::artist)
                .containsExactly(title, "Björk");
    }

    private static String misread(String text, String charset) {
        return new String(text.getBytes(Charset.forName(charset)), StandardCharsets.ISO_8859_1);
    }

    private static Tags mended(String title, String artist) {
        return TagReader.shown(new Tags(title, artist, "", "", "", "", "", false), null);
    }
}
