package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import recoup.table.grid.Grid;
import recoup.testing.Formulas;

/** The manual's worked panel gives the manual's targets, whose arithmetic that page writes out. */
class PanelExampleTest {
  @Test
  void thePanelGivesTheStatesAndTargetsPrinted() throws IOException {
    String page = Files.readString(Path.of("docs/methods/loan-panels.md"));
    List<Grid> tables =
        Arrays.stream(page.split("\n\n"))
            .filter(block -> block.startsWith("| account |"))
            .map(PanelExampleTest::cells)
            .toList();
    String formula = page.lines().filter(line -> line.startsWith("=")).findFirst().orElseThrow();
    Grid printed = tables.get(1);
    Grid found =
        Formulas.calc()
            .with("panel", tables.get(0))
            .grid(formula.substring(1).replace("A1:I11", "panel"));

    assertThat(found.rows()).isEqualTo(printed.rows()).isEqualTo(11);
    for (int row = 1; row < printed.rows(); row++) {
      assertThat(found.get(row, 2)).isEqualTo(printed.get(row, 2));
      if (printed.get(row, 4) instanceof Double target) {
        assertThat((Double) found.get(row, 6)).isCloseTo(target, within(0.00005));
      } else {
        assertThat(found.get(row, 6)).isNotInstanceOf(Double.class);
      }
    }
  }

  private static Grid cells(String markdown) {
    return Formulas.cells(
        markdown
            .lines()
            .filter(line -> !line.startsWith("|-"))
            .map(line -> line.substring(1, line.length() - 1).strip().replaceAll(" *\\| *", ","))
            .toArray(String[]::new));
  }
}
