package app.reprise.model;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.need.Spared;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SentencesTest {
    @ParameterizedTest
    @EnumSource(SoundDifference.Aspect.class)
    void everyAspectHasAPhrase(SoundDifference.Aspect aspect) {
        assertThat(aspect.in(Side.A, 2, 3).words("one", "other")).isNotBlank().doesNotContain("{", "null");
    }

    @ParameterizedTest
    @EnumSource(Spared.Reason.class)
    void everyReasonHasAPhraseThatKeepsNamesAsTheyAre(Spared.Reason reason) {
        assertThat(reason.with("it's {0}", "b", "c").detail()).isNotBlank().doesNotContain("{1", "{2", "null", "its {");
    }
}
