package app.reprise.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CauseTest {
    @Test
    void aStoredCauseComesBackWithItsValuesWhateverTheyHold() {
        Cause cause =
                Failure.OF_KEPT.with("/m/12:c3:\u001e$1 {0}.flac", Failure.IS_UNREADABLE.with(Failure.DENIED.with()));
        assertThat(Cause.ofStored(cause.stored())).isEqualTo(cause);
        assertThat(cause.words())
                .isEqualTo("the file to keep, /m/12:c3:\u001e$1 {0}.flac, cannot be read: permission denied");
    }

    @Test
    void theEnglishThatEarlierReleasesStoredKeepsItsWords() {
        assertThat(Cause.ofStored("the file is empty").failure()).isEqualTo(Failure.EMPTY);
        assertThat(Cause.ofStored("its 99 channels are not supported").words())
                .isEqualTo("its 99 channels are not supported");
    }
}
