package app.reprise.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TitleFoldingTest {
    @ParameterizedTest
    @CsvSource({
        "Motörhead, MOTORHEAD",
        "AC/DC, ac-dc",
        "Røyksopp, Royksopp",
        "Straße, STRASSE",
        "Don’t Stop!, dont stop",
        "ＡＢＣ, abc"
    })
    void caseAccentsAndPunctuationFold(String one, String other) {
        assertThat(TitleFolding.fold(one)).isEqualTo(TitleFolding.fold(other));
    }

    @ParameterizedTest
    @CsvSource({"Part 1, Part 2", "Part I, Part II", "No. 1/2, No. 12", "かき, がき", "東京, 京都"})
    void otherWordsStayApart(String one, String other) {
        assertThat(TitleFolding.fold(one)).isNotEqualTo(TitleFolding.fold(other));
    }
}
