package recoup.functions;

import static recoup.base.Quantity.COUNT;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import java.util.List;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.call.About;
import recoup.call.Argument;
import recoup.call.Call;
import recoup.call.ErrorLog;
import recoup.kinds.Models;
import recoup.kinds.Scores;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** Works with any model, and reports on the add-in itself. */
public final class GeneralFunctions {
  private static final String CATEGORY = "Recoup general";

  private GeneralFunctions() {}

  @ExcelFunction(
      value = "RECOUP_MODEL",
      category = CATEGORY,
      isThreadSafe = true,
      recalculateOnOpen = true,
      description =
          "Reads a model table once, and returns a short handle that formulas can use in its"
              + " place.")
  @ExcelArguments({
    @ExcelArgument(
        value = "table",
        description = "A whole model table, or a demonstration model such as \"DEMO ve\".")
  })
  public static Object[][] model(Object @Nullable [][] table) {
    Argument cells = Call.of("RECOUP_MODEL", table).whole("table");
    // A bare DEMO is already short, and serves every kind.
    String handle =
        Models.isNamed(cells.cells(), Models.DEMO)
            ? Models.DEMO
            : Models.handle(Models.load(cells.name(), cells.cells()));
    return Grid.single(handle).toArray();
  }

  @ExcelFunction(
      value = "RECOUP_SECTION",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "One section of a model with its header row, or the list of the model's sections.")
  @ExcelArguments({
    @ExcelArgument(
        value = "model",
        description = "A model table, its handle, or a demonstration model such as \"DEMO ve\"."),
    @ExcelArgument(
        value = "[name]",
        description =
            "The section's name, such as \"summary\" or \"notes\". If left out, the names are"
                + " listed.")
  })
  public static Object[][] section(Object @Nullable [][] model, Object @Nullable [][] name) {
    Call call = Call.of("RECOUP_SECTION", model, name);
    ModelTable table = Models.load("model", call.whole("model").cells()).table();
    Field wanted = call.whole("name").single();
    return wanted.isBlank()
        ? Grid.ofRows(table.sections().stream().map(section -> List.of(section.name())).toList())
            .toArray()
        : table.section(wanted.text()).toGrid().toArray();
  }

  @ExcelFunction(
      value = "RECOUP_SCORE",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "Applies a model of any kind to each row of a table. Returns the results, error_reason"
              + " and caution under a header row, level with the table's own rows.")
  @ExcelArguments({
    @ExcelArgument(
        value = "model",
        description = "A model table, its handle, or a demonstration model such as \"DEMO ve\"."),
    @ExcelArgument(value = "data", description = "The loans or vehicles, with their header row."),
    @ExcelArgument(
        value = "[options]",
        description =
            "Settings, headers, or a value for every row, such as \"date=2026-06; make=Brand\".")
  })
  public static Object[][] score(
      Object @Nullable [][] model, Object @Nullable [][] data, Object @Nullable [][] options) {
    Call call = Call.of("RECOUP_SCORE", model, data, options);
    return call.table(
        Scores.addedTo(
            Models.load("model", call.whole("model").cells()).scorer(),
            call.whole("data").table(),
            call.whole("options").options()));
  }

  @ExcelFunction(
      value = "RECOUP_BLOCK",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "Fits a table to an array formula of fixed size, for hosts that do not spill. Spare cells"
              + " are blank. If rows do not fit, the last row says how many.")
  @ExcelArguments({
    @ExcelArgument(value = "table", description = "A range, or another function's result."),
    @ExcelArgument(value = "rows", description = "The rows that the array formula covers."),
    @ExcelArgument(value = "columns", description = "The columns that it covers.")
  })
  public static Object[][] block(
      Object @Nullable [][] table, Object @Nullable [][] rows, Object @Nullable [][] columns) {
    Call call = Call.of("RECOUP_BLOCK", table, rows, columns);
    Grid cells = call.whole("table").cells().withoutBlankEnd();
    if (cells.isSingle()) {
      call.whole("table").single().cell(); // an error comes back out as it is
    }
    int height = call.whole("rows").single().integer(COUNT);
    int width = call.whole("columns").single().integer(COUNT);
    if (height == 0 || width < cells.columns()) {
      throw Failure.num(
          "The block is %s by %s cells; give 1 row or more, and the table's %s.",
          height, width, Words.count(cells.columns(), "column"));
    }
    int shown = cells.rows() > height ? height - 1 : cells.rows();
    List<String> rest =
        cells.rows() > height
            ? List.of(Words.count(cells.rows() - shown, "more row") + " not shown")
            : List.of();
    Object[][] block = call.eachRow(height, width, row -> row == shown ? rest : List.of());
    // Copied apart, so that an error in the table stays in its own cell.
    for (int row = 0; row < shown; row++) {
      System.arraycopy(cells.line(row), 0, block[row], 0, cells.columns());
    }
    return block;
  }

  @ExcelFunction(
      value = "RECOUP_ERRORS",
      category = CATEGORY,
      isThreadSafe = true,
      isVolatile = true,
      description =
          "The latest failures of Recoup's functions, newest first, under a header row: function,"
              + " error, reason. Press F9 to refresh it.")
  @ExcelArguments({
    @ExcelArgument(value = "[count]", description = "How many to show. 10 if left out.")
  })
  public static Object[][] errors(Object @Nullable [][] count) {
    Section.Builder table = Section.builder("errors", "function", "error", "reason");
    ErrorLog.latest((int) Call.of("RECOUP_ERRORS", count).whole("count").single().number(COUNT, 10))
        .forEach(entry -> table.row(entry.function(), entry.kind().text(), entry.reason()));
    return table.build().toGrid().toArray();
  }

  @ExcelFunction(
      value = "RECOUP_VERSION",
      category = CATEGORY,
      isThreadSafe = true,
      recalculateOnOpen = true,
      description = "The add-in's version, its host and Java's version.")
  public static Object[][] version() {
    return Grid.single(About.describe()).toArray();
  }
}
