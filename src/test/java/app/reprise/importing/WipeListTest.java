package app.reprise.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** A source is said to hold nothing only if that is so. */
class WipeListTest extends ImportFixture {
    @Test
    void anAlbumNamedLikeARecycleBinComesAndARealOneDoesNot() throws IOException {
        song(1, "Drive/Band/Recycler/01.flac");
        song(2, "Drive/RECYCLER/S-1-5-21-1-2-3-1003/Dc1.flac");
        file("Drive/RECYCLER/desktop.ini", "[.ShellClassInfo]");

        assertThat(onlyInSource(bringIn())).isEmpty();
        assertThat(inLibrary()).containsExactly("Band/Recycler/01.flac");
    }

    @Test
    void aRecycleBinWithSomethingElseInItIsListed() throws IOException {
        song(1, "Drive/Recycled/Dc1.flac");
        song(2, "Drive/Recycled/my song.flac");

        assertThat(onlyInSource(bringIn())).containsExactly("Recycled");
        assertThat(inLibrary()).isEmpty();
    }
}
