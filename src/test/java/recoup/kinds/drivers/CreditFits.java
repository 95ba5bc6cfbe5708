package recoup.kinds.drivers;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import recoup.kinds.core.LogSections;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;

/** Fits and scores as a user's formulas would, for the tests of the credit models. */
final class CreditFits {
  private CreditFits() {}

  static Grid fixture(String name) {
    return TableFiles.load(Path.of("src/test/resources/credit", name), Options.NONE);
  }

  static ModelTable fit(String function, Grid data, String options) {
    return Formulas.calc().with("data", data).model(function + "(data,\"" + options + "\")");
  }

  /** The columns that scoring adds, under their header. */
  static Grid score(ModelTable model, Grid data, String options) {
    return Formulas.calc()
        .with("fitted", model.toGrid())
        .with("data", data)
        .any("RECOUP_SCORE(fitted,data,\"" + options + "\")");
  }

  static List<Object> cells(Grid table, String header) {
    // A score takes a prefix where the data have a column of its name.
    List<Object> headers = List.of(table.line(0));
    int column = Math.max(headers.indexOf(header), headers.indexOf("recoup_" + header));
    return IntStream.range(1, table.rows()).mapToObj(row -> table.get(row, column)).toList();
  }

  static double[] numbers(Grid table, String header) {
    return cells(table, header).stream().mapToDouble(cell -> (Double) cell).toArray();
  }

  /** The header, and the rows whose place from 0 passes the test. */
  static Grid rows(Grid table, IntPredicate place) {
    return Grid.of(
        IntStream.range(0, table.rows())
            .filter(row -> row == 0 || place.test(row - 1))
            .mapToObj(table::line)
            .toArray(Object[][]::new));
  }

  /** The table with each cell of one column changed. */
  static Grid changed(Grid table, String header, Function<Object, Object> change) {
    Object[][] cells = table.toArray();
    int column = List.of(cells[0]).indexOf(header);
    IntStream.range(1, cells.length)
        .forEach(r -> cells[r][column] = change.apply(cells[r][column]));
    return Grid.of(cells);
  }

  static String remarks(ModelTable model) {
    return String.join("\n", LogSections.describe(model));
  }
}
