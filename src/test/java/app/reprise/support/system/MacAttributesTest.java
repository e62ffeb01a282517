package app.reprise.support.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.platform.mac.XAttr;
import com.sun.jna.platform.mac.XAttrUtil;
import com.sun.jna.platform.unix.LibCAPI.ssize_t;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no C library of that name")
class MacAttributesTest {
    private static final String TAGS = "com.apple.metadata:_kMDItemUserTags";
    private static final Path SONG = Path.of("song.mp3");

    @Test
    @EnabledOnOs(OS.MAC)
    void aFinderTagIsSeen(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("Café.mp3"));
        assertThat(XAttrUtil.setXAttr(file.toString(), TAGS, "Red")).isZero();
        assertThat(ExtendedAttributes.of(file).lackingIn(ExtendedAttributes.NONE))
                .containsExactly(TAGS);
    }

    @Test
    void allButTheHarmlessAreRead() throws IOException {
        byte[] binary = {0, -1, -128, 7};
        Map<String, byte[]> stored = Map.of(
                TAGS,
                binary,
                "user.rating",
                new byte[0],
                "com.apple.FinderInfo",
                new byte[32],
                "com.apple.quarantine",
                binary,
                "user.xdg.origin.url",
                binary);
        byte[] names = (String.join("\0", stored.keySet()) + "\0").getBytes(UTF_8);

        assertThat(MacAttributes.of(SONG, system(name -> name == null ? names : stored.get(name))))
                .isEqualTo(Map.of(TAGS, ByteBuffer.wrap(binary), "rating", ByteBuffer.allocate(0)));
    }

    @Test
    void aVolumeWithoutAttributesIsNoFailureButAnErrorIs() throws IOException {
        assertThat(MacAttributes.of(SONG, failing(45))).isEmpty();
        assertThatThrownBy(() -> MacAttributes.of(SONG, failing(5))).isInstanceOf(IOException.class);
    }

    private static XAttr failing(int error) {
        return system(name -> {
            Native.setLastError(error);
            return null;
        });
    }

    /** @param answers the value of a name, the list of names for null, and null for a failure */
    private static XAttr system(Function<String, byte[]> answers) {
        return (XAttr) Proxy.newProxyInstance(
                XAttr.class.getClassLoader(), new Class<?>[] {XAttr.class}, (proxy, method, arguments) -> {
                    boolean lists = method.getName().equals("listxattr");
                    byte[] answer = answers.apply(lists ? null : (String) arguments[1]);
                    if (answer != null && arguments[lists ? 1 : 2] instanceof Pointer into) {
                        into.write(0, answer, 0, answer.length);
                    }
                    return new ssize_t(answer == null ? -1 : answer.length);
                });
    }
}
