package recoup.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.call.Catalogue;
import recoup.kinds.Kinds;
import recoup.testing.Calls;

/**
 * Nothing that has been released is removed, renamed or reordered, and all that is new is listed.
 */
class SurfaceTest {
  private static final Path LIST = Path.of("src/test/resources/released/surface.txt");

  /** The released lines that the other surface does not honour. */
  private static List<String> broken(
      Map<String, List<String>> released, Map<String, List<String>> now) {
    return released.entrySet().stream()
        .filter(old -> !honours(old.getKey(), old.getValue(), now.get(old.getKey())))
        .map(old -> Surface.line(old.getKey(), old.getValue()))
        .toList();
  }

  /** Arguments keep their places. One may become optional, and a new one must be. */
  private static boolean honours(String subject, List<String> old, List<String> now) {
    if (now == null || now.size() < old.size()) {
      return false;
    }
    if (!subject.startsWith("function ") && !subject.startsWith("command ")) {
      return now.containsAll(old);
    }
    return IntStream.range(0, now.size())
        .allMatch(
            at ->
                at < old.size()
                    ? List.of(old.get(at), "[" + old.get(at) + "]").contains(now.get(at))
                    : now.get(at).startsWith("["));
  }

  @Test
  void allThatIsListedIsStillThere() throws IOException {
    assertThat(broken(Surface.parse(Files.readAllLines(LIST)), Surface.current()))
        .as("released, so users depend on it: bring it back rather than edit the list")
        .isEmpty();
  }

  @Test
  void allThatIsThereIsListed() throws IOException {
    List<String> listed = Files.readAllLines(LIST);
    assertThat(
            Surface.current().entrySet().stream()
                .map(entry -> Surface.line(entry.getKey(), entry.getValue()))
                .filter(line -> !listed.contains(line)))
        .as("new lines for %s", LIST)
        .isEmpty();
  }

  @Test
  void everyFunctionHasACall() {
    // FitsIT calls every kind's fit function.
    assertThat(Catalogue.names())
        .filteredOn(
            name -> Kinds.ALL.stream().noneMatch(kind -> kind.labels().fitFunction().equals(name)))
        .filteredOn(name -> Calls.FORMULAS.stream().noneMatch(call -> call.contains(name + "(")))
        .as("functions with no formula in Calls; EveryFunctionIT has these two")
        .containsExactlyInAnyOrder("RECOUP_ERRORS", "RECOUP_VERSION");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          function F: a; [b] | function F: [a]; [b]; [c] | true
          function F: a; [b] | function F: a; b          | false
          function F: a; b   | function F: b; a          | false
          function F: a      | function F: a; b          | false
          function F: a; [b] | function F: a             | false
          function F:        | function G:               | false
          flags f: -o        | flags f: --new; -o        | true
          flags f: -o        | flags f: --output         | false
          fit options: n=30  | fit options: n=50         | false
          """)
  void aBreakIsToldFromAnAddition(String old, String now, boolean kept) {
    assertThat(broken(Surface.parse(List.of(old)), Surface.parse(List.of(now))).isEmpty())
        .isEqualTo(kept);
  }
}
