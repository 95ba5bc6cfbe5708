package recoup.promises;

import static recoup.testing.Run.recoup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.table.cell.Cells;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Formulas;

/** The files that one release saved. */
record SavedFiles(Path folder) {
  Path workbook(String type) {
    return folder.resolve("workbook." + type);
  }

  /** The model tables' files, by the names that the formulas have for them. */
  Map<String, Path> models() throws IOException {
    Map<String, Path> models = new LinkedHashMap<>();
    try (Stream<Path> files = Files.list(folder.resolve("models"))) {
      files.sorted().forEach(f -> models.put(f.getFileName().toString().split("\\.")[0], f));
    }
    return models;
  }

  /** The result of a formula, which may name the model tables. */
  Grid answer(String formula) throws IOException {
    Formulas calc = Formulas.calc();
    for (Map.Entry<String, Path> model : models().entrySet()) {
      if (names(formula, model.getKey())) {
        calc = calc.with(model.getKey(), model.getValue());
      }
    }
    return calc.any(formula);
  }

  static boolean names(String formula, String model) {
    return formula.matches(".*[(,]" + model + "[,)].*");
  }

  /**
   * The columns that {@code score} adds to the portfolio, by header, without the reasons and
   * cautions.
   */
  Map<String, Grid> score(String model, Path out) throws IOException {
    Path portfolio = Answer.RELEASED.resolve("portfolio.csv");
    recoup("score", models().get(model), portfolio, "-o", out).ok();
    Grid scored = TableFiles.load(out, Options.NONE);
    Map<String, Grid> added = new LinkedHashMap<>();
    for (int c = TableFiles.load(portfolio, Options.NONE).columns();
        c < scored.columns() - 2;
        c++) {
      int column = c;
      added.put(
          Cells.text(scored.get(0, column)),
          Grid.ofRows(
              IntStream.range(1, scored.rows())
                  .mapToObj(row -> List.of(scored.get(row, column)))
                  .toList()));
    }
    return added;
  }
}
