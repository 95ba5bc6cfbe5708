package recoup.host.excel.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings files as a vendor or Notepad may have left them. */
class JinxIniTest {
  private static final Charset LOCAL = Charset.forName("windows-1252");

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "windows-1252, false"})
  void theEncodingIsKept(Charset charset, boolean marked) {
    String old = (marked ? "\uFEFF" : "") + "[JAVA]\r\n; Société\r\n";
    JinxIni settings = new JinxIni(old.getBytes(charset), LOCAL);
    settings.set("JAVA", "java_home", List.of("C:\\é"));
    assertThat(new String(settings.bytes(), charset))
        .isEqualTo(old.replace("]\r\n", "]\r\njava_home = C:\\é\r\n"));
  }

  @Test
  void aPathThatTheEncodingLacksIsRefused() {
    JinxIni settings = new JinxIni("; é".getBytes(LOCAL), LOCAL);
    settings.set("JAVA", "java_home", List.of("C:\\Łódź"));
    assertThatThrownBy(settings::bytes).hasMessageContaining("move the folder");
  }

  @Test
  void onlyTheKeyOfThatSectionChanges() {
    String old =
        """
        [OTHER]
        classpath = theirs
        [java]
        ;classpath = an example
        ClassPath = a ; the first
            ; b is off
            c

        ; The heap.
        java_opts = -Xmx4g
        """;
    JinxIni settings = new JinxIni(old.getBytes(LOCAL), LOCAL);
    assertThat(settings.get("JAVA", "classpath")).containsExactly("a", "c");

    settings.set("JAVA", "classpath", List.of("d", "e"));
    settings.set("JINX", "developer_mode", List.of("0"));

    assertThat(new String(settings.bytes(), LOCAL))
        .isEqualToNormalizingNewlines(
            """
            [OTHER]
            classpath = theirs
            [java]
            ;classpath = an example
            classpath =
                d
                e

            ; The heap.
            java_opts = -Xmx4g

            [JINX]
            developer_mode = 0
            """);
  }
}
