package recoup.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.headless.Book;
import recoup.table.cell.Dates;
import recoup.table.file.TableWriter;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;

/** {@code recoup recalc}. */
@Command(
    name = "recalc",
    description = "Recalculates a workbook, and lists each failing cell with its reason.")
final class RecalcCommand extends Subcommand {
  @Parameters(paramLabel = "BOOK.xlsx", description = "The workbook, which is left as it is.")
  private Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "CELL=VALUE",
      description = "Changes a cell first. A CELL is an address or a defined name.")
  private List<String> changes = new ArrayList<>();

  @Option(names = "--show", paramLabel = "CELL", description = "Prints a cell or a range.")
  private List<String> shown = new ArrayList<>();

  @Option(
      names = "--readable",
      negatable = true,
      description =
          "Prints labels and the cells' own number formats, as it does in a terminal. Otherwise it"
              + " prints CSV in full precision.")
  private @Nullable Boolean readable;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.xlsx",
      description = "Saves the result.")
  private @Nullable Path output;

  @Override
  public Integer call() throws IOException {
    List<Map.Entry<String, String>> pairs =
        changes.stream().map(change -> pair(change, "CELL=VALUE")).toList();
    if (output != null && !output.toString().toLowerCase(Locale.ROOT).matches(".*\\.xls[xm]")) {
      throw wrongUsage("recalc saves a workbook; end the name " + output + " in .xlsx.");
    }
    Book book = Book.open(file);
    pairs.forEach(change -> book.set(change.getKey(), typed(change.getValue())));
    Book.Result result = book.recalculate();
    if (readable == null ? Terminal.shows(out()) : readable) {
      ReadableCells.print(shown.stream().map(result::display).toList(), out());
    } else {
      for (Grid cells : shown.stream().map(result::get).toList()) {
        TableWriter.writeCsv(cells, out());
      }
    }
    out().flush();
    result
        .problems()
        .forEach(problem -> err().println(problem.address() + ": " + problem.description()));
    if (output != null) {
      book.save(output);
    }
    return result.problems().isEmpty() ? 0 : Main.FAILED;
  }

  /** The text as a cell takes it when typed: a number, a date, TRUE or FALSE, or else text. */
  private Object typed(String text) {
    if (text.startsWith("=")) {
      throw wrongUsage("--set takes a value, not the formula " + text + ".");
    }
    if (text.startsWith("'")) {
      return text.substring(1);
    }
    if (text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE")) {
      return Boolean.valueOf(text);
    }
    // Notation's own reasons advise options, which recalc does not have.
    double number;
    try {
      number = Notation.ALONE.number(text);
    } catch (Failure unsure) {
      throw Failure.value(
          "The mark in %s could be a decimal mark or a thousands mark; write the number with no"
              + " thousands mark, or add a 0 to its decimals, as in 1234 or 1.2340.",
          Words.quote(text));
    }
    try {
      return Double.isNaN(number)
          ? Notation.ALONE.date(text).<Object>map(Dates::serial).orElse(text)
          : (Object) number;
    } catch (Failure unsure) {
      throw Failure.value(
          "The date %s could have its day or its month first; write it as year-month-day, such as"
              + " 2016-01-31.",
          Words.quote(text));
    }
  }
}
