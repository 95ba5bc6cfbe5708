package recoup.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The first six cases are the examples in Microsoft's "Parsing C command-line arguments". */
class WindowsArgumentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"a b c\" d e | a b c,d,e",
        "\"ab\\\"c\" \"\\\\\" d | ab\"c,\\,d",
        "a\\\\\\b d\"e f\"g h | a\\\\\\b,de fg,h",
        "a\\\\\\\"b c d | a\\\"b,c,d",
        "a\\\\\\\\\"b c\" d e | a\\\\b c,d,e",
        "a\"b\"\" c d | ab\" c d",
        "a  \"\" b | a,,b"
      })
  void splitsAsWindowsProgramsDo(String line, String arguments) {
    assertThat(WindowsArguments.split(line)).containsExactly(arguments.split(","));
  }
}
