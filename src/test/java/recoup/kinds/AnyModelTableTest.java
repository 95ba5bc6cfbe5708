package recoup.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.Failure;
import recoup.headless.Headless;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Calls;

/** A model table of any kind, with any one cell changed, gives numbers or a reasoned error. */
class AnyModelTableTest {
  private static final int TRIES = 200;
  private static final List<Object> CELLS =
      List.of(
          "", "x", "section", "end", "2016-01", "other", true, 0.0, -1.0, 0.5, 2.0, 1e9, -1e300,
          1e300);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "curves.xlsx",
        "champion.csv",
        "challenger.csv",
        "enhanced.csv",
        "twostage.csv",
        "chargeoff.csv",
        "chain.csv",
        "secured.csv"
      })
  void anyChangedCell(String file) {
    Grid table =
        TableFiles.load(Path.of("src/test/resources/released/format-1/models", file), Options.NONE);
    String model = file.substring(0, file.indexOf('.'));
    List<String> formulas =
        Calls.FORMULAS.stream().filter(f -> f.matches(".*[(,]" + model + ",.*")).toList();
    List<Integer> starts = new ArrayList<>(List.of(0));
    IntStream.range(0, table.rows())
        .filter(row -> table.get(row, 0).equals("section"))
        .forEach(starts::add);
    starts.add(table.rows());
    Random random = new Random(1);
    for (int i = 0; i < TRIES; i++) {
      // Each section is as likely as another, however long.
      int section = random.nextInt(starts.size() - 1);
      int row = random.nextInt(starts.get(section), starts.get(section + 1));
      Object[][] changed = table.toArray();
      int filled =
          (int)
              IntStream.range(0, table.columns())
                  .filter(c -> !table.get(row, c).equals(""))
                  .count();
      int column = random.nextInt(Math.max(1, filled));
      changed[row][column] = CELLS.get(random.nextInt(CELLS.size()));
      String formula = formulas.get(i % formulas.size());
      assertThat(
              Headless.evaluate(formula, Map.of(model, Grid.of(changed))).stream()
                  .filter(Failure.class::isInstance)
                  .map(Object::toString))
          .as("%s with %s in row %s, column %s", formula, changed[row][column], row + 1, column + 1)
          .noneMatch(reason -> reason.contains("unexpected fault"));
    }
  }
}
