package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.kinds.core.LogSections;
import recoup.table.cell.Cells;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.testing.RealData;
import recoup.testing.Run;

/** The agencies' layouts of 2026 give the models that their older layouts do. */
class AgencyReleasesTest {
  @TempDir Path folder;

  private static Grid load(Path file) {
    return TableFiles.load(file, Options.NONE);
  }

  private ModelTable freddie(String release, Consumer<String[]> change) throws IOException {
    String prefix = "src/test/resources/cases/freddie-" + release;
    List<String> months = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of(prefix + "-perf.txt"))) {
      String[] fields = line.split("\\|", -1);
      change.accept(fields);
      months.add(String.join("|", fields));
    }
    Path monthly = Files.write(folder.resolve("monthly.txt"), months);
    Path saved = folder.resolve("model.csv");
    Run.recoup("fit", "chain", prefix + "-orig.txt", monthly, "-o", saved).ok();
    return ModelTable.parse(load(saved));
  }

  private static void assertSameFit(ModelTable one, ModelTable other) {
    for (String name :
        List.of("summary", "outcomes", "stages", "model_ii_tree", "model_i", "ranges")) {
      assertThat(one.section(name)).isEqualTo(other.section(name));
    }
  }

  @Test
  void freddiesProceedsTakeTheirSignFromTheFile() throws IOException {
    ModelTable model = freddie("2026", row -> {});
    // NumPy: the mean of 1 - (proceeds - expenses) / last balance.
    assertThat(Panels.number(model, "summary", "mean_sale_lgd", "value"))
        .isCloseTo(0.379517, within(5e-7));
    assertSameFit(model, freddie("old", row -> {}));
  }

  @Test
  void freddiesAgesCarryOnThroughAModification() throws IOException {
    ModelTable restarted =
        freddie(
            "2026",
            row -> {
              int age = Integer.parseInt(row[4]);
              row[4] = Integer.toString(age >= 4 ? age - 4 : age);
            });
    assertSameFit(restarted, freddie("2026", row -> {}));
  }

  @Test
  void fanniesScoreMayHaveMovedToField111() {
    ModelTable published = Panels.fit(fannie(row -> {}), "");
    assertSameFit(
        Panels.fit(
            fannie(
                row -> {
                  row[110] = row[23];
                  row[23] = "";
                }),
            ""),
        published);
    // A loan that had a score in field 24 keeps it, though the representative one is lower.
    assertSameFit(
        Panels.fit(
            fannie(
                row -> {
                  row[110] = 500.0;
                  row[23] = isLate(row) ? "" : row[23];
                }),
            ""),
        published);
  }

  @Test
  void rowsWithNoScoreAreNamedAsSuch() {
    ModelTable model =
        Panels.fit(
            fannie(row -> row[23] = Cells.text(row[39]).matches("0?[46]") ? "" : row[23]), "");
    assertThat(LogSections.describe(model)).anyMatch(line -> line.contains("fico is missing in"));
  }

  /** Whether the loan is over 6 months old. */
  private static boolean isLate(Object[] row) {
    return Cells.isBlank(row[15]) || Double.parseDouble(Cells.text(row[15])) > 6;
  }

  private static Grid fannie(Consumer<Object[]> change) {
    List<Object[]> rows = Panels.rows(load(RealData.file("loans/fannie_108col_sample.csv")));
    rows.remove(0);
    rows.replaceAll(
        row -> IntStream.range(0, 113).mapToObj(i -> i < row.length ? row[i] : "").toArray());
    rows.forEach(change);
    return Panels.grid(rows);
  }
}
