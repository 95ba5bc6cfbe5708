package recoup.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import recoup.table.grid.Grid;

/** The workbooks in use on POI. It runs with the integration tests, being slow. */
class HeadlessUsesIT extends AllowanceUses {
  @Override
  OpenBook open(Path file) {
    return OpenBook.headless(file);
  }

  /** POI passes values as we assume Jinx does, so it shows that Excel's own probes can pass. */
  @Test
  void excelsProbesPassWhereTheirAssumptionsHold() {
    try (OpenBook book = open("addin-check")) {
      assertThat(book.get("probe_result").stream())
          .contains("not applicable")
          .doesNotContain("FAIL");
      book.set("run_all", "yes");
      book.set("wizard_shows_help", "yes");
      Grid probes = book.get("probe");
      assertThat(
              IntStream.range(1, probes.rows())
                  .filter(row -> !probes.get(row, 4).equals("pass"))
                  .mapToObj(row -> probes.get(row, 0)))
          .as("only the probe of the host's name")
          .containsExactly(4.0);
      assertThat(book.warning("Probes")).contains("A probe fails");
    }
  }
}
